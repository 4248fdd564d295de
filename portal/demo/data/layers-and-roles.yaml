# The examples of Peroni, Tomasi and Vitali's "The aggregation of heterogeneous metadata in
# Web-based cultural heritage collections": four layers, and a photographer's roles in time.
_short: {title: dc:title, by: dc:creator, date: dc:date, type: dc:type, note: dc:description, shows: frbr:subject, name: foaf:name, role: pro:withRole, for: pro:relatesToOrganization, made: pro:relatesToDocument, when: tvc:atTime, label: rdfs:label}
_each: {schema: EDM}
colosseum-jpeg:
  types: edm:WebResource
  title: Scan of Helbig's photograph
  type: digital image
  date: 21st century
  ebucore:hasMimeType: image/jpeg
  shows: =colosseum-photograph
colosseum-photograph:
  types: edm:ProvidedCHO
  title: Photograph of a plate of Le antichità romane
  by: =helbig (as photographer)
  date: 1956
  type: photograph
  edm:type: IMAGE
  note: A black and white photograph of a page of Piranesi's book.
  shows: =colosseum-print
colosseum-print:
  types: edm:ProvidedCHO
  title: View of the Flavian Amphitheatre
  by: =piranesi (as etcher)
  date: 1756
  type: print
  edm:type: IMAGE
  dcterms:isPartOf: Le antichità romane @it
  shows: =colosseum
colosseum:
  types: edm:ProvidedCHO edm:PhysicalThing
  title: Colosseum
  dcterms:alternative: Flavian Amphitheatre | Colosseo @it
  by: =vespasian (as patron)
  date: 70/80
  type: amphitheatre
  dcterms:medium: travertine
  dcterms:spatial: Rome
scanned-book-of-hours:
  types: edm:ProvidedCHO
  title: Très Riches Heures du Duc de Berry
  by: Limbourg brothers (as illuminator)
  date: c.1412–16
  type: illuminated manuscript
  edm:type: IMAGE
  dc:language: Latin
  ebucore:hasMimeType: image/jpeg
  note: A text whose digital form is a set of pictures, and which is found as both.
---
_each: {schema: EDM, types: edm:ProvidedCHO, by: =hetherington (as photographer), type: photograph, edm:type: IMAGE}
cardiff-infirmary-0132: {title: "Cardiff Royal Infirmary, 1:32 am"}
cardiff-infirmary-0145: {title: "Cardiff Royal Infirmary, 1:45 am"}
specialist-tad-donoho: {title: Specialist Tad Donoho, date: 2008}
---
_each: {types: foaf:Person, listed: no}
helbig: {name: Konrad Helbig, note: German photographer (1917–1986)}
piranesi: {name: Giovanni Battista Piranesi, note: Italian etcher and architect (1720–1778)}
vespasian: {name: Vespasian, skos:altLabel: Vespasianus @la, note: Roman emperor from 69 to 79}
hetherington:
  name: Tim Hetherington
  note: British photojournalist (1970–2011)
  pro:holdsRoleInTime: =hetherington-big-issue | =hetherington-vanity-fair
the-big-issue: {types: foaf:Organization, name: The Big Issue}
vanity-fair: {types: foaf:Organization, name: Vanity Fair}
employee: {types: pro:Role, label: employee}
hetherington-big-issue:
  types: pro:RoleInTime
  label: Employee of The Big Issue
  role: =employee
  for: =the-big-issue
  made: =cardiff-infirmary-0132 | =cardiff-infirmary-0145
  when: =years-1996-2007
hetherington-vanity-fair:
  types: pro:RoleInTime
  label: Employee of Vanity Fair
  role: =employee
  for: =vanity-fair
  made: =specialist-tad-donoho
  when: =years-2007-2011
years-1996-2007: {types: ti:TimeInterval, label: 1996–2007, ti:hasIntervalStartDate: 1996, ti:hasIntervalEndDate: 2007}
years-2007-2011: {types: ti:TimeInterval, label: 2007–2011, ti:hasIntervalStartDate: 2007, ti:hasIntervalEndDate: 2011}
