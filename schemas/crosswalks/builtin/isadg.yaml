# EAD finding aids are imported as ISAD(G), so this is their crosswalk too.
schema: ISADG
extends: DCCAP
class: E78
paths:
  isadg:referenceCode: E78-P1-E42
  isadg:title: E78-P102-E35{title}
  isadg:dates: E78-P147i-E87{curation}-P4-E52
  isadg:levelOfDescription: E78-P2-E55
  isadg:extentAndMedium: E78-P43-E54
  dcterms:isPartOf: E78-P46i-E78
  isadg:nameOfCreator:
    - E78-P109-E39
    - E78-P147i-E87{curation}-P14-E39
  isadg:administrativeBiographicalHistory: E78-P67i-E33[BiographicalHistory]
  isadg:archivalHistory: E78-P30i-E10
  isadg:immediateSourceOfAcquisition: E78-P24i-E8
  isadg:scopeAndContent: E78-P3-Literal
  isadg:appraisal: E78-P147i-E87{curation}-P33-E29[Appraisal]
  isadg:accruals: E78-P147i-E87{curation}-P33-E29
  isadg:systemOfArrangement: E78-P147i-E87{curation}-P33-E29[Arrangement]
  isadg:conditionsGoverningAccess: E78-P104-E30[AccessRights]
  isadg:conditionsGoverningReproduction: E78-P104-E30
  isadg:physicalCharacteristics: E78-P67i-E33[PhysicalCharacteristics]
  isadg:findingAids: E78-P70i-E31
  isadg:locationOfOriginals: E78-P130-E70[Original]
  isadg:locationOfCopies: E78-P130i-E70[Copy]
  isadg:relatedUnitsOfDescription: E78-P130-E78
  isadg:publicationNote: E78-P67i-E89
  isadg:note: E78-P67i-E33[Note]
also_reads:
  dcterms:isPartOf: E78-P46i-E18
no_path:
  isadg:languageOfMaterial: The CRM gives a language only to a text, and an archive holds more.
  isadg:archivistsNote: It is about the description, not the material.
  isadg:rulesOrConventions: It is about the description, not the material.
  isadg:datesOfDescriptions: It is about the description, not the material.
