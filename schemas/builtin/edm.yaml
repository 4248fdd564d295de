# The Europeana Data Model, with the terms of ORE, SKOS, FOAF, FRBR, PRO and TVC that it needs.
#
# EDM also places Dublin Core's own elements under its properties (dc:creator under edm:hasMet, and
# so under dc:relation). Those arcs are left out: they would change every Dublin Core search.
# Domains are hints where one record here stands for an object, its proxies and its aggregations.
namespaces:
  dqv: http://www.w3.org/ns/dqv#
  odrl: http://www.w3.org/ns/odrl/2/
  doap: http://usefulinc.com/ns/doap#
schema:
  name: EDM
  label: Europeana Data Model
  definition: An object, its digital forms, and what each of its providers says of it.
  members:
    dc:title: {group: The object}
    dcterms:alternative: {group: The object}
    dc:creator: {group: The object}
    dc:contributor: {group: The object}
    dc:publisher: {group: The object}
    dc:date: {group: The object}
    dcterms:created: {group: The object}
    dcterms:issued: {group: The object}
    edm:year: {group: The object}
    dc:description: {group: The object}
    dcterms:tableOfContents: {group: The object}
    dc:type: {group: The object}
    edm:type: {group: The object, value_list: [TEXT, IMAGE, SOUND, VIDEO, 3D]}
    edm:hasType: {group: The object}
    dc:format: {group: The object}
    dcterms:medium: {group: The object}
    dcterms:extent: {group: The object}
    dc:language: {group: The object}
    dcterms:provenance: {group: The object}
    edm:currentLocation: {group: The object}
    dc:identifier: {group: The object}
    edm:pid: {group: The object}
    dc:subject: {group: Subject}
    edm:isRepresentationOf: {group: Subject}
    frbr:subject: {group: Subject}
    dc:coverage: {group: Subject}
    dcterms:spatial: {group: Subject}
    dcterms:temporal: {group: Subject}
    edm:userTag: {group: Subject}
    dc:relation: {group: Relations}
    dc:source: {group: Relations}
    dcterms:isPartOf: {group: Relations}
    dcterms:hasPart: {group: Relations}
    dcterms:conformsTo: {group: Relations}
    dcterms:hasFormat: {group: Relations}
    dcterms:isFormatOf: {group: Relations}
    dcterms:hasVersion: {group: Relations}
    dcterms:isVersionOf: {group: Relations}
    dcterms:references: {group: Relations}
    dcterms:isReferencedBy: {group: Relations}
    dcterms:replaces: {group: Relations}
    dcterms:isReplacedBy: {group: Relations}
    dcterms:requires: {group: Relations}
    dcterms:isRequiredBy: {group: Relations}
    edm:isRelatedTo: {group: Relations}
    edm:hasMet: {group: Relations}
    edm:wasPresentAt: {group: Relations}
    edm:isSimilarTo: {group: Relations}
    edm:incorporates: {group: Relations}
    edm:isDerivativeOf: {group: Relations}
    edm:isSuccessorOf: {group: Relations}
    edm:isNextInSequence: {group: Relations}
    edm:realizes: {group: Relations}
    edm:isShownAt: {group: Digital forms}
    edm:isShownBy: {group: Digital forms}
    edm:hasView: {group: Digital forms}
    edm:object: {group: Digital forms}
    edm:preview: {group: Digital forms}
    ebucore:hasMimeType: {group: Digital forms}
    edm:dataProvider: {group: Providers and rights}
    edm:intermediateProvider: {group: Providers and rights}
    edm:provider: {group: Providers and rights}
    edm:rights: {group: Providers and rights}
    dc:rights: {group: Providers and rights}
    edm:country: {group: Providers and rights}
    edm:language: {group: Providers and rights}
    edm:datasetName: {group: Providers and rights}
    edm:collectionName: {group: Providers and rights}
    edm:landingPage: {group: Providers and rights}
    edm:ugc: {group: Providers and rights}
    edm:completeness: {group: Providers and rights}
    ore:proxyFor: {group: Providers and rights}
    ore:isAggregatedBy: {group: Providers and rights}
    skos:prefLabel: {group: Names and context}
    skos:altLabel: {group: Names and context}
    foaf:name: {group: Names and context}
    foaf:givenName: {group: Names and context}
    foaf:familyName: {group: Names and context}
    skos:note: {group: Names and context}
    skos:broader: {group: Names and context}
    skos:narrower: {group: Names and context}
    edm:begin: {group: Names and context}
    edm:end: {group: Names and context}
    edm:happenedAt: {group: Names and context}
    edm:occurredAt: {group: Names and context}
    wgs84_pos:lat: {group: Names and context}
    wgs84_pos:long: {group: Names and context}
    owl:sameAs: {group: Names and context}
    pro:holdsRoleInTime: {group: Roles}
    pro:withRole: {group: Roles}
    pro:relatesToOrganization: {group: Roles}
    pro:relatesToDocument: {group: Roles}
    tvc:atTime: {group: Roles}
    ti:hasIntervalStartDate: {group: Roles}
    ti:hasIntervalEndDate: {group: Roles}
