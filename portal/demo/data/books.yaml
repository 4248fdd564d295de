_short: {title: dc:title, by: dc:creator, with: dc:contributor, date: dc:date, about: dc:subject, language: dc:language, type: dc:type, publisher: dc:publisher, place: dc:coverage, note: dc:description, in: dcterms:isPartOf, at: cld:isLocatedAt, owner: marcrel:OWN, source: dc:source, medium: dcterms:medium}
_each: {schema: DublinCore, types: dcmitype:Text, type: book, language: English}
iliad:
  title: Ἰλιάς @grc | Iliad @en
  by: =homer
  date: 8th century BC
  about: poetry | war | mythology
  language: Greek
  place: Troy
odyssey:
  title: Ὀδύσσεια @grc | Odyssey @en
  by: =homer
  date: c.700 BC
  about: poetry | sea | travel | mythology
  language: Greek
  place: Greece
republic:
  title: Πολιτεία @grc | Republic @en
  by: Πλάτων @grc
  date: c.375 BC
  about: philosophy | politics
  language: Greek
elements:
  title: Στοιχεῖα @grc | Elements @en
  by: Εὐκλείδης @grc
  date: c.300 BC
  about: mathematics
  language: Greek
art-of-war:
  title: 孫子兵法 @zh | The Art of War @en
  by: 孫武 @zh
  date: 5th century BC
  about: war | philosophy
  language: Chinese
aeneid:
  title: Aeneis @la | Aeneid @en
  by: Virgil
  date: 29–19 BC
  about: poetry | mythology | war
  language: Latin
  place: Troy | Italy
de-architectura:
  title: De architectura @la
  by: Vitruvius
  date: 1st century BC
  about: architecture
  language: Latin
shakuntala:
  title: अभिज्ञानशाकुन्तलम् @sa | The Recognition of Shakuntala @en
  by: कालिदास @sa
  date: c.400
  about: drama | love
  language: Sanskrit
al-jabr:
  title: الكتاب المختصر في حساب الجبر والمقابلة @ar | The Compendious Book on Calculation by Completion and Balancing @en
  by: محمد بن موسى الخوارزمي @ar
  date: c.820
  about: mathematics
  language: Arabic
canon-of-medicine:
  title: القانون في الطب @ar | The Canon of Medicine @en
  by: ابن سينا @ar
  date: 1025
  about: medicine | anatomy
  language: Arabic
shahnameh:
  title: شاهنامه @fa | Shahnameh @en
  by: فردوسی @fa
  date: c.977–1010
  about: poetry | mythology | war
  language: Persian
tale-of-genji:
  title: 源氏物語 @ja | The Tale of Genji @en
  by: 紫式部 @ja
  date: 11th century
  about: fiction | love
  language: Japanese
  place: Japan
mishneh-torah:
  title: משנה תורה @he | Mishneh Torah @en
  by: Maimonides
  date: 1170–1180
  about: law | religion
  language: Hebrew
divine-comedy:
  title: Divina Commedia @it | Divine Comedy @en
  by: =dante
  date: c.1308–21
  about: poetry | religion
  language: Italian
inferno:
  title: Inferno @it
  by: =dante
  date: c.1314
  about: poetry | religion
  language: Italian
  in: =divine-comedy
hunminjeongeum:
  title: 훈민정음 @ko | Hunminjeongeum @en
  by: 세종 @ko
  date: 1446
  about: language
  language: Chinese | Korean
gutenberg-bible:
  title: Gutenberg Bible
  with: Johannes Gutenberg (as printer)
  date: c.1455
  about: religion
  language: Latin
de-revolutionibus:
  title: De revolutionibus orbium coelestium @la
  by: Nicolaus Copernicus
  publisher: Johannes Petreius
  date: 1543
  about: astronomy
  language: Latin
fabrica:
  title: De humani corporis fabrica @la
  by: Andreas Vesalius
  publisher: Johannes Oporinus
  date: 1543
  about: anatomy | medicine
  language: Latin
don-quixote:
  title: Don Quijote de la Mancha @es | Don Quixote @en
  by: Miguel de Cervantes
  date: 1605–15
  about: fiction | travel
  language: Spanish
  place: Spain
sidereus-nuncius:
  title: Sidereus Nuncius @la
  by: Galileo Galilei
  date: 13 March 1610
  about: astronomy
  language: Latin
first-folio:
  title: Mr. William Shakespeares Comedies, Histories, & Tragedies | First Folio
  by: =shakespeare
  with: John Heminges (as editor) | Henry Condell (as editor)
  publisher: Edward Blount | Isaac Jaggard
  date: 1623
  about: drama
