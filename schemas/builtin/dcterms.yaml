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
    definition: Its content in brief.
    refines: [dc:description, dcterms:description]
  dcterms:accessRights:
    label: {en: Access rights, el: Δικαιώματα πρόσβασης}
    definition: Who is allowed to see it.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:RightsStatement]
  dcterms:accrualMethod:
    label: {en: Accrual method, el: Μέθοδος πρόσκτησης}
    definition: How new items reach the collection.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:MethodOfAccrual]
  dcterms:accrualPeriodicity:
    label: {en: Accrual periodicity, el: Συχνότητα πρόσκτησης}
    definition: How often the collection grows.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Frequency]
  dcterms:accrualPolicy:
    label: {en: Accrual policy, el: Πολιτική πρόσκτησης}
    definition: The rules for taking in new items.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Policy]
  dcterms:alternative:
    label: {en: Alternative title, el: Εναλλακτικός τίτλος}
    definition: Another name that it goes by.
    refines: [dc:title, dcterms:title]
    range: [rdfs:Literal]
  dcterms:audience:
    label: {en: Audience, el: Κοινό}
    definition: The people it is meant for.
    range_hints: [dcterms:AgentClass]
  dcterms:available:
    label: {en: Date available, el: Ημερομηνία διάθεσης}
    definition: When it could, or can, be had.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:bibliographicCitation:
    label: {en: Bibliographic citation, el: Βιβλιογραφική παραπομπή}
    definition: How to cite it.
    refines: [dc:identifier, dcterms:identifier]
    range: [rdfs:Literal]
  dcterms:conformsTo:
    label: {en: Conforms to, el: Συμμορφώνεται με}
    definition: A standard that it follows.
    refines: [dc:relation, dcterms:relation]
    range_hints: [dcterms:Standard]
  dcterms:created:
    label: {en: Date created, el: Ημερομηνία δημιουργίας}
    definition: When it was made.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateAccepted:
    label: {en: Date accepted, el: Ημερομηνία αποδοχής}
    definition: When a journal or university took it.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateCopyrighted:
    label: {en: Date copyrighted, el: Ημερομηνία κατοχύρωσης}
    definition: When its copyright began.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateSubmitted:
    label: {en: Date submitted, el: Ημερομηνία υποβολής}
    definition: When it was handed in.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:educationLevel:
    label: {en: Audience education level, el: Εκπαιδευτικό επίπεδο κοινού}
    definition: The stage of schooling that it suits.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:extent:
    label: {en: Extent, el: Έκταση}
    definition: How large or how long it is.
    refines: [dc:format, dcterms:format]
    range_hints: [dcterms:SizeOrDuration]
  dcterms:hasFormat:
    label: {en: Has format, el: Διατίθεται και ως}
    definition: A later copy of it in another form.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasPart:
    label: {en: Has part, el: Έχει ως μέρος}
    definition: Something that it contains.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasVersion:
    label: {en: Has version, el: Έχει ως έκδοση}
    definition: An edition or adaptation of it.
    refines: [dc:relation, dcterms:relation]
  dcterms:instructionalMethod:
    label: {en: Instructional method, el: Διδακτική μέθοδος}
    definition: The way of teaching that it serves.
    range_hints: [dcterms:MethodOfInstruction]
  dcterms:isFormatOf:
    label: {en: Is format of, el: Είναι άλλη μορφή του}
    definition: The earlier thing of which this is a copy in another form.
    refines: [dc:relation, dcterms:relation]
  dcterms:isPartOf:
    label: {en: Is part of, el: Είναι μέρος του}
    definition: The whole that it belongs to.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReferencedBy:
    label: {en: Is referenced by, el: Αναφέρεται από}
    definition: Something that cites or mentions it.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReplacedBy:
    label: {en: Is replaced by, el: Αντικαθίσταται από}
    definition: What has taken its place.
    refines: [dc:relation, dcterms:relation]
  dcterms:isRequiredBy:
    label: {en: Is required by, el: Απαιτείται από}
    definition: Something that cannot do without it.
    refines: [dc:relation, dcterms:relation]
  dcterms:issued:
    label: {en: Date issued, el: Ημερομηνία έκδοσης}
    definition: When it was published.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:isVersionOf:
    label: {en: Is version of, el: Είναι έκδοση του}
    definition: The work of which this is an edition or adaptation.
    refines: [dc:relation, dcterms:relation]
  dcterms:license:
    label: {en: License, el: Άδεια χρήσης}
    definition: The terms on which it may be used.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:LicenseDocument]
  dcterms:mediator:
    label: {en: Mediator, el: Διαμεσολαβητής}
    definition: Who passes it on to its audience, such as a teacher.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:medium:
    label: {en: Medium, el: Υλικό}
    definition: What it is made of or carried on.
    refines: [dc:format, dcterms:format]
    domain_hints: [dcterms:PhysicalResource]
    range_hints: [dcterms:PhysicalMedium]
  dcterms:modified:
    label: {en: Date modified, el: Ημερομηνία τροποποίησης}
    definition: When it was last altered.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:provenance:
    label: {en: Provenance, el: Προέλευση}
    definition: Who has owned and kept it.
    range_hints: [dcterms:ProvenanceStatement]
  dcterms:references:
    label: {en: References, el: Παραπέμπει σε}
    definition: Something that it cites or mentions.
    refines: [dc:relation, dcterms:relation]
  dcterms:replaces:
    label: {en: Replaces, el: Αντικαθιστά}
    definition: What it has taken the place of.
    refines: [dc:relation, dcterms:relation]
  dcterms:requires:
    label: {en: Requires, el: Απαιτεί}
    definition: Something that it cannot do without.
    refines: [dc:relation, dcterms:relation]
  dcterms:rightsHolder:
    label: {en: Rights holder, el: Κάτοχος δικαιωμάτων}
    definition: Who controls its rights.
    range_hints: [dcterms:Agent]
  dcterms:spatial:
    label: {en: Spatial coverage, el: Χωρική κάλυψη}
    definition: The place that it concerns.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:Location]
  dcterms:tableOfContents:
    label: {en: Table of contents, el: Πίνακας περιεχομένων}
    definition: The list of its sections.
    refines: [dc:description, dcterms:description]
  dcterms:temporal:
    label: {en: Temporal coverage, el: Χρονική κάλυψη}
    definition: The period that it concerns.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:PeriodOfTime]
  dcterms:valid:
    label: {en: Date valid, el: Περίοδος ισχύος}
    definition: The time during which it is in force.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
