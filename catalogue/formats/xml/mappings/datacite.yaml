# The DataCite kernel to DCMI Metadata Terms.
through: [titles, creators, contributors, subjects, dates, descriptions, rightsList, sizes, formats,
  alternateIdentifiers, relatedIdentifiers, geoLocations, fundingReferences]
elements:
  identifier|alternateIdentifier: dcterms:identifier
  title[@titleType=]: dcterms:title
  title: dcterms:alternative
  creator: {attribute: dcterms:creator, parts: {creatorName: ""}}
  contributor: {attribute: dcterms:contributor, parts: {contributorName: ""}, role: ["@contributorType"]}
  publisher: dcterms:publisher
  publicationYear: {label: Year of publication}
  date[@dateType=Issued]: dcterms:issued
  date[@dateType=Created]: dcterms:created
  date[@dateType=Updated]: dcterms:modified
  date[@dateType=Available]: dcterms:available
  date[@dateType=Accepted]: dcterms:dateAccepted
  date[@dateType=Submitted]: dcterms:dateSubmitted
  date[@dateType=Copyrighted]: dcterms:dateCopyrighted
  date: dcterms:date
  subject: dcterms:subject
  language: dcterms:language
  resourceType: dcterms:type
  description[@descriptionType=Abstract]: dcterms:abstract
  description[@descriptionType=TableOfContents]: dcterms:tableOfContents
  description: dcterms:description
  rights: dcterms:rights
  size: dcterms:extent
  format: dcterms:format
  geoLocation/geoLocationPlace: dcterms:spatial
  relatedIdentifier[@relationType=IsPartOf]: dcterms:isPartOf
  relatedIdentifier[@relationType=HasPart]: dcterms:hasPart
  relatedIdentifier[@relationType=IsVersionOf]: dcterms:isVersionOf
  relatedIdentifier[@relationType=HasVersion]: dcterms:hasVersion
  relatedIdentifier[@relationType=References|Cites]: dcterms:references
  relatedIdentifier[@relationType=IsReferencedBy|IsCitedBy]: dcterms:isReferencedBy
  relatedIdentifier: dcterms:relation
