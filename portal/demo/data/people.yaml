# Supporting records: others link to them, and they stay out of ordinary results.
_short: {name: foaf:name, also: skos:altLabel, note: dc:description}
_each: {types: foaf:Person, listed: no}
austen: {name: Jane Austen, note: English novelist (1775–1817)}
bach: {name: Johann Sebastian Bach, note: German composer (1685–1750)}
botticelli: {name: Sandro Botticelli, note: Florentine painter (c.1445–1510)}
bruegel: {name: Pieter Bruegel the Elder, also: Brueghel, note: Flemish painter (died 1569)}
dante: {name: Dante Alighieri, note: Florentine poet (c.1265–1321)}
darwin: {name: Charles Darwin, note: English naturalist (1809–1882)}
durer: {name: Albrecht Dürer, note: German painter and printmaker (1471–1528)}
hokusai: {name: Katsushika Hokusai, also: 葛飾北斎 @ja, note: Japanese printmaker (1760–1849)}
homer: {name: Homer, also: Ὅμηρος @grc, note: The poet to whom the Greeks ascribed their two great epics}
leonardo: {name: Leonardo da Vinci, note: Italian painter and engineer (1452–1519)}
michelangelo: {name: Michelangelo Buonarroti, note: Italian sculptor and painter (1475–1564)}
newton: {name: Isaac Newton, note: English mathematician and physicist (1642–1727)}
rembrandt: {name: Rembrandt van Rijn, note: Dutch painter (1606–1669)}
shakespeare: {name: William Shakespeare, note: English playwright (1564–1616)}
tolstoy: {name: Leo Tolstoy, also: Лев Толстой @ru, note: Russian novelist (1828–1910)}
turner: {name: J. M. W. Turner, also: Joseph Mallord William Turner, note: English painter (1775–1851)}
van-gogh: {name: Vincent van Gogh, note: Dutch painter (1853–1890)}
vermeer: {name: Johannes Vermeer, note: Dutch painter (1632–1675)}