classes:
  dcterms:Agent:
    label: {en: Agent, el: Πρόσωπο ή φορέας}
    definition: Someone or something that can act.
  dcterms:AgentClass:
    label: {en: Agent class, el: Κατηγορία προσώπων ή φορέων}
    definition: A sort of people, such as pupils.
    parents: [rdfs:Class]
  dcterms:BibliographicResource:
    label: {en: Bibliographic resource, el: Βιβλιογραφικός πόρος}
    definition: Anything that could be cited as reading.
  dcterms:FileFormat:
    label: {en: File format, el: Μορφότυπος αρχείου}
    definition: A way of encoding a computer file.
    parents: [dcterms:MediaType]
  dcterms:Frequency:
    label: {en: Frequency, el: Συχνότητα}
    definition: How often something recurs.
  dcterms:Jurisdiction:
    label: {en: Jurisdiction, el: Δικαιοδοσία}
    definition: The reach of a court or government.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LicenseDocument:
    label: {en: License document, el: Κείμενο άδειας χρήσης}
    definition: A text that grants permission.
    parents: [dcterms:RightsStatement]
  dcterms:LinguisticSystem:
    label: {en: Linguistic system, el: Γλωσσικό σύστημα}
    definition: A language, spoken, written or signed.
  dcterms:Location:
    label: {en: Location, el: Τοποθεσία}
    definition: A place.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LocationPeriodOrJurisdiction:
    label: {en: "Location, period, or jurisdiction", el: "Τοποθεσία, περίοδος ή δικαιοδοσία"}
    definition: A place, a period or the reach of an authority.
  dcterms:MediaType:
    label: {en: Media type, el: Τύπος μέσου}
    definition: A file type or a physical carrier.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:MediaTypeOrExtent:
    label: {en: Media type or extent, el: Τύπος μέσου ή έκταση}
    definition: A file type, a carrier, or a size.
  dcterms:MethodOfAccrual:
    label: {en: Method of accrual, el: Μέθοδος πρόσκτησης}
    definition: A way in which a collection grows.
  dcterms:MethodOfInstruction:
    label: {en: Method of instruction, el: Μέθοδος διδασκαλίας}
    definition: A way of teaching.
  dcterms:PeriodOfTime:
    label: {en: Period of time, el: Χρονική περίοδος}
    definition: A stretch of time, named or dated.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:PhysicalMedium:
    label: {en: Physical medium, el: Υλικό μέσο}
    definition: A material, such as paper or canvas.
    parents: [dcterms:MediaType]
  dcterms:PhysicalResource:
    label: {en: Physical resource, el: Υλικός πόρος}
    definition: Something that can be touched.
  dcterms:Policy:
    label: {en: Policy, el: Πολιτική}
    definition: Rules that an institution sets itself.
  dcterms:ProvenanceStatement:
    label: {en: Provenance statement, el: Δήλωση προέλευσης}
    definition: An account of who owned and kept something.
  dcterms:RightsStatement:
    label: {en: Rights statement, el: Δήλωση δικαιωμάτων}
    definition: An account of who may use something, and how.
  dcterms:SizeOrDuration:
    label: {en: Size or duration, el: Μέγεθος ή διάρκεια}
    definition: A measure of length, count or time.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:Standard:
    label: {en: Standard, el: Πρότυπο}
    definition: An agreed specification.
  dcmitype:Collection:
    label: {en: Collection, el: Συλλογή}
    definition: Things gathered and described as one.
  dcmitype:Dataset:
    label: {en: Dataset, el: Σύνολο δεδομένων}
    definition: Data arranged for a program to read.
  dcmitype:Event:
    label: {en: Event, el: Γεγονός}
    definition: Something that took place.
  dcmitype:Image:
    label: {en: Image, el: Εικόνα}
    definition: Any picture, still or moving.
  dcmitype:InteractiveResource:
    label: {en: Interactive resource, el: Διαδραστικός πόρος}
    definition: Something that responds to its user.
  dcmitype:MovingImage:
    label: {en: Moving image, el: Κινούμενη εικόνα}
    definition: A film, video or animation.
    parents: [dcmitype:Image]
  dcmitype:PhysicalObject:
    label: {en: Physical object, el: Φυσικό αντικείμενο}
    definition: A solid thing, such as a tool or a statue.
  dcmitype:Service:
    label: {en: Service, el: Υπηρεσία}
    definition: A facility that does something for its users.
  dcmitype:Software:
    label: {en: Software, el: Λογισμικό}
    definition: A computer program.
  dcmitype:Sound:
    label: {en: Sound, el: Ήχος}
    definition: Something to listen to.
  dcmitype:StillImage:
    label: {en: Still image, el: Στατική εικόνα}
    definition: A painting, drawing, print, map or photograph.
    parents: [dcmitype:Image]
  dcmitype:Text:
    label: {en: Text, el: Κείμενο}
    definition: Something to read.
