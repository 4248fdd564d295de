# Where a collection is kept and what it is called are matters of its management, so they vary along t.
_short: {title: dc:title, by: dc:creator, about: dc:subject, type: dc:type, note: dcterms:abstract, date: dcterms:created, at: cld:isLocatedAt, owner: marcrel:OWN, size: dcterms:extent, place: dcterms:spatial}
_each: {schema: DCCAP, types: dcmitype:Collection, type: collection}
cotton-library:
  title: Cotton library
  by: Robert Cotton (as collector)
  date: c.1588–1631
  about: religion | law | politics
  note: Medieval manuscripts and state papers, shelved under the busts of Roman emperors. A fire damaged many of them in 1731.
  place: England
  owner: Cotton family [t in {start..1701}] | British nation [t in {1702..now}]
  at: Cotton House, Westminster [t in {1622..1721}] | Essex House, London [t in {1722..1729}] | Ashburnham House [t in {1730..1731-10-23}] | British Museum [t in {1753..1972}] | British Library [t in {1973..now}]
kings-library:
  title: King's Library
  by: George III (as collector)
  date: 1760–1820
  about: geography | religion | philosophy
  size: about 65,000 volumes
  owner: George III [t in {start..1819}] | George IV [t in {1820..1822}] | British nation [t in {1823..now}]
  at: Buckingham House [t in {1763..1820}] | British Museum [t in {1828..1997}] | British Library [t in {1998..now}]
sloane-herbarium:
  title: Sloane Herbarium
  by: Hans Sloane (as collector)
  date: c.1680–1753
  about: botany | flowers
  place: Jamaica
  at: British Museum [t in {1753..1880}] | Natural History Museum, London [t in {1881..now}]
turner-bequest:
  context: "[t in {1856..now}]"
  title: Turner Bequest
  by: =turner
  date: 1856
  about: landscape | sea
  note: What was in the painter's studio at his death. A few of the paintings stay at the National Gallery.
  owner: British nation
  at: National Gallery, London [t in {1856..1909}] | Tate Gallery [t in {1910..1999}] | Tate Britain [t in {2000..now}]
linnaean-collections:
  title: Linnaean collections
  by: Carl Linnaeus (as collector)
  date: c.1727–78
  about: botany | animals
  owner: Linnaeus family [t in {start..1783}] | James Edward Smith [t in {1784..1828}] | Linnean Society of London [t in {1829..now}]
fsa-photographs:
  context: "[t in {1935..now}]"
  title: Resettlement Administration photographs [t in {start..1936}] | Farm Security Administration photographs [t in {1937..1941}] | Farm Security Administration and Office of War Information photographs [t in {1942..now}]
  by: Roy Stryker (as director)
  date: 1935–44
  about: daily life | portrait
  size: about 175,000 negatives
  place: United States
  at: Library of Congress [t in {1944..now}]
---
_short: {note: dc:description, date: rslp:accumulationDateRange, at: rslp:hasLocation, owner: rslp:owner}
_each: {schema: RSLP, types: dcmitype:Collection, type: collection}
pepys-library:
  title: Pepys Library
  by: Samuel Pepys (as collector)
  date: c.1660–1703
  about: ships | music | daily life
  note: Three thousand volumes, the diary among them, still in their owner's bookcases.
  rslp:accrualStatus: closed
  owner: Samuel Pepys [t in {start..1702}] | John Jackson [t in {1703..1722}] | Magdalene College, Cambridge [t in {1724..now}]
  at: Magdalene College, Cambridge [t in {1724..now}]
warburg-library:
  title: Kulturwissenschaftliche Bibliothek Warburg @de [t in {start..1933}] | Library of the Warburg Institute @en [t in {1934..now}]
  by: Aby Warburg (as collector)
  date: 1900 - today
  about: mythology | religion | philosophy
  note: Shipped from Hamburg in December 1933, out of the reach of the Nazi government.
  owner: Warburg family [t in {start..1943}] | University of London [t in {1944..now}]
  at: Hamburg [t in {start..1933-11}] | London [t in {1933-12..now}]
bibliotheca-palatina:
  title: Bibliotheca Palatina @la
  date: 1386–1622
  about: religion | medicine | poetry
  note: Carried off in the Thirty Years' War. The German manuscripts went back in 1816.
  at: Heidelberg [t in {start..1622, 1816..now}] | Vatican [t in {1623..now}]
jefferson-library:
  title: Thomas Jefferson's library
  by: Thomas Jefferson (as collector)
  date: 1770–1815
  about: law | philosophy | architecture
  note: Congress bought its 6,487 volumes after the Capitol was burnt. Another fire took two thirds of them in 1851.
  owner: Thomas Jefferson [t in {start..1814}] | Library of Congress [t in {1815..now}]
  at: Monticello [t in {start..1814}] | Library of Congress [t in {1815..now}]
---
_short: {title: isadg:title, by: isadg:nameOfCreator, date: isadg:dates, level: isadg:levelOfDescription, note: isadg:scopeAndContent, history: isadg:archivalHistory, language: isadg:languageOfMaterial, code: isadg:referenceCode, in: dcterms:isPartOf, at: cld:isLocatedAt}
_each: {schema: ISADG, language: English}
darwin-papers:
  title: Papers of Charles Darwin
  code: MS DAR
  level: fonds
  by: =darwin
  date: 19th century
  note: Notebooks, drafts, records of experiments and thousands of letters.
  at: Cambridge University Library [t in {1948..now}]
darwin-notebooks:
  title: Notebooks on the transmutation of species
  level: series
  by: =darwin
  date: 1837–39
  about: evolution
  in: =darwin-papers
darwin-notebook-b:
  title: Notebook B
  code: MS DAR 121
  level: item
  by: =darwin
  date: 1837–38
  about: evolution
  note: Holds the sketch of a branching tree under the words "I think".
  history: Found to be missing in January 2001, and left outside the Librarian's office in a gift bag in March 2022.
  at: Cambridge University Library [t in {1948..2000, 2022-03-09..now}] | Missing [t in {2001..2022-03-08}]
  in: =darwin-notebooks
darwin-notebook-c:
  title: Notebook C
  code: MS DAR 122
  level: item
  by: =darwin
  date: 1838
  about: evolution
  at: Cambridge University Library [t in {1948..2000, 2022-03-09..now}] | Missing [t in {2001..2022-03-08}]
  in: =darwin-notebooks
newton-papers:
  title: Portsmouth Collection of Isaac Newton's papers
  level: fonds
  by: =newton
  date: c.1661–1727
  about: mathematics | physics
  language: English | Latin
  history: Offered to the university by the fifth Earl of Portsmouth in 1872.
  at: Cambridge University Library [t in {1888..now}]
newton-college-notebook:
  title: Trinity College notebook
  code: MS Add.3996
  level: item
  by: =newton
  date: c.1661–65
  about: philosophy | physics
  language: English | Latin | Greek
  in: =newton-papers
domesday-book:
  title: Domesday Book
  code: E 31/2
  level: series
  date: 1086
  about: law | geography
  note: William the Conqueror's survey of who held the land of England and what it was worth.
  language: Latin
  at: Chapter House, Westminster [t in {1750..1858}] | Public Record Office [t in {1859..2002}] | The National Archives, Kew [t in {2003..now}]
