# The Greek is machine-made.
schema:
  name: DCCAP
  label: Dublin Core Collections Application Profile
  definition: Thirty attributes that describe a collection as a whole, not item by item.
  classes: [dcmitype:Collection, cdtype:CatalogueOrIndex]
  members:
    dc:title: {label: Title, group: Identity}
    dcterms:alternative: {label: Alternative title, group: Identity}
    dc:identifier: {label: Collection identifier, group: Identity}
    dcterms:abstract: {label: Description, group: Identity}
    dc:type: {label: Type, group: Identity}
    dcterms:extent: {label: Size, group: Contents}
    dc:language: {label: Language, group: Contents}
    cld:itemType: {label: Item type, group: Contents}
    cld:itemFormat: {label: Item format, group: Contents}
    cld:dateItemsCreated: {label: Date items created, group: Contents}
    dc:subject: {label: Subject, group: Contents}
    dcterms:spatial: {label: Spatial coverage, group: Contents}
    dcterms:temporal: {label: Temporal coverage, group: Contents}
    dc:creator: {label: Collector, group: History}
    marcrel:OWN: {label: Owner, group: History}
    dcterms:created: {label: Dates collection accumulated, group: History}
    dcterms:provenance: {label: Custodial history, group: History}
    dcterms:accrualMethod: {label: Accrual method, group: History}
    dcterms:accrualPeriodicity: {label: Accrual periodicity, group: History}
    dcterms:accrualPolicy: {label: Accrual policy, group: History}
    cld:isLocatedAt: {label: Is located at, group: Access}
    cld:isAccessedVia: {label: Is accessed via, group: Access}
    dc:rights: {label: Rights, group: Access}
    dcterms:accessRights: {label: Access rights, group: Access}
    dcterms:audience: {label: Audience, group: Access}
    dcterms:hasPart: {label: Sub-collection, group: Related}
    dcterms:isPartOf: {label: Super-collection, group: Related}
    cld:associatedCollection: {label: Associated collection, group: Related}
    cld:catalogueOrIndex: {label: Catalogue or index, group: Related}
    dcterms:isReferencedBy: {label: Associated publication, group: Related}
classes:
  cdtype:CatalogueOrIndex:
    label: {en: Catalogue or index, el: Κατάλογος ή ευρετήριο}
    definition: A collection of descriptions that helps people find things in another collection.
    parents: [dcmitype:Collection]
attributes:
  cld:itemType:
    label: {en: Item type, el: Τύπος τεκμηρίων}
    definition: What kind of thing the items in the collection are.
    domain_hints: [dcmitype:Collection]
  cld:itemFormat:
    label: {en: Item format, el: Μορφότυπος τεκμηρίων}
    definition: The material or file type of the items in the collection.
    domain_hints: [dcmitype:Collection]
  cld:dateItemsCreated:
    label: {en: Date items created, el: Ημερομηνία δημιουργίας τεκμηρίων}
    definition: When the items were made, which may be long before they were collected.
    domain_hints: [dcmitype:Collection]
    refines: [dc:date]
  cld:isLocatedAt:
    label: {en: Is located at, el: Βρίσκεται σε}
    definition: Where the collection is kept.
    domain_hints: [dcmitype:Collection]
    refines: [dc:relation]
  cld:isAccessedVia:
    label: {en: Is accessed via, el: Πρόσβαση μέσω}
    definition: The service or address through which people reach the collection.
    domain_hints: [dcmitype:Collection]
    refines: [dc:relation]
  cld:associatedCollection:
    label: {en: Associated collection, el: Συναφής συλλογή}
    definition: Another collection that shares its origin.
    domain_hints: [dcmitype:Collection]
    range_hints: [dcmitype:Collection]
    refines: [dc:relation]
  cld:catalogueOrIndex:
    label: {en: Catalogue or index, el: Κατάλογος ή ευρετήριο}
    definition: A list or finding aid of what the collection holds.
    domain_hints: [dcmitype:Collection]
    range_hints: [cdtype:CatalogueOrIndex]
    refines: [dc:relation]
  marcrel:OWN:
    label: {en: Owner, el: Κάτοχος}
    definition: The person or body that it legally belongs to.
    range_hints: [dcterms:Agent]
