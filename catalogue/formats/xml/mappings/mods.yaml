# MODS 3 to DCMI Metadata Terms.
elements:
  titleInfo[@type=alternative|abbreviated|translated|uniform]:
    attribute: dcterms:alternative
    parts: &title {nonSort: " ", title: " ", subTitle: ": ", partNumber: ". ", partName: ". "}
  titleInfo: {attribute: dcterms:title, parts: *title}
  name:
    attribute: dcterms:creator
    other_roles: dcterms:contributor
    role: [role]
    reorder: true
    parts: &name
      namePart[@type=family|]: ", "
      namePart[@type=given]: ", "
      namePart[@type=termsOfAddress]: ", "
      namePart: ", "
  name/displayForm: {label: Name as displayed}
  name/affiliation: {label: Affiliation}
  typeOfResource|genre: dcterms:type
  originInfo/publisher: dcterms:publisher
  originInfo/agent: {attribute: dcterms:publisher, parts: *name, reorder: true, role: [role]}
  originInfo/dateIssued: dcterms:issued
  originInfo/dateCreated: dcterms:created
  originInfo/dateValid: dcterms:valid
  originInfo/dateModified: dcterms:modified
  originInfo/copyrightDate: dcterms:dateCopyrighted
  originInfo/dateOther|displayDate: dcterms:date
  originInfo/dateCaptured: {label: Date captured}
  originInfo/place/placeTerm: {label: Place of origin}
  originInfo/edition: {label: Edition}
  language/languageTerm: dcterms:language
  physicalDescription/extent: dcterms:extent
  physicalDescription/form: dcterms:medium
  physicalDescription/internetMediaType: dcterms:format
  abstract: dcterms:abstract
  tableOfContents: dcterms:tableOfContents
  targetAudience: dcterms:audience
  note[@type=ownership|provenance|acquisition]: dcterms:provenance
  note[@type=preferred citation]: dcterms:bibliographicCitation
  note: dcterms:description
  subject/topic|occupation: dcterms:subject
  subject/name: {attribute: dcterms:subject, parts: *name, reorder: true}
  subject/titleInfo: {attribute: dcterms:subject, parts: *title}
  subject/geographic: dcterms:spatial
  subject/hierarchicalGeographic:
    attribute: dcterms:spatial
    parts: {continent|country|province|region|state|territory|county|city|citySection|island|area: " -- "}
  subject/temporal: dcterms:temporal
  subject/genre: dcterms:type
  classification: dcterms:subject
  relatedItem[@type=host|series]/titleInfo: {attribute: dcterms:isPartOf, parts: *title}
  relatedItem[@type=constituent]/titleInfo: {attribute: dcterms:hasPart, parts: *title}
  relatedItem[@type=preceding]/titleInfo: {attribute: dcterms:replaces, parts: *title}
  relatedItem[@type=succeeding]/titleInfo: {attribute: dcterms:isReplacedBy, parts: *title}
  relatedItem[@type=original]/titleInfo: {attribute: dcterms:source, parts: *title}
  relatedItem[@type=otherVersion]/titleInfo: {attribute: dcterms:hasVersion, parts: *title}
  relatedItem[@type=otherFormat]/titleInfo: {attribute: dcterms:hasFormat, parts: *title}
  relatedItem[@type=isReferencedBy]/titleInfo: {attribute: dcterms:isReferencedBy, parts: *title}
  relatedItem[@type=references]/titleInfo: {attribute: dcterms:references, parts: *title}
  relatedItem/titleInfo: {attribute: dcterms:relation, parts: *title}
  relatedItem/location/url: dcterms:relation
  identifier[@invalid=yes]: {label: Cancelled identifier}
  identifier: dcterms:identifier
  location/url[@access=preview]: foaf:thumbnail
  location/url: foaf:page
  location/physicalLocation: {label: Location}
  location/shelfLocator: {label: Shelf mark}
  accessCondition[@type=restriction on access]: dcterms:accessRights
  accessCondition: dcterms:rights
