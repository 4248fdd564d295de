# Customary prefixes, and the terms that the portal itself gives a meaning to.
# The Greek is machine-made.
namespaces:
  rdf: http://www.w3.org/1999/02/22-rdf-syntax-ns#
  rdfs: http://www.w3.org/2000/01/rdf-schema#
  owl: http://www.w3.org/2002/07/owl#
  xsd: http://www.w3.org/2001/XMLSchema#
  dc: http://purl.org/dc/elements/1.1/
  dcterms: http://purl.org/dc/terms/
  dcmitype: http://purl.org/dc/dcmitype/
  dcam: http://purl.org/dc/dcam/
  cld: http://purl.org/cld/terms/
  cdtype: http://purl.org/cld/cdtype/
  marcrel: http://id.loc.gov/vocabulary/relators/
  skos: http://www.w3.org/2004/02/skos/core#
  foaf: http://xmlns.com/foaf/0.1/
  schema: http://schema.org/
  edm: http://www.europeana.eu/schemas/edm/
  ore: http://www.openarchives.org/ore/terms/
  frbr: http://purl.org/vocab/frbr/core#
  pro: http://purl.org/spar/pro/
  tvc: http://www.essepuntato.it/2012/04/tvc/
  ti: http://www.ontologydesignpatterns.org/cp/owl/timeinterval.owl#
  crm: http://www.cidoc-crm.org/cidoc-crm/
  prov: http://www.w3.org/ns/prov#
  void: http://rdfs.org/ns/void#
  wgs84_pos: http://www.w3.org/2003/01/geo/wgs84_pos#
  rdaGr2: http://rdvocab.info/ElementsGr2/
  cc: http://creativecommons.org/ns#
  ebucore: http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#
  svcs: http://rdfs.org/sioc/services#
  bsrgils: ""
  folklore: ""
  rslp: ""
  isadg: ""
  stratalog: ""
classes:
  rdfs:Resource: {label: {en: Anything, el: Οτιδήποτε}, definition: Whatever can be described.}
  rdfs:Literal: {label: {en: Text, el: Κείμενο}, definition: "Text, a number or a date, as opposed to a link."}
  xsd:date: {label: {en: Date, el: Ημερομηνία}, parents: rdfs:Literal}
  foaf:Agent: {label: {en: Agent, el: Πρόσωπο ή φορέας}, definition: A person or a body that can act., parents: dcterms:Agent}
  foaf:Person: {label: {en: Person, el: Πρόσωπο}, definition: "One human being, living or dead.", parents: foaf:Agent}
  foaf:Organization: {label: {en: Organisation, el: Οργανισμός}, definition: An institution or a company., parents: foaf:Agent}
  skos:Concept: {label: {en: Concept, el: Έννοια}, definition: An entry in a thesaurus or classification.}
  skos:ConceptScheme: {label: {en: Concept scheme, el: Σύστημα εννοιών}, definition: A thesaurus or classification.}
attributes:
  rdfs:label: {label: {en: Label, el: Ετικέτα}, definition: A name for people to read.}
  foaf:name: {label: {en: Name, el: Όνομα}, definition: What someone or something is called., refines: rdfs:label}
  foaf:thumbnail: {label: {en: Thumbnail, el: Μικρογραφία}, definition: A small picture to show in lists.}
  foaf:depiction: {label: {en: Picture, el: Εικόνα}, definition: An image that shows this.}
  foaf:page: {label: {en: Web page, el: Ιστοσελίδα}, definition: Where this can be seen or read about.}
  skos:prefLabel: {label: {en: Preferred label, el: Προτιμώμενη ετικέτα}, definition: The name to show in each language., refines: rdfs:label}
  skos:altLabel: {label: {en: Other label, el: Άλλη ετικέτα}, definition: A synonym or variant., refines: rdfs:label}
  skos:hiddenLabel: {label: {en: Hidden label, el: Κρυφή ετικέτα}, definition: "A form to find by, but not to show.", refines: rdfs:label}
  skos:broader: {label: {en: Broader concept, el: Ευρύτερη έννοια}, definition: A more general concept., inverses: skos:narrower}
  skos:narrower: {label: {en: Narrower concept, el: Στενότερη έννοια}, definition: A more specific concept.}
  skos:inScheme: {label: {en: In scheme, el: Στο σύστημα εννοιών}, definition: The thesaurus that a concept belongs to.}
