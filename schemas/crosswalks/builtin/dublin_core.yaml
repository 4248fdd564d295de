# For single items, and for every record whose schema has no crosswalk of its own.
schema: DublinCore
class: E24
classes:
  dcmitype:Collection: E78
  dcmitype:PhysicalObject: E22
  dcmitype:Event: E5
  foaf:Person: E21
  foaf:Organization: E74
  dcterms:Agent: E39
  edm:Agent: E39
  dcterms:Location: E53
  edm:Place: E53
  edm:TimeSpan: E52
  skos:Concept: E55
  skos:ConceptScheme: E31
paths:
  dc:title: E71-P102-E35{title}
  dcterms:alternative: E71-P102-E35{title}-P139-E41
  dc:identifier: E1-P1-E42
  dc:description: E1-P3-Literal
  dc:type: E1-P2-E55
  dc:creator: E24-P108i-E12{production}-P14-E39
  dc:contributor: E24-P108i-E12{production}-P11-E39
  dc:date: E24-P108i-E12{production}-P4-E52
  dc:publisher: E24-P12i-E7[Publication]{publication}-P14-E39
  dcterms:issued: E24-P12i-E7[Publication]{publication}-P4-E52
  dc:subject: E24-P128-E73{content}-P129-E1
  dc:coverage: E24-P128-E73{content}-P67-E1
  dcterms:spatial: E24-P128-E73{content}-P129-E53
  dcterms:temporal: E24-P128-E73{content}-P129-E2
  dc:format: E24-P2-E55[Format]
  dcterms:medium: E24-P45-E57
  dcterms:extent: E24-P43-E54
  dc:rights: E24-P104-E30
  dcterms:accessRights: E24-P104-E30[AccessRights]
  dcterms:provenance: E24-P30i-E10
  dcterms:isPartOf: E24-P46i-E18
  dcterms:hasPart: E24-P46-E18
  dcterms:isReferencedBy: E24-P67i-E89
  dc:source: E24-P108i-E12{production}-P16-E70
  cld:isLocatedAt: E24-P53-E53
  marcrel:OWN: E24-P52-E39
also_reads:
  dc:title: E71-P1-E41
no_path:
  dc:language: The CRM gives a language only to a text, and an item need not be one.
  dc:relation: The CRM has no property so general.
  dcterms:available: It does not date the making of the thing.
  dcterms:dateAccepted: It does not date the making of the thing.
  dcterms:dateCopyrighted: It does not date the making of the thing.
  dcterms:dateSubmitted: It does not date the making of the thing.
  dcterms:modified: It does not date the making of the thing.
  dcterms:valid: It does not date the making of the thing.