classes:
  edm:ProvidedCHO: {label: Heritage object, definition: "The painting, book or building itself, as opposed to any file that shows it."}
  edm:InformationResource: {label: Information resource, definition: "Something that a message can carry whole, such as a text or a picture."}
  edm:NonInformationResource: {label: Non-information resource, definition: "Something that no message can carry, such as a person or a place."}
  edm:WebResource: {label: Digital form, definition: A file or page that has an address on the web., parents: edm:InformationResource}
  edm:EuropeanaObject: {label: Europeana object, definition: Something that Europeana itself has made., parents: edm:WebResource}
  edm:EuropeanaAggregation: {label: Europeana aggregation, definition: All that Europeana has gathered about one object., parents: [edm:EuropeanaObject, ore:Aggregation]}
  edm:PhysicalThing: {label: Physical thing, definition: A lasting material item., parents: edm:NonInformationResource}
  edm:Agent: {label: Person or body, definition: "Someone who can act, alone or as a group.", parents: edm:NonInformationResource}
  edm:Place: {label: Place, definition: "An area, usually of the earth's surface.", parents: edm:NonInformationResource}
  edm:TimeSpan: {label: Time-span, definition: A stretch of time with a beginning and an end., parents: [edm:NonInformationResource, dcterms:PeriodOfTime]}
  edm:Event: {label: Event, definition: Something that happened somewhere at some time., parents: edm:NonInformationResource}
  ore:Aggregation: {label: Aggregation, definition: An object together with the digital forms that one provider offers.}
  ore:Proxy: {label: Proxy, definition: An object as one provider describes it.}
  frbr:Endeavour: {label: Endeavour, definition: Any product of thought or art.}
  frbr:Work: {label: Work, definition: "A creation, whatever form it takes.", parents: frbr:Endeavour}
  frbr:Expression: {label: Expression, definition: "One wording, performance or version of a work.", parents: frbr:Endeavour}
  frbr:Manifestation: {label: Manifestation, definition: An edition or format in which an expression is issued., parents: frbr:Endeavour}
  frbr:Item: {label: Item, definition: One copy of a manifestation., parents: frbr:Endeavour}
  pro:Role: {label: Role, definition: "A part that someone can play, such as engraver or employee."}
  pro:RoleInTime: {label: Role in time, definition: "One agent's holding of one role, with its period, organisation and works.", parents: tvc:ValueInTime}
  tvc:ValueInTime: {label: Value in time, definition: A value that something has for a period and in a setting.}
  ti:TimeInterval: {label: Time interval, definition: The period between two dates.}
