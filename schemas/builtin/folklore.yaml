# The application profile of Lilis, Lourdi, Papatheodorou and Gergatsoulis, "A metadata model for
# representing time-dependent information in cultural collections", Figure 1. Its 34 elements come
# in the figure's order; Date and Relation are each followed by their refinements.
# The Greek is machine-made.
schema:
  name: Folklore
  label: {en: Folklore collections, el: Λαογραφικές συλλογές}
  definition:
    en: Describes a collection as a whole, and how it and its contents changed over time.
    el: Περιγράφει μια συλλογή ως σύνολο, και πώς άλλαξαν με τον χρόνο η ίδια και το περιεχόμενό της.
  classes: [dcmitype:Collection]
  members:
    dc:title: {label: Title, group: Descriptive, origin: DC CD AP}
    dcterms:alternative: {label: Alternative title, group: Descriptive, origin: DC CD AP}
    dc:identifier: {label: Identifier, group: Descriptive, origin: DC CD AP}
    dcterms:temporal: {label: Temporal coverage, group: Descriptive, origin: DC CD AP}
    dcterms:spatial: {label: Spatial coverage, group: Descriptive, origin: DC CD AP}
    dc:subject: {label: Subject, group: Descriptive, origin: DC CD AP}
    dcterms:abstract: {label: Abstract, group: Descriptive, origin: DC CD AP}
    dcterms:created:
      label: Accumulation date range
      help: The years over which the collection was gathered, such as 1960 - today.
      group: Descriptive
      origin: DC CD AP
    dc:source: {label: Source, group: Descriptive, origin: Dublin Core}
    dcterms:audience: {label: Audience, group: Descriptive, origin: DC CD AP}
    dc:creator:
      label: Collector of objects
      help: Who gathered the collection.
      group: Descriptive
      origin: DC CD AP
    folklore:note: {label: Note, group: Descriptive, origin: RSLP / ISAD(G)}
    folklore:accrualStatus: {label: Accrual status, group: Descriptive, origin: DC CD AP}
    dc:language: {label: Language, group: Descriptive, origin: DC CD AP}
    folklore:scopePurpose: {label: Scope / purpose, group: Descriptive, origin: ADL}
    dcterms:tableOfContents: {label: Table of contents, group: Descriptive, origin: DC Terms, time_first: true}
    dcterms:provenance: {label: Custodial history, group: Descriptive, origin: DC CD AP}

    dcterms:medium: {label: Medium, group: Administrative, origin: DC Terms, time_first: true}
    dc:contributor: {label: Contributor, group: Administrative, origin: Dublin Core}
    dc:type: {label: Type, group: Administrative, origin: DC CD AP}
    dc:date: {label: Date, group: Administrative, origin: DC Terms}
    dcterms:issued: {group: Administrative, origin: DC Terms}
    dcterms:available: {group: Administrative, origin: DC Terms}
    dcterms:modified: {group: Administrative, origin: DC Terms}
    dcterms:valid: {group: Administrative, origin: DC Terms}
    dcterms:dateAccepted: {group: Administrative, origin: DC Terms}
    dcterms:dateCopyrighted: {group: Administrative, origin: DC Terms}
    dcterms:dateSubmitted: {group: Administrative, origin: DC Terms}
    dc:rights: {label: Rights, group: Administrative, origin: Dublin Core}
    folklore:legalStatus: {label: Legal status, group: Administrative, origin: ISAD(G), time_first: true}
    marcrel:OWN: {label: Owner, group: Administrative, origin: DC CD AP, time_first: true}
    folklore:location: {label: Location, group: Administrative, origin: RSLP, single_valued: true, time_first: true}
    dcterms:extent: {label: Size, group: Administrative, origin: DC CD AP, single_valued: true, time_first: true}
    dcterms:accessRights: {label: Access rights, group: Administrative, origin: DC CD AP, time_first: true}
    folklore:metadataSchema: {label: Metadata schema, group: Administrative, origin: ADL, time_first: true}
    folklore:metadataMapping: {label: Metadata mapping, group: Administrative, origin: ADL}

    dcterms:isPartOf: {label: Super-collection, group: Structural, origin: DC CD AP}
    cld:associatedCollection: {label: Associated collection, group: Structural, origin: DC CD AP}
    dc:relation: {label: Relation, group: Structural, origin: DC Terms}
    dcterms:hasFormat: {group: Structural, origin: DC Terms}
    dcterms:isFormatOf: {group: Structural, origin: DC Terms}
    dcterms:hasVersion: {group: Structural, origin: DC Terms}
    dcterms:isVersionOf: {group: Structural, origin: DC Terms}
    dcterms:references: {group: Structural, origin: DC Terms}
    dcterms:isReferencedBy: {group: Structural, origin: DC Terms}
    dcterms:replaces: {group: Structural, origin: DC Terms}
    dcterms:isReplacedBy: {group: Structural, origin: DC Terms}
    dcterms:requires: {group: Structural, origin: DC Terms}
    dcterms:isRequiredBy: {group: Structural, origin: DC Terms}
    dcterms:conformsTo: {group: Structural, origin: DC Terms}
    dcterms:hasPart: {label: Sub-collection, group: Structural, origin: DC CD AP, time_first: true}
    folklore:structure:
      label: Structure
      help: Usually hierarchical, linear or networked.
      group: Structural
      origin: LOM
