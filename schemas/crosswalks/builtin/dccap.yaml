# Table III of Lourdi, Papatheodorou and Doerr (2009), restated for CRM 7.1.3.
schema: DCCAP
extends: DublinCore
class: E78
paths:
  dc:identifier: E78-P1-E42
  dc:title: E78-P102-E35{title}
  dcterms:alternative: E78-P102-E35{title}-P139-E41
  dcterms:extent: E78-P43-E54
  dcterms:abstract: E78-P3-Literal
  dcterms:spatial: E78-P128-E73{content}-P129-E53
  dcterms:temporal: E78-P128-E73{content}-P129-E2
  dc:type: E78-P2-E55
  dcterms:isPartOf: E78-P46i-E78
  dcterms:hasPart: E78-P46-E78
  cld:isLocatedAt: E78-P53-E53
  dc:rights: E78-P104-E30
  dcterms:accessRights: E78-P104-E30[AccessRights]
  cld:associatedCollection: E78-P130-E78
  cld:catalogueOrIndex: E78-P70i-E31
  dcterms:isReferencedBy: E78-P67i-E89
  cld:itemType: E78-P46-E18{items}-P2-E55
  cld:itemFormat: E78-P46-E18{items}-P45-E57
  dcterms:provenance: E78-P30i-E10
  cld:dateItemsCreated: E78-P46-E18{items}-P108i-E12{making}-P4-E52
  dcterms:accrualPolicy: E78-P147i-E87{curation}-P33-E29
  dcterms:accrualMethod: E78-P147i-E87{curation}-P70i-E31
  dcterms:accrualPeriodicity: E78-P147i-E87{curation}-P1-E41
  dc:creator:
    - E78-P109-E39
    - E78-P147i-E87{curation}-P14-E39
  marcrel:OWN: E78-P52-E39{owner}
  cld:isAccessedVia: E78-P51-E39{owner}-P76-E41
  dc:subject: E78-P147i-E87{curation}-P17-E1
  dcterms:audience: E78-P147i-E87{curation}-P15-E74
  dcterms:created: E78-P147i-E87{curation}-P4-E52
also_reads:
  dcterms:extent: E78-P57-Literal
  dcterms:isPartOf: E78-P46i-E18
  dcterms:hasPart: E78-P46-E18
no_path:
  dc:language: The CRM gives a language only to a text, and a collection need not hold any.
