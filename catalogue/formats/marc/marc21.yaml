# MARC 21 bibliographic to DCMI Metadata Terms. A field's rules each take some of its subfields.
# What no rule takes becomes an attribute of the source, under its label here if it has one.
fields:
  "010": [{attribute: dcterms:identifier, take: a, prefix: "LCCN "}]
  "020": [{attribute: dcterms:identifier, take: aq, prefix: "ISBN "}]
  "022": [{attribute: dcterms:identifier, take: a, prefix: "ISSN "}]
  "024 035": [{attribute: dcterms:identifier, take: a}]
  "041": [{attribute: dcterms:language, take: a, each: true}]
  "100 110 111": [{attribute: dcterms:creator, take: abcdnq, roles: true}]
  "700 710 711":
    - {attribute: dcterms:relation, take: abcdnqtklmoprsf, having: t}
    - {attribute: dcterms:creator, other_roles: dcterms:contributor, take: abcdnq, roles: true}
  "720": [{attribute: dcterms:creator, other_roles: dcterms:contributor, take: a, roles: true}]
  "245": [{attribute: dcterms:title, take: abfgknps}]
  "130 210 222 240 242 246 247": [{attribute: dcterms:alternative, take: abdfklmnoprs}]
  "730 740": [{attribute: dcterms:relation, take: adfklmnoprs}]
  "260 264":
    - {attribute: dcterms:dateCopyrighted, take: c, second: "4"}
    - {attribute: dcterms:created, take: c, second: "0", tag: "264"}
    - {attribute: dcterms:publisher, take: b, each: true}
    - {attribute: dcterms:issued, take: c}
  "300": [{attribute: dcterms:extent, take: abcefg}]
  "340": [{attribute: dcterms:medium, take: ace, each: true}]
  "336 655": [{attribute: dcterms:type, take: a}]
  "440 490 800 810 811 830": [{attribute: dcterms:isPartOf, take: abcdnpqt}]
  "500 501 502 504 508 511 515 518 525 530 533 538 545 546 550 580 586 588":
    [{attribute: dcterms:description, take: 3abcdefgmno, sentence: true}]
  "505": [{attribute: dcterms:tableOfContents, take: agrt, sentence: true}]
  "506": [{attribute: dcterms:accessRights, take: 3abcdf, sentence: true}]
  "510": [{attribute: dcterms:isReferencedBy, take: abc}]
  "520": [{attribute: dcterms:abstract, take: 3ab, sentence: true}]
  "521": [{attribute: dcterms:audience, take: a}]
  "524": [{attribute: dcterms:bibliographicCitation, take: a, sentence: true}]
  "534": [{attribute: dcterms:source, take: pabcte}]
  "540": [{attribute: dcterms:rights, take: 3abcdf, sentence: true}, {attribute: dcterms:license, take: u}]
  "541 561": [{attribute: dcterms:provenance, take: 3acd, sentence: true}]
  "600 610 611 630 650": [{attribute: dcterms:subject, take: abcdfklnpqtvxyz, dashes: vxyz}]
  "653": [{attribute: dcterms:subject, take: a, each: true}]
  "648": [{attribute: dcterms:temporal, take: a}]
  "651": [{attribute: dcterms:spatial, take: avxyz, dashes: vxyz}]
  "662 752": [{attribute: dcterms:spatial, take: abcdfgh, dashes: bcdfgh}]
  "773": [{attribute: dcterms:isPartOf, take: at}]
  "774": [{attribute: dcterms:hasPart, take: at}]
  "775": [{attribute: dcterms:hasVersion, take: at}]
  "776": [{attribute: dcterms:hasFormat, take: at}]
  "780": [{attribute: dcterms:replaces, take: at}]
  "785": [{attribute: dcterms:isReplacedBy, take: at}]
  "765 767 770 772 777 787": [{attribute: dcterms:relation, take: at}]
  "856":
    - {attribute: dcterms:relation, take: u, each: true, second: "2", sentence: true}
    - {attribute: foaf:page, take: u, each: true, sentence: true}
# Fields that a first indicator of 0 makes private, and subfields that are never for the public.
private_fields: ["541", "542", "561", "583"]
private_subfields: [541b, 541h, 526x, 583x, 852x, 856x, 866x, 876x]
# By position 06 of the leader.
types: {a: Text, t: Text, c: Notated music, d: Notated music, e: Map, f: Map, g: Moving image,
  i: Sound, j: Sound, k: Still image, m: Software or data, o: Kit, p: Mixed materials, r: Physical object}
labels:
  "001": Control number
  "003": Control number agency
  "005": Last changed at source
  "007": Physical description codes
  "008": Fixed-length codes
  "040": Cataloguing source
  "042": Authentication code
  "043": Geographic area code
  "050": Library of Congress call number
  "060": National Library of Medicine call number
  "080": Universal Decimal Classification
  "082": Dewey number
  "084": Other classification
  "090": Local call number
  245c: Statement of responsibility
  245h: General material designation
  "250": Edition
  "255": Scale and projection
  260a: Place of publication
  264a: Place of publication
  "310": Frequency
  "337": Media type
  "338": Carrier type
  "362": Dates of publication
  440v: Number in series
  490v: Number in series
  "583": Action note
  "590": Local note
  773g: Place in host
  830v: Number in series
  "852": Location
  856y: Link text
  856z: Link note