attributes:
  folklore:note:
    label: {en: Note, el: Σημείωση}
    definition:
      en: Anything worth recording that has no other place.
      el: Ό,τι αξίζει να καταγραφεί και δεν έχει αλλού θέση.
    refines: dc:description
  folklore:accrualStatus:
    label: {en: Accrual status, el: Κατάσταση προσκτήσεων}
    definition:
      en: Whether the collection still grows, by what means and how often.
      el: Αν η συλλογή εξακολουθεί να εμπλουτίζεται, με ποιον τρόπο και πόσο συχνά.
    domain_hints: dcmitype:Collection
  folklore:scopePurpose:
    label: {en: Scope / purpose, el: Εύρος / σκοπός}
    definition:
      en: Why the collection was made, and how it is meant to be used.
      el: Γιατί δημιουργήθηκε η συλλογή και για ποια χρήση προορίζεται.
    refines: dc:description
    domain_hints: dcmitype:Collection
  folklore:legalStatus:
    label: {en: Legal status, el: Νομικό καθεστώς}
    definition:
      en: The standing of the collection in law.
      el: Η θέση της συλλογής κατά τον νόμο.
    refines: dc:rights
    domain_hints: dcmitype:Collection
  folklore:location:
    label: {en: Location, el: Τοποθεσία}
    definition:
      en: Where the collection is kept, in a building or on a server.
      el: Πού φυλάσσεται η συλλογή, σε κτίριο ή σε διακομιστή.
    domain_hints: dcmitype:Collection
  folklore:metadataSchema:
    label: {en: Metadata schema, el: Σχήμα μεταδεδομένων}
    definition:
      en: A standard in which the collection's items are described.
      el: Πρότυπο με το οποίο περιγράφονται τα τεκμήρια της συλλογής.
    domain_hints: dcmitype:Collection
  folklore:metadataMapping:
    label: {en: Metadata mapping, el: Αντιστοίχιση μεταδεδομένων}
    definition:
      en: A crosswalk between the standards that describe its items.
      el: Αντιστοίχιση ανάμεσα στα πρότυπα που περιγράφουν τα τεκμήριά της.
    domain_hints: dcmitype:Collection
  folklore:structure:
    label: {en: Structure, el: Δομή}
    definition:
      en: How the collection's parts are arranged.
      el: Πώς οργανώνονται τα μέρη της συλλογής.
    domain_hints: dcmitype:Collection
