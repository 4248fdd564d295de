# Where a work was and who owned it are part of its history, so they vary along v.
_short: {title: dcterms:title, also: dcterms:alternative, by: dcterms:creator, date: dcterms:created, medium: dcterms:medium, about: dcterms:subject, place: dcterms:spatial, note: dcterms:description, type: dcterms:type, at: cld:isLocatedAt, owner: marcrel:OWN, in: dcterms:isPartOf, source: dcterms:source}
_each: {schema: DCTerms, types: dcmitype:StillImage, type: painting, medium: oil on canvas}
mona-lisa:
  title: Mona Lisa
  also: La Gioconda @it | La Joconde @fr
  by: =leonardo
  date: c.1503–19
  medium: oil on panel
  about: portrait | landscape
  note: Stolen from the Louvre in 1911 by Vincenzo Peruggia, who kept it in his lodgings for two years. It spent the Second World War in a series of country refuges.
  at: Palace of Fontainebleau [v in {1550..1680}] | Palace of Versailles [v in {1695..1796}] | Tuileries Palace [v in {1800..1803}] | Louvre [v in {1797..1799, 1804..1911-08-20, 1914..1938, 1945..now}] | Vincenzo Peruggia's lodgings, Paris [v in {1911-08-21..1913-11}]
  owner: French crown [v in {1518..1791}] | French state [v in {1792..now}]
lady-with-an-ermine:
  title: Lady with an Ermine
  also: Dama z gronostajem @pl
  by: =leonardo
  date: c.1489–91
  medium: oil on panel
  about: portrait | animals
  owner: Czartoryski family [v in {1800..2015}] | Polish state [v in {2016..now}]
last-supper:
  title: The Last Supper
  also: Il Cenacolo @it
  by: =leonardo
  date: c.1495–98
  medium: tempera on plaster
  about: religion
  at: Santa Maria delle Grazie, Milan
birth-of-venus:
  title: The Birth of Venus
  also: Nascita di Venere @it
  by: =botticelli
  date: c.1485
  medium: tempera on canvas
  about: mythology | sea
  at: Villa di Castello [v in {1550..1814}] | Uffizi [v in {1815..now}]
primavera:
  title: Primavera
  by: =botticelli
  date: c.1480
  medium: tempera on panel
  about: mythology | flowers
  at: Uffizi [v in {1919..now}]
sistine-ceiling:
  title: Sistine Chapel ceiling
  by: =michelangelo
  date: 1508–12
  medium: fresco
  about: religion
  at: Vatican
creation-of-adam:
  title: The Creation of Adam
  by: =michelangelo
  date: c.1511
  medium: fresco
  about: religion
  in: =sistine-ceiling
  at: Vatican
school-of-athens:
  title: The School of Athens
  also: Scuola di Atene @it
  by: Raphael
  date: 1509–11
  medium: fresco
  about: philosophy | architecture
  place: Athens
  at: Vatican
sistine-madonna:
  title: Sistine Madonna
  by: Raphael
  date: 1512–13
  about: religion
  at: San Sisto, Piacenza [v in {1514..1753}] | Gemäldegalerie, Dresden [v in {1754..1938, 1956..now}] | Pushkin Museum, Moscow [v in {1945..1954}]
wedding-at-cana:
  title: The Wedding at Cana
  by: Paolo Veronese
  date: 1562–63
  about: religion | music | architecture
  at: San Giorgio Maggiore, Venice [v in {1563..1796}] | Louvre [v in {1798..now}]
arnolfini-portrait:
  title: The Arnolfini Portrait
  by: Jan van Eyck
  date: 1434
  medium: oil on panel
  about: portrait | daily life
  owner: Margaret of Austria [v in {1516..1529}] | Mary of Hungary [v in {1530..1557}] | Spanish crown [v in {1558..1794}] | James Hay [v in {1816..1841}]
  at: National Gallery, London [v in {1842..now}]
garden-of-earthly-delights:
  title: The Garden of Earthly Delights
  by: Hieronymus Bosch
  date: c.1490–1510
  medium: oil on panel
  about: religion | animals
  at: El Escorial [v in {1593..1932}] | Prado [v in {1939..now}]
hunters-in-the-snow:
  title: The Hunters in the Snow
  also: Jagers in de sneeuw @nl
  by: =bruegel
  date: 1565
  medium: oil on panel
  about: landscape | winter | daily life
  at: Kunsthistorisches Museum, Vienna [v in {1891..now}]
