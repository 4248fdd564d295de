# Figure 4 of the paper on time-dependent metadata: the folklore collection of the University of Athens.
_short: {title: dc:title, parts: dcterms:hasPart}
_each: {schema: Folklore, types: dcmitype:Collection}
folklore:
  title: Folklore collection of University of Athens
  dc:creator: G. K. Spyridakis
  dcterms:created: 1960 - today
  folklore:location: Museum of University [t in {start..1998}] | Library of Folklore Department [t in {1999..now}]
  folklore:metadataSchema: DC | MARC | NISO | CIMI [t in {2001..now}]
  parts: =photographs | =essays | =music | =objects
photographs:
  title: Subcollection of photographs
essays:
  title: Subcollection of essays
music:
  title: Subcollection of music records
objects:
  title: Subcollection of cultural objects
  dcterms:extent: 1000 objects [t in {start..2000}] | 1050 objects [t in {2001..now}]
  parts: =dressings | =spoons [t in {2001..now}]
dressings:
  title: Subcollection of Dressings
spoons:
  context: "[t in {2001..now}]"
  title: Subcollection of Spoons
  dcterms:medium: Wood [v in {1650..1880}] | Copper [v in {1790..now}]
