# The terms in which a portal describes its own schemas, contexts and records.
classes:
  stratalog:MetadataSchema:
    label: Metadata schema
    definition: A set of attributes with which things are described.
  stratalog:Context:
    label: Context
    definition: A named graph whose triples hold in the worlds that its specifier gives.
  stratalog:Dimension:
    label: Dimension
    definition: Something on which a value can depend, such as time or region.
attributes:
  stratalog:Attribute:
    label: Has attribute
    definition: An attribute that belongs to the schema.
    domain: stratalog:MetadataSchema
    range: rdf:Property
  stratalog:name: {label: Schema name, definition: The short name by which a schema is addressed.}
  stratalog:resourceClass: {label: Has class, definition: A class that belongs to the schema.}
  stratalog:member: {label: Schema member, definition: How the schema uses one of its attributes.}
  stratalog:property:
    label: For attribute
    definition: The attribute that a schema member or a role is about.
  stratalog:position:
    label: Position
    definition: The place of a member in its schema, or of a statement in its record, from 1.
  stratalog:memberLabel: {label: Member label, definition: What this schema calls the attribute.}
  stratalog:help: {label: Member help, definition: Advice for whoever fills the attribute in.}
  stratalog:group: {label: Member group, definition: The heading under which the attribute stands.}
  stratalog:origin: {label: Member origin, definition: The standard that the attribute came from.}
  stratalog:required: {label: Is required, definition: Whether every record needs a value.}
  stratalog:singleValued:
    label: Is single-valued
    definition: Whether a record has at most one value in any world.
  stratalog:linkRequired: {label: Needs a link, definition: Whether text is refused as a value.}
  stratalog:timeFirst: {label: Offers time first, definition: Whether the editor asks when a value holds.}
  stratalog:valueList: {label: Allowed values, definition: The only values that the attribute takes.}
  stratalog:conceptScheme: {label: Values from, definition: The thesaurus that values are taken from.}
  stratalog:specifier:
    label: Context specifier
    definition: "The worlds of a context, such as [t in {1999..now}]."
    domain: stratalog:Context
  stratalog:dimensionName:
    label: Dimension name
    definition: The name that context specifiers use.
    domain: stratalog:Dimension
  stratalog:dimensionValues:
    label: Dimension values
    definition: The values of an enumerated dimension, as a JSON list. A temporal one has none.
    domain: stratalog:Dimension
  stratalog:prefix: {label: Prefix, definition: The prefix by which the catalogue knows a namespace.}
  stratalog:namespace: {label: Namespace, definition: The start of an IRI that a prefix stands for.}
  stratalog:id: {label: Record id, definition: The last part of a record's address.}
  stratalog:source: {label: Record source, definition: The file or repository that a record came from.}
  stratalog:key: {label: Record key, definition: What its source calls a record.}
  stratalog:iri: {label: Record IRI, definition: The IRI with which a record came as RDF.}
  stratalog:version: {label: Record version, definition: How many times a record has been saved.}
  stratalog:schema:
    label: Record schema
    definition: The schema with which a record is described.
    range: stratalog:MetadataSchema
  stratalog:context:
    label: Record context
    definition: The context outside which neither a record nor any link to it exists.
    range: stratalog:Context
  stratalog:public: {label: Is public, definition: False for a record or statement that only staff see.}
  stratalog:listed: {label: Is listed, definition: False for a record that results leave out.}
  stratalog:order:
    label: Statement order
    definition: A short digest of each of a record's quads, in the order of its statements.
  stratalog:role: {label: Statement role, definition: The part that a statement's value played.}
  stratalog:qualifiers: {label: Statement qualifiers, definition: "Remarks on a statement, as a JSON object."}
  stratalog:language: {label: Language as typed, definition: A language tag that RDF would alter.}
  stratalog:datatype: {label: Datatype as typed, definition: A datatype's name in the catalogue.}
  stratalog:uri: {label: URI as typed, definition: An outside address that RDF would alter.}
