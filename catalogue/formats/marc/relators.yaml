# The commoner codes of the MARC relator list. Any other code is kept as it is.
codes:
  abr: abridger
  act: actor
  adp: adapter
  aft: author of afterword
  anm: animator
  ann: annotator
  ant: bibliographic antecedent
  arc: architect
  arr: arranger
  art: artist
  asn: associated name
  att: attributed name
  auc: auctioneer
  aui: author of introduction
  aus: screenwriter
  aut: author
  bdd: binding designer
  bkd: book designer
  bnd: binder
  bsl: bookseller
  ccp: conceptor
  chr: choreographer
  cli: client
  cll: calligrapher
  clr: colorist
  clt: collotyper
  cmm: commentator
  cmp: composer
  cnd: conductor
  cng: cinematographer
  col: collector
  com: compiler
  con: conservator
  cov: cover designer
  cph: copyright holder
  cre: creator
  crp: correspondent
  crr: corrector
  csl: consultant
  cst: costume designer
  ctb: contributor
  ctg: cartographer
  cur: curator
  cwt: commentator for written text
  dgg: degree granting institution
  dgs: degree supervisor
  dis: dissertant
  dln: delineator
  dnc: dancer
  dnr: donor
  dpc: depicted
  dpt: depositor
  drm: draftsman
  drt: director
  dsr: designer
  dst: distributor
  dte: dedicatee
  dto: dedicator
  dub: dubious author
  edc: editor of compilation
  edt: editor
  egr: engraver
  eng: engineer
  etr: etcher
  fmk: filmmaker
  fmo: former owner
  fnd: funder
  his: host institution
  hnr: honoree
  hst: host
  ill: illustrator
  ilu: illuminator
  ins: inscriber
  inv: inventor
  isb: issuing body
  itr: instrumentalist
  ive: interviewee
  ivr: interviewer
  lbt: librettist
  lse: licensee
  ltg: lithographer
  lyr: lyricist
  mfr: manufacturer
  mod: moderator
  mus: musician
  nrt: narrator
  org: originator
  orm: organizer
  oth: other
  own: owner
  pat: patron
  pbl: publisher
  pht: photographer
  prf: performer
  prg: programmer
  prm: printmaker
  pro: producer
  prt: printer
  rcp: addressee
  red: redaktor
  res: researcher
  rev: reviewer
  rps: repository
  rsp: respondent
  scl: sculptor
  scr: scribe
  sec: secretary
  sgn: signer
  sng: singer
  spk: speaker
  spn: sponsor
  srv: surveyor
  stl: storyteller
  ths: thesis advisor
  trc: transcriber
  trl: translator
  tyg: typographer
  vdg: videographer
  wac: writer of added commentary
  wam: writer of accompanying material
  wat: writer of added text
  wdc: woodcutter
  wde: wood engraver
  win: writer of introduction
  wit: witness
  wpr: writer of preface
  wst: writer of supplementary textual content
abbreviations: {ed: editor, eds: editor, comp: compiler, illus: illustrator, tr: translator,
  trans: translator, joint author: author, jt. auth: author, joint ed: editor}
creative: [architect, artist, author, cartographer, choreographer, composer, creator, designer,
  dissertant, filmmaker, inventor, originator, photographer, sculptor]