attributes:
  edm:type: {label: Europeana type, definition: Which of Europeana's five broad kinds the object is., refines: dc:type}
  edm:hasType: {label: Classified as, definition: A category from any vocabulary., refines: edm:isRelatedTo, range_hints: edm:NonInformationResource}
  edm:year: {label: Year, definition: A year in the object's life., refines: dcterms:temporal}
  edm:pid: {label: Persistent identifier, definition: An identifier that is promised to last.}
  edm:userTag: {label: Visitor's tag, definition: A keyword that a visitor added., refines: dc:description}
  edm:currentLocation: {label: Current location, definition: Where the object is kept now., refines: dcterms:spatial, range: edm:Place, range_hints: dcterms:Location}
  edm:isRepresentationOf: {label: Represents, definition: "What this depicts or reproduces, which has a creator and a date of its own.", refines: dc:subject, domain_hints: edm:InformationResource}
  edm:isRelatedTo: {label: Related to, definition: Anything that has to do with this.}
  edm:hasMet: {label: Has met, definition: Someone or something that was once in the same place as this., refines: dc:relation}
  edm:wasPresentAt: {label: Was present at, definition: An event in which this had a part., refines: dc:relation, range: edm:Event}
  edm:isSimilarTo: {label: Similar to, definition: Something that shares features with this., refines: dc:relation}
  edm:incorporates: {label: Incorporates, definition: Something taken whole into this., refines: edm:isSimilarTo}
  edm:isDerivativeOf: {label: Derived from, definition: "What this reworks, translates or abridges.", refines: edm:isSimilarTo}
  edm:isSuccessorOf: {label: Continues, definition: What this is a sequel to., refines: edm:isSimilarTo}
  edm:isNextInSequence: {label: Comes after, definition: The part just before this one., refines: dc:relation}
  edm:realizes: {label: Carries, definition: The text or picture that this physical thing bears., refines: edm:isRelatedTo, domain_hints: edm:PhysicalThing, range_hints: edm:InformationResource}
  edm:happenedAt: {label: Happened at, definition: Where an event took place., refines: dc:relation, domain: edm:Event, range: edm:Place}
  edm:occurredAt: {label: Happened during, definition: When an event took place., refines: dc:relation, domain: edm:Event, range: edm:TimeSpan}
  edm:begin: {label: Beginning, definition: When a life or a period began., refines: edm:isRelatedTo}
  edm:end: {label: End, definition: When a life or a period ended., refines: edm:isRelatedTo}
  edm:aggregatedCHO: {label: Aggregated object, definition: The object that an aggregation is about., refines: [ore:aggregates, dc:subject], domain: ore:Aggregation, range: edm:ProvidedCHO}
  edm:hasView: {label: Digital form, definition: A file or page that shows the object., refines: ore:aggregates, domain_hints: ore:Aggregation, range: edm:WebResource}
  edm:isShownAt: {label: Shown at, definition: The provider's own page for the object., refines: edm:hasView, range: edm:WebResource}
  edm:isShownBy: {label: Main file, definition: The best file that shows the object., refines: edm:hasView, range: edm:WebResource}
  edm:object: {label: Picture for previews, definition: The image from which thumbnails are made., refines: edm:hasView, range: edm:WebResource}
  edm:preview: {label: Preview, definition: A thumbnail that Europeana made., refines: edm:hasView, range: edm:WebResource}
  edm:landingPage: {label: Europeana page, definition: Europeana's page for the object., refines: ore:aggregates, range: edm:WebResource}
  edm:dataProvider: {label: Providing institution, definition: The institution whose description this is., refines: dcterms:provenance, domain_hints: ore:Aggregation, range: edm:Agent, range_hints: dcterms:Agent}
  edm:intermediateProvider: {label: Intermediate provider, definition: A body between the institution and the aggregator.}
  edm:provider: {label: Aggregator, definition: The body that passes the description on., refines: edm:hasMet, range: edm:Agent, range_hints: dcterms:Agent}
  edm:rights: {label: Rights statement, definition: The standard terms on which the digital forms may be used.}
  edm:country: {label: Providing country, definition: Where the providing institution is.}
  edm:language: {label: Provider's language, definition: The language of the providing institution.}
  edm:datasetName: {label: Dataset, definition: The delivery in which Europeana received the record.}
  edm:collectionName: {label: Europeana collection, definition: The older name for a dataset.}
  edm:ugc: {label: From the public, definition: True if a member of the public contributed it.}
  edm:completeness: {label: Completeness, definition: "Europeana's mark for the description, out of ten."}
  ebucore:hasMimeType: {label: Media type, definition: "The type of a file, such as image/jpeg."}
  ore:aggregates: {label: Aggregates, definition: Something that belongs to an aggregation., domain_hints: ore:Aggregation, inverses: ore:isAggregatedBy}
  ore:isAggregatedBy: {label: Aggregation, definition: An aggregation that this belongs to., range: ore:Aggregation}
  ore:proxyFor: {label: Description of, definition: The object described. Records with the same value are one search result., domain_hints: ore:Proxy}
  ore:proxyIn: {label: Proxy in, definition: The aggregation whose view a proxy gives., domain: ore:Proxy, range: ore:Aggregation}
  owl:sameAs: {label: Same as, definition: Another address for the very same thing.}
  skos:note: {label: Note, definition: Any remark on a concept or a name.}
  foaf:givenName: {label: Given name, definition: A person's own name.}
  foaf:familyName: {label: Family name, definition: A person's surname.}
  wgs84_pos:lat: {label: Latitude, definition: Degrees north of the equator.}
  wgs84_pos:long: {label: Longitude, definition: Degrees east of Greenwich.}
  frbr:subject: {label: Shows, definition: "What a work is of, which may itself be a work.", domain_hints: frbr:Work}
  pro:holdsRoleInTime: {label: Holds role, definition: A role that the agent has or had., domain_hints: foaf:Agent, range: pro:RoleInTime, inverses: pro:isHeldBy}
  pro:isHeldBy: {label: Held by, definition: The agent who has the role., domain: pro:RoleInTime, range_hints: foaf:Agent}
  pro:withRole: {label: Role, definition: Which role is held., domain: pro:RoleInTime, range: pro:Role}
  pro:relatesToEntity: {label: Role held for, definition: Whatever a role is held towards., domain: pro:RoleInTime}
  pro:relatesToOrganization: {label: Organisation, definition: The body for which a role is held., refines: pro:relatesToEntity, range_hints: foaf:Organization}
  pro:relatesToDocument: {label: Work, definition: Something made in a role., refines: pro:relatesToEntity, range_hints: foaf:Document}
  tvc:atTime: {label: Period, definition: When a role or value is held., range_hints: ti:TimeInterval}
  ti:hasIntervalStartDate: {label: From, definition: The first date of an interval., domain_hints: ti:TimeInterval, range_hints: xsd:dateTime}
  ti:hasIntervalEndDate: {label: Until, definition: The last date of an interval., domain_hints: ti:TimeInterval, range_hints: xsd:dateTime}
