# The profile is built on DCCAP, and keeps its paths for all that is not listed here.
schema: Folklore
extends: DCCAP
class: E78
paths:
  folklore:location: E78-P53-E53
  folklore:note: E78-P67i-E33[Note]
  folklore:accrualStatus: E78-P147i-E87{curation}-P33-E29
  folklore:scopePurpose: E78-P147i-E87{curation}-P21-E55
  folklore:legalStatus: E78-P104-E30[LegalStatus]
  folklore:metadataSchema: E78-P147i-E87{curation}-P33-E29[MetadataSchema]
  folklore:metadataMapping: E78-P147i-E87{curation}-P33-E29[MetadataMapping]
  folklore:structure: E78-P2-E55[Structure]
  dcterms:tableOfContents: E78-P67i-E33[TableOfContents]
  dcterms:medium: E78-P46-E18{items}-P45-E57
  dc:contributor: E78-P147i-E87{curation}-P11-E39
  dc:source: E78-P147i-E87{curation}-P16-E70
  dc:date: E78-P12i-E5[Dated]-P4-E52
