# The collection elements of the Research Support Libraries Programme's schema. Those that it
# took from Dublin Core stay Dublin Core; its own are published by the portal.
schema:
  name: RSLP
  label: RSLP Collection Description
  definition: What a collection holds, who gathered it, and where and on what terms it can be used.
  classes: [dcmitype:Collection]
  members:
    dc:title: {label: Title, group: General}
    dc:identifier: {label: Identifier, group: General}
    dc:description: {label: Description, group: General}
    rslp:strength: {group: General}
    dc:format: {label: Physical characteristics, group: General}
    dc:language: {label: Language, group: General}
    dc:type: {label: Type, group: General}
    rslp:accessControl: {group: General}
    rslp:accrualStatus: {group: General}
    rslp:legalStatus: {group: General}
    rslp:custodialHistory: {group: General}
    rslp:note: {group: General}
    rslp:hasLocation: {group: General}
    dc:subject: {label: Concept, group: Subject}
    rslp:objectName: {group: Subject}
    rslp:agentName: {group: Subject}
    dcterms:spatial: {label: Place, group: Subject}
    dcterms:temporal: {label: Time, group: Subject}
    rslp:accumulationDateRange: {group: Dates}
    rslp:contentsDateRange: {group: Dates}
    dc:creator: {label: Collector, group: Agents}
    rslp:owner: {group: Agents}
    rslp:administrator: {group: Agents}
    dcterms:hasPart: {label: Sub-collection, group: Related}
    dcterms:isPartOf: {label: Super-collection, group: Related}
    rslp:hasDescription: {group: Related}
    rslp:hasAssociation: {group: Related}
    rslp:hasPublication: {group: Related}
attributes:
  rslp:strength:
    label: Strength
    definition: Where the collection is at its fullest.
    refines: [dc:description]
  rslp:accessControl:
    label: Access control
    definition: Who may use the collection, and on what terms.
    refines: [dc:rights]
  rslp:accrualStatus:
    label: Accrual status
    definition: Whether and how the collection still grows.
  rslp:legalStatus:
    label: Legal status
    definition: The legal footing on which it is held.
    refines: [dc:rights]
  rslp:custodialHistory:
    label: Custodial history
    definition: The hands that it has passed through.
    refines: [dc:description]
  rslp:note:
    label: Note
    definition: Anything worth saying that fits nowhere else.
    refines: [dc:description]
  rslp:hasLocation:
    label: Location
    definition: The building or online service where it is held.
    refines: [dc:relation]
  rslp:objectName:
    label: Object
    definition: A named object that the items are about.
    refines: [dc:subject]
  rslp:agentName:
    label: Name
    definition: A person or body that the items are about.
    refines: [dc:subject]
  rslp:accumulationDateRange:
    label: Accumulation date range
    definition: The years over which it was gathered.
    refines: [dc:date]
  rslp:contentsDateRange:
    label: Contents date range
    definition: The years in which its items were made.
    refines: [dc:date]
  rslp:owner:
    label: Owner
    definition: The person or body that it legally belongs to.
    range_hints: [dcterms:Agent]
  rslp:administrator:
    label: Administrator
    definition: Who runs the place where it is held.
    range_hints: [dcterms:Agent]
  rslp:hasDescription:
    label: Catalogue or description
    definition: A list or finding aid of what it holds.
    refines: [dc:relation]
  rslp:hasAssociation:
    label: Associated collection
    definition: Another collection that shares its origin.
    refines: [dc:relation]
  rslp:hasPublication:
    label: Associated publication
    definition: A work that draws on the collection or studies it.
    refines: [dc:relation]