tower-of-babel:
  title: The Tower of Babel
  by: =bruegel
  date: 1563
  medium: oil on panel
  about: religion | architecture
  at: Kunsthistorisches Museum, Vienna [v in {1891..now}]
the-ambassadors:
  title: The Ambassadors
  by: Hans Holbein the Younger
  date: 1533
  medium: oil on panel
  about: portrait | astronomy | music
  at: Longford Castle [v in {1809..1889}] | National Gallery, London [v in {1890..now}]
judith-and-holofernes:
  title: Judith Beheading Holofernes
  by: Artemisia Gentileschi
  date: c.1620
  about: religion
  at: Uffizi [v in {1774..now}]
night-watch:
  title: The Night Watch
  also: De Nachtwacht @nl
  by: =rembrandt
  date: 1642
  about: portrait | war
  place: Amsterdam
  note: Trimmed on all sides in 1715 to fit its place in the town hall.
  at: Kloveniersdoelen, Amsterdam [v in {1642..1714}] | Amsterdam Town Hall [v in {1715..1814}] | Trippenhuis, Amsterdam [v in {1817..1884}] | Rijksmuseum [v in {1885..1938, 1945..now}]
  owner: City of Amsterdam [v in {1715..now}]
anatomy-lesson:
  title: The Anatomy Lesson of Dr Nicolaes Tulp
  by: =rembrandt
  date: 1632
  about: portrait | anatomy
  place: Amsterdam
  at: Waag, Amsterdam [v in {1691..1827}] | Mauritshuis [v in {1828..now}]
girl-with-a-pearl-earring:
  title: Girl with a Pearl Earring
  also: Meisje met de parel @nl
  by: =vermeer
  date: c.1665
  about: portrait
  owner: Arnoldus des Tombe [v in {1881..1902}]
  at: Mauritshuis [v in {1903..now}]
the-milkmaid:
  title: The Milkmaid
  also: Het melkmeisje @nl
  by: =vermeer
  date: c.1660
  about: daily life
  at: Rijksmuseum [v in {1908..now}]
view-of-delft:
  title: View of Delft
  by: =vermeer
  date: c.1660–61
  about: landscape | architecture
  place: Delft
  at: Mauritshuis [v in {1822..now}]
las-meninas:
  title: Las Meninas @es
  by: Diego Velázquez
  date: 1656
  about: portrait
  place: Madrid
  at: Royal Alcázar of Madrid [v in {1656..1733}] | Prado [v in {1819..now}]
third-of-may:
  title: The Third of May 1808
  also: El tres de mayo de 1808 en Madrid @es
  by: Francisco Goya
  date: 1814
  about: war
  place: Madrid
  at: Prado [v in {1834..now}]
raft-of-the-medusa:
  title: The Raft of the Medusa
  also: Le Radeau de la Méduse @fr
  by: Théodore Géricault
  date: 1818–19
  about: sea | ships
  at: Louvre [v in {1824..now}]
liberty-leading-the-people:
  title: Liberty Leading the People
  also: La Liberté guidant le peuple @fr
  by: Eugène Delacroix
  date: 1830
  about: war | politics
  place: Paris
  at: Louvre [v in {1874..now}]
wanderer-above-the-sea-of-fog:
  title: Wanderer above the Sea of Fog
  also: Der Wanderer über dem Nebelmeer @de
  by: Caspar David Friedrich
  date: c.1818
  about: landscape | mountains
  at: Hamburger Kunsthalle [v in {1970..now}]
hay-wain:
  title: The Hay Wain
  by: John Constable
  date: 1821
  about: landscape | daily life
  at: National Gallery, London [v in {1886..now}]
fighting-temeraire:
  title: The Fighting Temeraire
  by: =turner
  date: 1839
  about: ships | sea
  place: London
  in: =turner-bequest
  at: National Gallery, London [v in {1856..now}]
rain-steam-and-speed:
  title: Rain, Steam and Speed
  by: =turner
  date: 1844
  about: landscape | travel
  in: =turner-bequest
  at: National Gallery, London [v in {1856..now}]