hamlet:
  title: Hamlet
  by: =shakespeare
  date: c.1600
  about: drama
  place: Denmark
  in: =first-folio
the-tempest:
  title: The Tempest
  by: =shakespeare
  date: c.1611
  about: drama | sea
  in: =first-folio
micrographia:
  title: Micrographia
  by: Robert Hooke
  publisher: Royal Society
  date: 1665
  about: animals | botany | physics
principia:
  title: Philosophiæ Naturalis Principia Mathematica @la
  by: =newton
  publisher: Royal Society
  date: 5 July 1687
  about: physics | mathematics | astronomy
  language: Latin
opticks:
  title: Opticks
  by: =newton
  date: 1704
  about: physics
metamorphosis-insectorum:
  title: Metamorphosis insectorum Surinamensium @la
  by: Maria Sibylla Merian
  date: 1705
  about: animals | botany | flowers
  language: Latin | Dutch
  place: Suriname
encyclopedie:
  title: Encyclopédie @fr
  by: Denis Diderot (as editor) | Jean le Rond d'Alembert (as editor)
  date: 1751–72
  about: philosophy
  language: French
emile:
  title: Émile, ou De l'éducation @fr
  by: Jean-Jacques Rousseau
  date: 1762
  about: philosophy
  language: French
rights-of-woman:
  title: A Vindication of the Rights of Woman
  by: Mary Wollstonecraft
  publisher: Joseph Johnson
  date: 1792
  about: philosophy | politics
faust:
  title: Faust. Eine Tragödie @de
  by: Johann Wolfgang von Goethe
  date: 1808
  about: drama
  language: German
grimms-tales:
  title: Kinder- und Hausmärchen @de | Grimms' Fairy Tales @en
  by: Jacob Grimm | Wilhelm Grimm
  date: 1812–15
  about: fiction | folklore
  language: German
pride-and-prejudice:
  title: Pride and Prejudice
  by: =austen
  publisher: Thomas Egerton
  date: 28 January 1813
  about: fiction | love
  place: England
emma:
  title: Emma
  by: =austen
  publisher: John Murray
  date: December 1815
  about: fiction | love
  place: England
frankenstein:
  title: Frankenstein; or, The Modern Prometheus
  by: Mary Shelley
  date: 1 January 1818
  about: fiction
kalevala:
  title: Kalevala @fi
  by: Elias Lönnrot (as compiler)
  date: 1835
  about: poetry | folklore | mythology
  language: Finnish
moby-dick:
  title: Moby-Dick; or, The Whale
  by: Herman Melville
  date: 1851
  about: fiction | sea | ships | animals
origin-of-species:
  title: On the Origin of Species
  by: =darwin
  publisher: John Murray
  date: 24 November 1859
  about: evolution | animals | botany
voyage-of-the-beagle:
  title: The Voyage of the Beagle
  by: =darwin
  date: 1839
  about: travel | geology | animals
les-miserables:
  title: Les Misérables @fr
  by: Victor Hugo
  date: 1862
  about: fiction | politics
  language: French
  place: Paris
alice-in-wonderland:
  title: Alice's Adventures in Wonderland
  by: Lewis Carroll
  with: John Tenniel (as illustrator)
  publisher: Macmillan
  date: 1865
  about: fiction
war-and-peace:
  title: Война и мир @ru | War and Peace @en
  by: =tolstoy
  date: 1869
  about: fiction | war
  language: Russian
  place: Russia
anna-karenina:
  title: Анна Каренина @ru | Anna Karenina @en
  by: =tolstoy
  date: 1878
  about: fiction | love
  language: Russian
  place: Russia
gitanjali:
  title: গীতাঞ্জলি @bn | Gitanjali @en
  by: রবীন্দ্রনাথ ঠাকুর @bn
  date: 1910
  about: poetry
  language: Bengali
---
_each: {schema: DublinCore, types: dcmitype:Text, type: manuscript, medium: parchment}
codex-sinaiticus:
  title: Codex Sinaiticus
  date: 4th century
  about: religion
  language: Greek
  note: The places are those of its largest part. Other leaves are in Leipzig, St Petersburg and Sinai.
  at: Saint Catherine's Monastery, Sinai [v in {1761..1858}] | St Petersburg [v in {1859..1932}] | British Museum [v in {1933..1972}] | British Library [v in {1973..now}]
