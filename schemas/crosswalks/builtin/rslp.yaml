schema: RSLP
extends: DCCAP
class: E78
paths:
  dc:title: E78-P102-E35{title}
  dc:identifier: E78-P1-E42
  dc:description: E78-P3-Literal
  rslp:strength: E78-P67i-E33[Strength]
  dc:format: E78-P46-E18{items}-P45-E57
  dc:type: E78-P2-E55
  rslp:accessControl: E78-P104-E30[AccessRights]
  rslp:accrualStatus: E78-P147i-E87{curation}-P33-E29
  rslp:legalStatus: E78-P104-E30
  rslp:custodialHistory: E78-P30i-E10
  rslp:note: E78-P67i-E33[Note]
  rslp:hasLocation: E78-P53-E53
  dc:subject: E78-P147i-E87{curation}-P17-E1
  rslp:objectName: E78-P147i-E87{curation}-P17-E18
  rslp:agentName: E78-P147i-E87{curation}-P17-E39
  dcterms:spatial: E78-P128-E73{content}-P129-E53
  dcterms:temporal: E78-P128-E73{content}-P129-E2
  rslp:accumulationDateRange: E78-P147i-E87{curation}-P4-E52
  rslp:contentsDateRange: E78-P46-E18{items}-P108i-E12{making}-P4-E52
  dc:creator:
    - E78-P109-E39
    - E78-P147i-E87{curation}-P14-E39
  rslp:owner: E78-P52-E39{owner}
  rslp:administrator: E78-P50-E39
  dcterms:hasPart: E78-P46-E78
  dcterms:isPartOf: E78-P46i-E78
  rslp:hasDescription: E78-P70i-E31
  rslp:hasAssociation: E78-P130-E78
  rslp:hasPublication: E78-P67i-E89
also_reads:
  dcterms:isPartOf: E78-P46i-E18
  dcterms:hasPart: E78-P46-E18
no_path:
  dc:language: The CRM gives a language only to a text, and a collection need not hold any.