olympia:
  title: Olympia
  by: Édouard Manet
  date: 1863
  about: portrait
  at: Musée du Luxembourg [v in {1890..1906}] | Louvre [v in {1907..1946}] | Jeu de Paume [v in {1947..1985}] | Musée d'Orsay [v in {1986..now}]
the-cradle:
  title: The Cradle
  also: Le Berceau @fr
  by: Berthe Morisot
  date: 1872
  about: portrait | daily life
  at: Louvre [v in {1930..1946}] | Jeu de Paume [v in {1947..1985}] | Musée d'Orsay [v in {1986..now}]
whistlers-mother:
  title: Arrangement in Grey and Black No. 1
  also: Whistler's Mother
  by: James McNeill Whistler
  date: 1871
  about: portrait
  owner: French state [v in {1891..now}]
  at: Musée d'Orsay [v in {1986..now}]
impression-sunrise:
  title: Impression, Sunrise
  also: Impression, soleil levant @fr
  by: Claude Monet
  date: 1872
  about: sea | ships
  place: Le Havre
  note: Stolen in 1985 and found in Corsica five years later.
  owner: Ernest Hoschedé [v in {1874..1877}] | Georges de Bellio [v in {1878..1893}]
  at: Musée Marmottan [v in {1946..1984, 1991..now}]
starry-night:
  title: The Starry Night
  also: De sterrennacht @nl
  by: =van-gogh
  date: June 1889
  about: landscape | astronomy
  place: Saint-Rémy-de-Provence
  at: Museum of Modern Art, New York [v in {1941..now}]
sunflowers:
  title: Sunflowers
  also: Tournesols @fr
  by: =van-gogh
  date: August 1888
  about: flowers
  owner: Johanna van Gogh-Bonger [v in {1891..1923}]
  at: National Gallery, London [v in {1961..now}]
the-scream:
  title: The Scream
  also: Skrik @no
  by: Edvard Munch
  date: 1893
  medium: tempera and crayon on cardboard
  about: landscape
  place: Oslo
  at: National Gallery, Oslo [v in {1910..2018}] | National Museum, Oslo [v in {2022..now}]
adele-bloch-bauer:
  title: Portrait of Adele Bloch-Bauer I
  by: Gustav Klimt
  date: 1907
  medium: oil and gold on canvas
  about: portrait
  note: Seized under Nazi rule, and returned to the family's heirs in 2006.
  at: Belvedere, Vienna [v in {1941..2005}] | Neue Galerie, New York [v in {2006..now}]
barge-haulers:
  title: Бурлаки на Волге @ru
  also: Barge Haulers on the Volga @en
  by: Илья Репин @ru
  date: 1870–73
  about: daily life | ships
  at: Russian Museum, St Petersburg [v in {1918..now}]
qingming-scroll:
  title: 清明上河圖 @zh
  also: Along the River During the Qingming Festival @en
  by: 張擇端 @zh
  date: 12th century
  medium: ink and colour on silk
  about: daily life | ships | architecture
  at: Palace Museum, Beijing [v in {1953..now}]
---
_each: {schema: DCTerms, types: dcmitype:StillImage, type: print, medium: woodblock print}
thirty-six-views:
  title: 冨嶽三十六景 @ja
  also: Thirty-six Views of Mount Fuji @en
  by: =hokusai
  date: c.1830–32
  about: landscape | mountains
  place: Japan
great-wave:
  title: 神奈川沖浪裏 @ja
  also: The Great Wave off Kanagawa @en
  by: =hokusai
  date: c.1831
  about: sea | ships | mountains
  place: Japan
  in: =thirty-six-views
red-fuji:
  title: 凱風快晴 @ja
  also: Fine Wind, Clear Morning @en
  by: =hokusai
  date: c.1831
  about: landscape | mountains
  place: Japan
  in: =thirty-six-views
sudden-shower:
  title: 大はしあたけの夕立 @ja
  also: Sudden Shower over Shin-Ōhashi Bridge and Atake @en
  by: 歌川広重 @ja
  date: 1857
  about: landscape | daily life
  place: Japan
rhinoceros:
  title: Rhinoceros
  by: =durer
  date: 1515
  about: animals
melencolia:
  title: Melencolia I
  by: =durer
  date: 1514
  medium: engraving
  about: mathematics | philosophy
vitruvian-man:
  title: Vitruvian Man
  by: =leonardo
  type: drawing
  date: c.1490
  medium: ink on paper
  about: anatomy | mathematics
  source: =de-architectura
  at: Gallerie dell'Accademia, Venice [v in {1822..now}]