book-of-kells:
  title: Book of Kells @en | Leabhar Cheanannais @ga
  date: c.800
  about: religion
  language: Latin
  at: Abbey of Kells [v in {1007..1653}] | Trinity College Dublin [v in {1661..now}]
lindisfarne-gospels:
  title: Lindisfarne Gospels
  by: Eadfrith (as scribe)
  date: c.715
  about: religion
  language: Latin | Old English
  in: =cotton-library
  at: Lindisfarne [v in {721..874}] | Chester-le-Street [v in {883..994}] | British Museum [v in {1753..1972}] | British Library [v in {1973..now}]
beowulf:
  title: Beowulf (Nowell Codex)
  date: c.1000
  about: poetry | mythology
  language: Old English
  in: =cotton-library
  at: British Museum [v in {1753..1972}] | British Library [v in {1973..now}]
magna-carta:
  title: Magna Carta @la
  date: 15 June 1215
  about: law | politics
  language: Latin
  place: England
  in: =cotton-library
  at: British Museum [v in {1753..1972}] | British Library [v in {1973..now}]
codex-regius:
  title: Konungsbók eddukvæða @is | Codex Regius of the Poetic Edda @en
  date: c.1270
  about: poetry | mythology
  language: Old Norse
  at: Royal Library, Copenhagen [v in {1662..1970}] | Árni Magnússon Institute, Reykjavík [v in {1971..now}]
voynich-manuscript:
  title: Voynich manuscript
  date: 15th century
  about: botany | astronomy
  owner: Wilfrid Voynich [v in {1912..1929}] | Ethel Voynich [v in {1930..1959}] | Anne Nill [v in {1960}] | Hans P. Kraus [v in {1961..1968}] | Yale University [v in {1969..now}]
codex-leicester:
  title: Codex Leicester [v in {1719..1979, 1994..now}] | Codex Hammer [v in {1980..1993}]
  by: =leonardo
  date: c.1506–10
  medium: ink on paper
  about: astronomy | geology | physics
  language: Italian
  owner: Coke family, Earls of Leicester [v in {1719..1979}] | Armand Hammer [v in {1980..1989}] | Bill Gates [v in {1994..now}]
---
_each: {schema: DublinCore, types: dcmitype:StillImage, type: map}
hereford-mappa-mundi:
  title: Hereford Mappa Mundi
  date: c.1300
  medium: parchment
  about: geography | religion
  language: Latin
  at: Hereford Cathedral
waldseemuller-map:
  title: Universalis Cosmographia @la
  by: Martin Waldseemüller
  date: 1507
  medium: woodblock print
  about: geography | travel
  language: Latin
  note: The first map to use the name America. One copy survives.
  at: Wolfegg Castle [v in {1901..2000}] | Library of Congress [v in {2001..now}]
mercator-world-map:
  title: Nova et Aucta Orbis Terrae Descriptio @la
  by: Gerardus Mercator
  date: 1569
  medium: engraving
  about: geography | sea
  language: Latin
ino-map:
  title: 大日本沿海輿地全図 @ja | Complete Map of the Coasts of Japan @en
  by: 伊能忠敬 @ja
  date: 1821
  about: geography | sea
  language: Japanese
  place: Japan
  note: 江戸時代の測量による日本の地図。 @ja
cholera-map:
  title: Map of the Broad Street cholera outbreak
  by: John Snow
  date: 1854
  about: medicine | geography
  language: English
  place: London
---
_each: {schema: DublinCore, types: dcmitype:Text, type: score}
four-seasons:
  title: Le quattro stagioni @it | The Four Seasons @en
  by: Antonio Vivaldi
  date: 1725
  about: music | winter
brandenburg-concertos:
  title: Brandenburg Concertos
  by: =bach
  date: 24 March 1721
  about: music
st-matthew-passion:
  title: Matthäus-Passion @de | St Matthew Passion @en
  by: =bach
  with: Picander (as librettist)
  date: 1727
  about: music | religion
  language: German
magic-flute:
  title: Die Zauberflöte @de | The Magic Flute @en
  by: Wolfgang Amadeus Mozart
  with: Emanuel Schikaneder (as librettist)
  date: 30 September 1791
  about: music | drama | love
  language: German
ninth-symphony:
  title: Symphony No. 9 in D minor
  by: Ludwig van Beethoven
  with: Friedrich Schiller (as poet)
  date: 1822–24
  about: music
  language: German
swan-lake:
  title: Лебединое озеро @ru | Swan Lake @en
  by: Пётр Чайковский @ru
  date: 1875–76
  about: music | love
