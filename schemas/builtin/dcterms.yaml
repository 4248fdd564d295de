# The Greek is machine-made.
schema:
  name: DCTerms
  label: {en: DCMI Metadata Terms, el: Όροι μεταδεδομένων DCMI}
  definition:
    en: Dublin Core in finer detail, with ranges, refinements and the DCMI types.
    el: Το Dublin Core σε μεγαλύτερη λεπτομέρεια, με πεδία τιμών, εξειδικεύσεις και τους τύπους DCMI.
attributes:
  dcterms:title:
    label: {en: Title, el: Τίτλος}
    definition:
      en: What the thing is called.
      el: Πώς ονομάζεται.
    refines: [dc:title]
    range: [rdfs:Literal]
  dcterms:creator:
    label: {en: Creator, el: Δημιουργός}
    definition:
      en: The person or body chiefly behind it.
      el: Το πρόσωπο ή ο φορέας που κυρίως το δημιούργησε.
    refines: [dc:creator, dcterms:contributor]
    range_hints: [dcterms:Agent]
  dcterms:subject:
    label: {en: Subject, el: Θέμα}
    definition:
      en: What it is about.
      el: Τι πραγματεύεται.
    refines: [dc:subject]
  dcterms:description:
    label: {en: Description, el: Περιγραφή}
    definition:
      en: Free text that tells a reader about it.
      el: Ελεύθερο κείμενο που το παρουσιάζει στον αναγνώστη.
    refines: [dc:description]
  dcterms:publisher:
    label: {en: Publisher, el: Εκδότης}
    definition:
      en: Who issued it.
      el: Ποιος το εξέδωσε.
    refines: [dc:publisher]
    range_hints: [dcterms:Agent]
  dcterms:contributor:
    label: {en: Contributor, el: Συντελεστής}
    definition:
      en: Someone who had a lesser hand in it.
      el: Κάποιος που συνέβαλε σε μικρότερο βαθμό.
    refines: [dc:contributor]
    range_hints: [dcterms:Agent]
  dcterms:date:
    label: {en: Date, el: Ημερομηνία}
    definition:
      en: "When something happened to it: its making, its issue, or another event."
      el: "Πότε του συνέβη κάτι: η δημιουργία του, η έκδοσή του ή άλλο γεγονός."
    refines: [dc:date]
    range: [rdfs:Literal]
  dcterms:type:
    label: {en: Type, el: Τύπος}
    definition:
      en: What kind of thing it is.
      el: Τι είδους πράγμα είναι.
    refines: [dc:type]
  dcterms:format:
    label: {en: Format, el: Μορφότυπος}
    definition:
      en: Its material, size or file type.
      el: Το υλικό, το μέγεθος ή ο τύπος αρχείου του.
    refines: [dc:format]
    range_hints: [dcterms:Extent, dcterms:MediaType]
  dcterms:identifier:
    label: {en: Identifier, el: Αναγνωριστικό}
    definition:
      en: A number, code or address that picks it out.
      el: Αριθμός, κωδικός ή διεύθυνση που το προσδιορίζει.
    refines: [dc:identifier]
    range: [rdfs:Literal]
  dcterms:source:
    label: {en: Source, el: Πηγή}
    definition:
      en: What it was copied or derived from.
      el: Από τι αντιγράφηκε ή προήλθε.
    refines: [dc:source, dcterms:relation]
  dcterms:language:
    label: {en: Language, el: Γλώσσα}
    definition:
      en: The language it is written or spoken in.
      el: Η γλώσσα του γραπτού ή προφορικού του λόγου.
    refines: [dc:language]
    range_hints: [dcterms:LinguisticSystem]
  dcterms:relation:
    label: {en: Relation, el: Σχέση}
    definition:
      en: Something else that it is connected with.
      el: Κάτι άλλο με το οποίο συνδέεται.
    refines: [dc:relation]
  dcterms:coverage:
    label: {en: Coverage, el: Κάλυψη}
    definition:
      en: The place or period that it concerns.
      el: Ο τόπος ή η περίοδος που αφορά.
    refines: [dc:coverage]
    range_hints: [dcterms:Jurisdiction, dcterms:Location, dcterms:Period]
  dcterms:rights:
    label: {en: Rights, el: Δικαιώματα}
    definition:
      en: Who may do what with it.
      el: Ποιος επιτρέπεται να κάνει τι με αυτό.
    refines: [dc:rights]
    range_hints: [dcterms:RightsStatement]
  dcterms:abstract:
    label: {en: Abstract, el: Περίληψη}
    definition:
      en: Its content in brief.
      el: Το περιεχόμενό του εν συντομία.
    refines: [dc:description, dcterms:description]
  dcterms:accessRights:
    label: {en: Access rights, el: Δικαιώματα πρόσβασης}
    definition:
      en: Who is allowed to see it.
      el: Ποιος επιτρέπεται να το δει.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:RightsStatement]
  dcterms:accrualMethod:
    label: {en: Accrual method, el: Μέθοδος πρόσκτησης}
    definition:
      en: How new items reach the collection.
      el: Πώς φτάνουν νέα τεκμήρια στη συλλογή.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:MethodOfAccrual]
  dcterms:accrualPeriodicity:
    label: {en: Accrual periodicity, el: Συχνότητα πρόσκτησης}
    definition:
      en: How often the collection grows.
      el: Πόσο συχνά εμπλουτίζεται η συλλογή.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Frequency]
  dcterms:accrualPolicy:
    label: {en: Accrual policy, el: Πολιτική πρόσκτησης}
    definition:
      en: The rules for taking in new items.
      el: Οι κανόνες για την απόκτηση νέων τεκμηρίων.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Policy]
  dcterms:alternative:
    label: {en: Alternative title, el: Εναλλακτικός τίτλος}
    definition:
      en: Another name that it goes by.
      el: Άλλο όνομα με το οποίο είναι γνωστό.
    refines: [dc:title, dcterms:title]
    range: [rdfs:Literal]
  dcterms:audience:
    label: {en: Audience, el: Κοινό}
    definition:
      en: The people it is meant for.
      el: Σε ποιους απευθύνεται.
    range_hints: [dcterms:AgentClass]
  dcterms:available:
    label: {en: Date available, el: Ημερομηνία διάθεσης}
    definition:
      en: When it could, or can, be had.
      el: Πότε ήταν ή είναι διαθέσιμο.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:bibliographicCitation:
    label: {en: Bibliographic citation, el: Βιβλιογραφική παραπομπή}
    definition:
      en: How to cite it.
      el: Πώς γίνεται παραπομπή σε αυτό.
    refines: [dc:identifier, dcterms:identifier]
    range: [rdfs:Literal]
  dcterms:conformsTo:
    label: {en: Conforms to, el: Συμμορφώνεται με}
    definition:
      en: A standard that it follows.
      el: Πρότυπο που ακολουθεί.
    refines: [dc:relation, dcterms:relation]
    range_hints: [dcterms:Standard]
  dcterms:created:
    label: {en: Date created, el: Ημερομηνία δημιουργίας}
    definition:
      en: When it was made.
      el: Πότε δημιουργήθηκε.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateAccepted:
    label: {en: Date accepted, el: Ημερομηνία αποδοχής}
    definition:
      en: When a journal or university took it.
      el: Πότε το δέχτηκε ένα περιοδικό ή πανεπιστήμιο.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateCopyrighted:
    label: {en: Date copyrighted, el: Ημερομηνία κατοχύρωσης}
    definition:
      en: When its copyright began.
      el: Πότε κατοχυρώθηκαν τα πνευματικά του δικαιώματα.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateSubmitted:
    label: {en: Date submitted, el: Ημερομηνία υποβολής}
    definition:
      en: When it was handed in.
      el: Πότε υποβλήθηκε.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:educationLevel:
    label: {en: Audience education level, el: Εκπαιδευτικό επίπεδο κοινού}
    definition:
      en: The stage of schooling that it suits.
      el: Η βαθμίδα εκπαίδευσης για την οποία είναι κατάλληλο.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:extent:
    label: {en: Extent, el: Έκταση}
    definition:
      en: How large or how long it is.
      el: Το μέγεθος ή η διάρκειά του.
    refines: [dc:format, dcterms:format]
    range_hints: [dcterms:SizeOrDuration]
  dcterms:hasFormat:
    label: {en: Has format, el: Διατίθεται και ως}
    definition:
      en: A later copy of it in another form.
      el: Μεταγενέστερο αντίγραφό του σε άλλη μορφή.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasPart:
    label: {en: Has part, el: Έχει ως μέρος}
    definition:
      en: Something that it contains.
      el: Κάτι που περιέχει.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasVersion:
    label: {en: Has version, el: Έχει ως έκδοση}
    definition:
      en: An edition or adaptation of it.
      el: Έκδοση ή διασκευή του.
    refines: [dc:relation, dcterms:relation]
  dcterms:instructionalMethod:
    label: {en: Instructional method, el: Διδακτική μέθοδος}
    definition:
      en: The way of teaching that it serves.
      el: Ο τρόπος διδασκαλίας που εξυπηρετεί.
    range_hints: [dcterms:MethodOfInstruction]
  dcterms:isFormatOf:
    label: {en: Is format of, el: Είναι άλλη μορφή του}
    definition:
      en: The earlier thing of which this is a copy in another form.
      el: Το προγενέστερο του οποίου είναι αντίγραφο σε άλλη μορφή.
    refines: [dc:relation, dcterms:relation]
  dcterms:isPartOf:
    label: {en: Is part of, el: Είναι μέρος του}
    definition:
      en: The whole that it belongs to.
      el: Το σύνολο στο οποίο ανήκει.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReferencedBy:
    label: {en: Is referenced by, el: Αναφέρεται από}
    definition:
      en: Something that cites or mentions it.
      el: Κάτι που παραπέμπει ή αναφέρεται σε αυτό.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReplacedBy:
    label: {en: Is replaced by, el: Αντικαθίσταται από}
    definition:
      en: What has taken its place.
      el: Ό,τι έχει πάρει τη θέση του.
    refines: [dc:relation, dcterms:relation]
  dcterms:isRequiredBy:
    label: {en: Is required by, el: Απαιτείται από}
    definition:
      en: Something that cannot do without it.
      el: Κάτι που το χρειάζεται απαραιτήτως.
    refines: [dc:relation, dcterms:relation]
  dcterms:issued:
    label: {en: Date issued, el: Ημερομηνία έκδοσης}
    definition:
      en: When it was published.
      el: Πότε εκδόθηκε.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:isVersionOf:
    label: {en: Is version of, el: Είναι έκδοση του}
    definition:
      en: The work of which this is an edition or adaptation.
      el: Το έργο του οποίου είναι έκδοση ή διασκευή.
    refines: [dc:relation, dcterms:relation]
  dcterms:license:
    label: {en: License, el: Άδεια χρήσης}
    definition:
      en: The terms on which it may be used.
      el: Οι όροι με τους οποίους επιτρέπεται η χρήση του.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:LicenseDocument]
  dcterms:mediator:
    label: {en: Mediator, el: Διαμεσολαβητής}
    definition:
      en: Who passes it on to its audience, such as a teacher.
      el: Ποιος το μεταφέρει στο κοινό του, π.χ. ένας εκπαιδευτικός.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:medium:
    label: {en: Medium, el: Υλικό}
    definition:
      en: What it is made of or carried on.
      el: Από τι είναι φτιαγμένο ή σε τι είναι αποτυπωμένο.
    refines: [dc:format, dcterms:format]
    domain_hints: [dcterms:PhysicalResource]
    range_hints: [dcterms:PhysicalMedium]
  dcterms:modified:
    label: {en: Date modified, el: Ημερομηνία τροποποίησης}
    definition:
      en: When it was last altered.
      el: Πότε τροποποιήθηκε τελευταία φορά.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:provenance:
    label: {en: Provenance, el: Προέλευση}
    definition:
      en: Who has owned and kept it.
      el: Ποιοι το είχαν στην κατοχή και τη φύλαξή τους.
    range_hints: [dcterms:ProvenanceStatement]
  dcterms:references:
    label: {en: References, el: Παραπέμπει σε}
    definition:
      en: Something that it cites or mentions.
      el: Κάτι στο οποίο παραπέμπει ή αναφέρεται.
    refines: [dc:relation, dcterms:relation]
  dcterms:replaces:
    label: {en: Replaces, el: Αντικαθιστά}
    definition:
      en: What it has taken the place of.
      el: Αυτό του οποίου πήρε τη θέση.
    refines: [dc:relation, dcterms:relation]
  dcterms:requires:
    label: {en: Requires, el: Απαιτεί}
    definition:
      en: Something that it cannot do without.
      el: Κάτι που του είναι απαραίτητο.
    refines: [dc:relation, dcterms:relation]
  dcterms:rightsHolder:
    label: {en: Rights holder, el: Κάτοχος δικαιωμάτων}
    definition:
      en: Who controls its rights.
      el: Ποιος ελέγχει τα δικαιώματά του.
    range_hints: [dcterms:Agent]
  dcterms:spatial:
    label: {en: Spatial coverage, el: Χωρική κάλυψη}
    definition:
      en: The place that it concerns.
      el: Ο τόπος που αφορά.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:Location]
  dcterms:tableOfContents:
    label: {en: Table of contents, el: Πίνακας περιεχομένων}
    definition:
      en: The list of its sections.
      el: Η λίστα των ενοτήτων του.
    refines: [dc:description, dcterms:description]
  dcterms:temporal:
    label: {en: Temporal coverage, el: Χρονική κάλυψη}
    definition:
      en: The period that it concerns.
      el: Η περίοδος που αφορά.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:PeriodOfTime]
  dcterms:valid:
    label: {en: Date valid, el: Περίοδος ισχύος}
    definition:
      en: The time during which it is in force.
      el: Το διάστημα κατά το οποίο ισχύει.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