view-from-the-window:
  title: View from the Window at Le Gras
  by: Nicéphore Niépce
  type: photograph
  date: c.1827
  medium: bitumen on pewter
  about: architecture
  owner: Helmut Gernsheim [v in {1952..1962}] | University of Texas at Austin [v in {1963..now}]
horse-in-motion:
  title: The Horse in Motion
  by: Eadweard Muybridge
  type: photograph
  date: 1878
  medium: albumen print
  about: animals
migrant-mother:
  title: Migrant Mother
  by: Dorothea Lange
  type: photograph
  date: 1936
  medium: nitrate negative
  about: portrait | daily life
  in: =fsa-photographs
  at: Library of Congress [v in {1944..now}]
---
_each: {schema: DCTerms, types: dcmitype:PhysicalObject, type: sculpture, medium: marble}
david:
  title: David
  by: =michelangelo
  date: 1501–04
  about: religion
  at: Piazza della Signoria, Florence [v in {1504..1872}] | Galleria dell'Accademia, Florence [v in {1873..now}]
venus-de-milo:
  title: Venus de Milo
  also: Αφροδίτη της Μήλου @el
  date: 2nd century BC
  about: mythology
  place: Greece
  at: Milos [v in {100 BC..1819}] | Louvre [v in {1821..now}]
winged-victory:
  title: Winged Victory of Samothrace
  also: Νίκη της Σαμοθράκης @el
  date: c.190 BC
  about: mythology | ships
  place: Greece
  at: Samothrace [v in {190 BC..1862}] | Louvre [v in {1864..now}]
parthenon-sculptures:
  title: Parthenon sculptures removed by Lord Elgin
  also: Γλυπτά του Παρθενώνα @el
  date: 447–432 BC
  about: mythology | architecture
  place: Athens
  at: Acropolis of Athens [v in {432 BC..1800}] | British Museum [v in {1817..now}]
horses-of-saint-mark:
  title: Horses of Saint Mark
  medium: gilded copper
  about: animals
  at: Hippodrome of Constantinople [v in {800..1203}] | St Mark's Basilica, Venice [v in {1254..1796, 1815..now}] | Paris [v in {1798..1814}]
nefertiti:
  title: Bust of Nefertiti
  by: Thutmose
  date: c.1345 BC
  medium: limestone and stucco
  about: portrait
  place: Egypt
  at: Amarna [v in {1345 BC..1912}] | Neues Museum, Berlin [v in {1924..1938, 2009..now}] | Wiesbaden [v in {1945..1955}] | West Berlin [v in {1956..1989}]
the-thinker:
  title: The Thinker
  also: Le Penseur @fr
  by: Auguste Rodin
  date: 1904
  medium: bronze
  about: philosophy
  at: Panthéon, Paris [v in {1906..1921}] | Musée Rodin [v in {1922..now}]
rosetta-stone:
  title: Rosetta Stone
  also: حجر رشيد @ar
  type: inscription
  date: 196 BC
  medium: granodiorite
  about: law | religion
  place: Egypt
  at: Egypt [v in {196 BC..1801}] | British Museum [v in {1802..now}]
code-of-hammurabi:
  title: Code of Hammurabi
  type: inscription
  date: c.1750 BC
  medium: basalt
  about: law
  place: Mesopotamia
  at: Susa [v in {1150 BC..1901}] | Louvre [v in {1902..now}]
cyrus-cylinder:
  title: Cyrus Cylinder
  also: استوانه کوروش @fa
  type: inscription
  date: c.539 BC
  medium: clay
  about: politics | religion
  place: Mesopotamia
  at: Babylon [v in {539 BC..1878}] | British Museum [v in {1880..now}]
antikythera-mechanism:
  title: Antikythera mechanism
  also: Μηχανισμός των Αντικυθήρων @el
  type: instrument
  date: 2nd century BC
  medium: bronze
  about: astronomy
  place: Greece
  at: Seabed off Antikythera [v in {60 BC..1900}] | National Archaeological Museum, Athens [v in {1901..now}]
bayeux-tapestry:
  title: Bayeux Tapestry
  also: Tapisserie de Bayeux @fr
  type: textile
  date: 11th century
  medium: wool on linen
  about: war | ships
  place: England
