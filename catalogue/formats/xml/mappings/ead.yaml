# EAD 2002 and EAD3 to ISAD(G). The header is read into the top-level record.
through: [did, dsc, descgrp, controlaccess, physdescset, daoset, daogrp, add, admininfo]
headings: [head, thead]
elements:
  unitid: isadg:referenceCode
  unittitle: isadg:title
  unitdate: isadg:dates
  physdesc: isadg:extentAndMedium
  physdescstructured:
    attribute: isadg:extentAndMedium
    parts: {quantity: " ", unittype: " ", physfacet|dimensions|descriptivenote: "; "}
  origination[@label=source]/persname|corpname|famname|name:
    attribute: isadg:immediateSourceOfAcquisition
    parts: &name {part: ", ", emph|title|date|subarea|abbr|expan|ref|extref: " "}
  origination/persname|corpname|famname|name:
    {attribute: isadg:nameOfCreator, parts: *name, role: ["@role", "@relator"]}
  origination: {attribute: isadg:nameOfCreator, prose_only: true}
  repository/corpname|name|persname|famname: {attribute: dc:publisher, parts: *name}
  repository/address: {label: Address of the repository}
  repository: {attribute: dc:publisher, prose_only: true}
  abstract: isadg:scopeAndContent
  langmaterial: {attribute: isadg:languageOfMaterial, prose_only: true}
  langmaterial/language: isadg:languageOfMaterial
  langmaterial/languageset/language: isadg:languageOfMaterial
  langmaterial/descriptivenote: isadg:languageOfMaterial
  container: {label: Container, prefix: [type, localtype]}
  physloc: {label: Location}
  materialspec: isadg:physicalCharacteristics
  dao|daoloc[@role=image-thumbnail|thumbnail]: {attribute: foaf:thumbnail, link: href}
  dao|daoloc: {attribute: foaf:page, link: href}
  dao|daoloc/daodesc|descriptivenote: {label: Digital object}
  bioghist: isadg:administrativeBiographicalHistory
  custodhist: isadg:archivalHistory
  acqinfo: isadg:immediateSourceOfAcquisition
  scopecontent: isadg:scopeAndContent
  appraisal: isadg:appraisal
  accruals: isadg:accruals
  arrangement|organization|fileplan: isadg:systemOfArrangement
  accessrestrict|legalstatus: isadg:conditionsGoverningAccess
  userestrict: isadg:conditionsGoverningReproduction
  phystech: isadg:physicalCharacteristics
  otherfindaid: isadg:findingAids
  originalsloc: isadg:locationOfOriginals
  altformavail: isadg:locationOfCopies
  relatedmaterial|separatedmaterial: isadg:relatedUnitsOfDescription
  bibliography: isadg:publicationNote
  odd|note|didnote: isadg:note
  processinfo: isadg:archivistsNote
  prefercite: dcterms:bibliographicCitation
  index: {label: Index}
  persname|corpname|famname|name: {attribute: dc:subject, parts: *name, role: ["@role", "@relator"]}
  subject|occupation|function|title: {attribute: dc:subject, parts: &heading {part: " -- ", emph: " "}}
  geogname: {attribute: dcterms:spatial, parts: *heading}
  genreform: {attribute: dc:type, parts: *heading}
  eadheader|control/eadid|recordid: {label: Finding aid identifier}
  eadheader|control/filedesc/titlestmt/titleproper: {label: Finding aid title}
  eadheader|control/filedesc/titlestmt/author: isadg:archivistsNote
  eadheader|control/filedesc/publicationstmt: {label: Finding aid publisher}
  eadheader/profiledesc/creation: isadg:archivistsNote
  eadheader/profiledesc/descrules: isadg:rulesOrConventions
  eadheader/profiledesc/langusage: {label: Finding aid language}
  eadheader/revisiondesc/change/date: isadg:datesOfDescriptions
  control/conventiondeclaration/citation: isadg:rulesOrConventions
  control/maintenancehistory/maintenanceevent/eventdatetime: isadg:datesOfDescriptions