classes:
  dcterms:Agent:
    label: {en: Agent, el: Πρόσωπο ή φορέας}
    definition:
      en: Someone or something that can act.
      el: Κάποιος ή κάτι που μπορεί να ενεργεί.
  dcterms:AgentClass:
    label: {en: Agent class, el: Κατηγορία προσώπων ή φορέων}
    definition:
      en: A sort of people, such as pupils.
      el: Μια κατηγορία ανθρώπων, π.χ. οι μαθητές.
    parents: [rdfs:Class]
  dcterms:BibliographicResource:
    label: {en: Bibliographic resource, el: Βιβλιογραφικός πόρος}
    definition:
      en: Anything that could be cited as reading.
      el: Οτιδήποτε θα μπορούσε να μπει σε βιβλιογραφία.
  dcterms:FileFormat:
    label: {en: File format, el: Μορφότυπος αρχείου}
    definition:
      en: A way of encoding a computer file.
      el: Τρόπος κωδικοποίησης ενός ψηφιακού αρχείου.
    parents: [dcterms:MediaType]
  dcterms:Frequency:
    label: {en: Frequency, el: Συχνότητα}
    definition:
      en: How often something recurs.
      el: Πόσο συχνά επαναλαμβάνεται κάτι.
  dcterms:Jurisdiction:
    label: {en: Jurisdiction, el: Δικαιοδοσία}
    definition:
      en: The reach of a court or government.
      el: Η αρμοδιότητα ενός δικαστηρίου ή μιας κυβέρνησης.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LicenseDocument:
    label: {en: License document, el: Κείμενο άδειας χρήσης}
    definition:
      en: A text that grants permission.
      el: Κείμενο που παραχωρεί άδεια.
    parents: [dcterms:RightsStatement]
  dcterms:LinguisticSystem:
    label: {en: Linguistic system, el: Γλωσσικό σύστημα}
    definition:
      en: A language, spoken, written or signed.
      el: Γλώσσα προφορική, γραπτή ή νοηματική.
  dcterms:Location:
    label: {en: Location, el: Τοποθεσία}
    definition:
      en: A place.
      el: Ένας τόπος.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LocationPeriodOrJurisdiction:
    label: {en: "Location, period, or jurisdiction", el: "Τοποθεσία, περίοδος ή δικαιοδοσία"}
    definition:
      en: A place, a period or the reach of an authority.
      el: Τόπος, περίοδος ή αρμοδιότητα μιας αρχής.
  dcterms:MediaType:
    label: {en: Media type, el: Τύπος μέσου}
    definition:
      en: A file type or a physical carrier.
      el: Τύπος αρχείου ή υλικός φορέας.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:MediaTypeOrExtent:
    label: {en: Media type or extent, el: Τύπος μέσου ή έκταση}
    definition:
      en: A file type, a carrier, or a size.
      el: Τύπος αρχείου, υλικός φορέας ή μέγεθος.
  dcterms:MethodOfAccrual:
    label: {en: Method of accrual, el: Μέθοδος πρόσκτησης}
    definition:
      en: A way in which a collection grows.
      el: Τρόπος με τον οποίο εμπλουτίζεται μια συλλογή.
  dcterms:MethodOfInstruction:
    label: {en: Method of instruction, el: Μέθοδος διδασκαλίας}
    definition:
      en: A way of teaching.
      el: Τρόπος διδασκαλίας.
  dcterms:PeriodOfTime:
    label: {en: Period of time, el: Χρονική περίοδος}
    definition:
      en: A stretch of time, named or dated.
      el: Χρονικό διάστημα, με όνομα ή με χρονολογίες.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:PhysicalMedium:
    label: {en: Physical medium, el: Υλικό μέσο}
    definition:
      en: A material, such as paper or canvas.
      el: Υλικό, όπως χαρτί ή καμβάς.
    parents: [dcterms:MediaType]
  dcterms:PhysicalResource:
    label: {en: Physical resource, el: Υλικός πόρος}
    definition:
      en: Something that can be touched.
      el: Κάτι απτό.
  dcterms:Policy:
    label: {en: Policy, el: Πολιτική}
    definition:
      en: Rules that an institution sets itself.
      el: Κανόνες που θέτει ένας φορέας στον εαυτό του.
  dcterms:ProvenanceStatement:
    label: {en: Provenance statement, el: Δήλωση προέλευσης}
    definition:
      en: An account of who owned and kept something.
      el: Καταγραφή όσων κατείχαν και φύλασσαν κάτι.
  dcterms:RightsStatement:
    label: {en: Rights statement, el: Δήλωση δικαιωμάτων}
    definition:
      en: An account of who may use something, and how.
      el: Δήλωση για το ποιος μπορεί να χρησιμοποιεί κάτι και πώς.
  dcterms:SizeOrDuration:
    label: {en: Size or duration, el: Μέγεθος ή διάρκεια}
    definition:
      en: A measure of length, count or time.
      el: Μέτρο μήκους, πλήθους ή χρόνου.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:Standard:
    label: {en: Standard, el: Πρότυπο}
    definition:
      en: An agreed specification.
      el: Συμφωνημένη προδιαγραφή.
  dcmitype:Collection:
    label: {en: Collection, el: Συλλογή}
    definition:
      en: Things gathered and described as one.
      el: Πράγματα που συγκεντρώθηκαν και περιγράφονται ως ενότητα.
  dcmitype:Dataset:
    label: {en: Dataset, el: Σύνολο δεδομένων}
    definition:
      en: Data arranged for a program to read.
      el: Δεδομένα οργανωμένα ώστε να τα διαβάζει ένα πρόγραμμα.
  dcmitype:Event:
    label: {en: Event, el: Γεγονός}
    definition:
      en: Something that took place.
      el: Κάτι που συνέβη.
  dcmitype:Image:
    label: {en: Image, el: Εικόνα}
    definition:
      en: Any picture, still or moving.
      el: Κάθε εικόνα, στατική ή κινούμενη.
  dcmitype:InteractiveResource:
    label: {en: Interactive resource, el: Διαδραστικός πόρος}
    definition:
      en: Something that responds to its user.
      el: Κάτι που ανταποκρίνεται στον χρήστη του.
  dcmitype:MovingImage:
    label: {en: Moving image, el: Κινούμενη εικόνα}
    definition:
      en: A film, video or animation.
      el: Ταινία, βίντεο ή κινούμενο σχέδιο.
    parents: [dcmitype:Image]
  dcmitype:PhysicalObject:
    label: {en: Physical object, el: Φυσικό αντικείμενο}
    definition:
      en: A solid thing, such as a tool or a statue.
      el: Υλικό πράγμα, όπως ένα εργαλείο ή ένα άγαλμα.
  dcmitype:Service:
    label: {en: Service, el: Υπηρεσία}
    definition:
      en: A facility that does something for its users.
      el: Σύστημα που προσφέρει κάτι στους χρήστες του.
  dcmitype:Software:
    label: {en: Software, el: Λογισμικό}
    definition:
      en: A computer program.
      el: Πρόγραμμα υπολογιστή.
  dcmitype:Sound:
    label: {en: Sound, el: Ήχος}
    definition:
      en: Something to listen to.
      el: Κάτι που ακούγεται.
  dcmitype:StillImage:
    label: {en: Still image, el: Στατική εικόνα}
    definition:
      en: A painting, drawing, print, map or photograph.
      el: Πίνακας, σχέδιο, χαρακτικό, χάρτης ή φωτογραφία.
    parents: [dcmitype:Image]
  dcmitype:Text:
    label: {en: Text, el: Κείμενο}
    definition:
      en: Something to read.
      el: Κάτι που διαβάζεται.
