# The Greek is machine-made.
schema:
  name: DublinCore
  label: Dublin Core
  definition:
    en: Fifteen broad attributes that can describe almost anything.
    el: Δεκαπέντε γενικές ιδιότητες που μπορούν να περιγράψουν σχεδόν οτιδήποτε.
attributes:
  dc:title:
    label: {en: Title, el: Τίτλος}
    definition:
      en: What the thing is called.
      el: Πώς ονομάζεται.
  dc:creator:
    label: {en: Creator, el: Δημιουργός}
    definition:
      en: The person or body chiefly behind it.
      el: Το πρόσωπο ή ο φορέας που κυρίως το δημιούργησε.
  dc:subject:
    label: {en: Subject, el: Θέμα}
    definition:
      en: What it is about.
      el: Τι πραγματεύεται.
  dc:description:
    label: {en: Description, el: Περιγραφή}
    definition:
      en: Free text that tells a reader about it.
      el: Ελεύθερο κείμενο που το παρουσιάζει στον αναγνώστη.
  dc:publisher:
    label: {en: Publisher, el: Εκδότης}
    definition:
      en: Who issued it.
      el: Ποιος το εξέδωσε.
  dc:contributor:
    label: {en: Contributor, el: Συντελεστής}
    definition:
      en: Someone who had a lesser hand in it.
      el: Κάποιος που συνέβαλε σε μικρότερο βαθμό.
  dc:date:
    label: {en: Date, el: Ημερομηνία}
    definition:
      en: "When something happened to it: its making, its issue, or another event."
      el: "Πότε του συνέβη κάτι: η δημιουργία του, η έκδοσή του ή άλλο γεγονός."
  dc:type:
    label: {en: Type, el: Τύπος}
    definition:
      en: What kind of thing it is.
      el: Τι είδους πράγμα είναι.
  dc:format:
    label: {en: Format, el: Μορφότυπος}
    definition:
      en: Its material, size or file type.
      el: Το υλικό, το μέγεθος ή ο τύπος αρχείου του.
  dc:identifier:
    label: {en: Identifier, el: Αναγνωριστικό}
    definition:
      en: A number, code or address that picks it out.
      el: Αριθμός, κωδικός ή διεύθυνση που το προσδιορίζει.
  dc:source:
    label: {en: Source, el: Πηγή}
    definition:
      en: What it was copied or derived from.
      el: Από τι αντιγράφηκε ή προήλθε.
  dc:language:
    label: {en: Language, el: Γλώσσα}
    definition:
      en: The language it is written or spoken in.
      el: Η γλώσσα του γραπτού ή προφορικού του λόγου.
  dc:relation:
    label: {en: Relation, el: Σχέση}
    definition:
      en: Something else that it is connected with.
      el: Κάτι άλλο με το οποίο συνδέεται.
  dc:coverage:
    label: {en: Coverage, el: Κάλυψη}
    definition:
      en: The place or period that it concerns.
      el: Ο τόπος ή η περίοδος που αφορά.
  dc:rights:
    label: {en: Rights, el: Δικαιώματα}
    definition:
      en: Who may do what with it.
      el: Ποιος επιτρέπεται να κάνει τι με αυτό.
