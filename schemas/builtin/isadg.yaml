schema:
  name: ISADG
  label: ISAD(G)
  definition: >-
    Archival description at every level, from a fonds down to a single item. Each level is a record
    that is part of the one above it.
  members:
    isadg:referenceCode: {group: Identity}
    isadg:title: {group: Identity}
    isadg:dates: {group: Identity}
    isadg:levelOfDescription: {group: Identity}
    isadg:extentAndMedium: {group: Identity}
    dcterms:isPartOf: {group: Identity, label: Part of}
    isadg:nameOfCreator: {group: Context}
    isadg:administrativeBiographicalHistory: {group: Context}
    isadg:archivalHistory: {group: Context}
    isadg:immediateSourceOfAcquisition: {group: Context}
    isadg:scopeAndContent: {group: Content and structure}
    isadg:appraisal: {group: Content and structure}
    isadg:accruals: {group: Content and structure}
    isadg:systemOfArrangement: {group: Content and structure}
    isadg:conditionsGoverningAccess: {group: Conditions of access and use}
    isadg:conditionsGoverningReproduction: {group: Conditions of access and use}
    isadg:languageOfMaterial: {group: Conditions of access and use}
    isadg:physicalCharacteristics: {group: Conditions of access and use}
    isadg:findingAids: {group: Conditions of access and use}
    isadg:locationOfOriginals: {group: Allied materials}
    isadg:locationOfCopies: {group: Allied materials}
    isadg:relatedUnitsOfDescription: {group: Allied materials}
    isadg:publicationNote: {group: Allied materials}
    isadg:note: {group: Notes}
    isadg:archivistsNote: {group: Description control}
    isadg:rulesOrConventions: {group: Description control}
    isadg:datesOfDescriptions: {group: Description control}
attributes:
  isadg:referenceCode:
    label: Reference code
    definition: The code by which the archive finds and cites this unit (3.1.1).
    refines: dc:identifier
  isadg:title:
    label: Title
    definition: What the unit is called, by its maker or by the archivist (3.1.2).
    refines: dc:title
  isadg:dates:
    label: Dates
    definition: When the material was made or brought together (3.1.3).
    refines: dcterms:created
  isadg:levelOfDescription:
    label: Level of description
    definition: "Its rank in the arrangement: fonds, series, file, item and so on (3.1.4)."
    refines: dc:type
  isadg:extentAndMedium:
    label: Extent and medium
    definition: How much there is, and what it is written or recorded on (3.1.5).
    refines: dcterms:extent
  isadg:nameOfCreator:
    label: Creator
    definition: The person, family or body whose activity produced the material (3.2.1).
    refines: dc:creator
  isadg:administrativeBiographicalHistory:
    label: Administrative or biographical history
    definition: The story of the body or person that produced it (3.2.2).
    refines: dc:description
  isadg:archivalHistory:
    label: Archival history
    definition: Whose hands it passed through before and after it reached the archive (3.2.3).
    refines: dcterms:provenance
  isadg:immediateSourceOfAcquisition:
    label: Source of acquisition
    definition: From whom the archive had it, when and on what terms (3.2.4).
    refines: dcterms:provenance
  isadg:scopeAndContent:
    label: Scope and content
    definition: What a reader will find in it (3.3.1).
    refines: dcterms:abstract
  isadg:appraisal:
    label: Appraisal and destruction
    definition: What was kept, what was weeded, and why (3.3.2).
  isadg:accruals:
    label: Accruals
    definition: Whether more material is expected (3.3.3).
  isadg:systemOfArrangement:
    label: System of arrangement
    definition: The order that the material is kept in (3.3.4).
    refines: dc:description
  isadg:conditionsGoverningAccess:
    label: Conditions of access
    definition: Who may consult it, and from when (3.4.1).
    refines: dcterms:accessRights
  isadg:conditionsGoverningReproduction:
    label: Conditions of reproduction
    definition: Whether it may be copied or published (3.4.2).
    refines: dc:rights
  isadg:languageOfMaterial:
    label: Language and script
    definition: The languages and writing systems used in it (3.4.3).
    refines: dc:language
  isadg:physicalCharacteristics:
    label: Physical characteristics
    definition: Damage, or equipment needed, that affects its use (3.4.4).
    refines: dc:format
  isadg:findingAids:
    label: Finding aids
    definition: Other lists and indexes that lead into it (3.4.5).
    refines: dcterms:isReferencedBy
  isadg:locationOfOriginals:
    label: Location of originals
    definition: If these are copies, where the originals are or what became of them (3.5.1).
    refines: dc:source
  isadg:locationOfCopies:
    label: Location of copies
    definition: Where microfilms, scans or other copies can be had (3.5.2).
    refines: dcterms:hasFormat
  isadg:relatedUnitsOfDescription:
    label: Related material
    definition: Connected papers, in this archive or another (3.5.3).
    refines: dc:relation
  isadg:publicationNote:
    label: Publications
    definition: Published work that draws on it or discusses it (3.5.4).
    refines: dcterms:isReferencedBy
  isadg:note:
    label: Note
    definition: Anything worth saying that fits nowhere else (3.6.1).
    refines: dc:description
  isadg:archivistsNote:
    label: Archivist's note
    definition: Who wrote this description, and how (3.7.1).
  isadg:rulesOrConventions:
    label: Rules or conventions
    definition: The cataloguing rules that this description follows (3.7.2).
  isadg:datesOfDescriptions:
    label: Dates of description
    definition: When this description was written or revised (3.7.3).
