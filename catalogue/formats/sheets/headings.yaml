# What the headings of spreadsheets mean. Case, accents, spaces, punctuation and a plural "s" make
# no difference. The names of Dublin Core's own terms need no entry.
synonyms:
  dc:title: [object title, item title, main title, titre, titel, titulo, titolo, τίτλος, название, заглавие]
  dcterms:alternative: [alternative title, alternate title, other title, variant title, subtitle]
  dc:creator: [artist, artist name, artist display name, author, maker, photographer, creator name,
    composer, contributor author, auteur, autor, autore, createur, künstler, urheber, δημιουργός, автор]
  dc:contributor: [editor, translator, illustrator]
  dc:subject: [keyword, tag, topic, theme, subject heading, subject term, subject access point,
    sujet, mots clés, schlagwort, schlagwörter, materia, tema, soggetto, θέμα, тема]
  dc:description: [summary, brief description, object description, beschreibung, descripción,
    descrizione, beschrijving, περιγραφή, описание]
  dc:date: [date text, display date, object date, date made, production date, dating, event date,
    dates of existence, datum, datierung, fecha, χρονολογία, дата]
  dc:type: [classification, object type, object name, item type, work type, genre, genre access point,
    typ, tipo, τύπος]
  dc:publisher: [éditeur, verlag, editorial, uitgever]
  dc:language: [lang, langue, sprache, idioma, lingua, taal, γλώσσα, язык]
  dc:rights: [copyright, rights statement, standardized rights, droits, rechte, derechos]
  dc:identifier: [id, object id, record id, item id, legacy id, acno, accession number, accession no,
    object number, inventory number, inventory no, catalogue number, catalog number, reference code,
    call number, shelfmark, isbn, issn, doi, handle, identifier uri, identifiant, inventarnummer, cote]
  dcterms:medium: [material, materials and techniques, matériaux]
  dcterms:extent: [dimension, measurement, maße, abmessungen]
  dcterms:spatial: [place, spatial coverage, place access point, lieu, ort, lugar, τόπος]
  dcterms:temporal: [temporal coverage]
  dcterms:license: [licence]
  dcterms:issued: [date issued, publication date, date published, publication year]
  dcterms:isPartOf: [parent, parent id, parent key, parent identifier, part of, member of,
    collection identifier]
  foaf:page: [url, link, web page, website, permalink, reference url, object url, record url, link resource]
  foaf:thumbnail: [thumbnail, thumbnail url, thumb, image thumb]
  foaf:depiction: [image, image url, picture, photo, image small]
  isadg:levelOfDescription: [level of description]
  isadg:scopeAndContent: [scope and content]
  isadg:extentAndMedium: [extent and medium]
  isadg:archivalHistory: [archival history]
  isadg:accruals: [accruals]
  isadg:findingAids: [finding aids]
  isadg:locationOfOriginals: [location of originals]
  isadg:locationOfCopies: [location of copies]
  isadg:relatedUnitsOfDescription: [related units of description]
  record.public: [public, is public]

# These apply only if no other column gives the attribute, or the one that it refines: beside
# "date", "date created" is usually the day on which the row was typed.
fallbacks:
  dc:title: [name, full name, display name, label, caption, authorized form of name, nom, nombre]
  dc:creator: [event actor]
  dc:date: [year, année, jahr, año, anno, έτος, год]
  dcterms:created: [date created, creation date, date of creation]

# Columns that may tell rows apart, best first.
keys: [id, key, record id, object id, item id, legacy id, identifier, dc identifier,
  dcterms identifier, dublin core identifier, uuid, pid, acno, accession number, accession no,
  object number, inventory number, inventory no, catalogue number, catalog number, reference code,
  identifiant, inventarnummer]
# These are taken only if every row has a value of its own.
lesser keys: [ref, reference, code, slug, handle, doi, barcode, uri, permalink, file name, cote]
