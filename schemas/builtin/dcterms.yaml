schema:
  name: DCTerms
  label: DCMI Metadata Terms
  definition: Dublin Core in finer detail, with ranges, refinements and the DCMI types.
attributes:
  dcterms:title:
    label: Title
    definition: What the thing is called.
    refines: [dc:title]
    range: [rdfs:Literal]
  dcterms:creator:
    label: Creator
    definition: The person or body chiefly behind it.
    refines: [dc:creator, dcterms:contributor]
    range_hints: [dcterms:Agent]
  dcterms:subject:
    label: Subject
    definition: What it is about.
    refines: [dc:subject]
  dcterms:description:
    label: Description
    definition: Free text that tells a reader about it.
    refines: [dc:description]
  dcterms:publisher:
    label: Publisher
    definition: Who issued it.
    refines: [dc:publisher]
    range_hints: [dcterms:Agent]
  dcterms:contributor:
    label: Contributor
    definition: Someone who had a lesser hand in it.
    refines: [dc:contributor]
    range_hints: [dcterms:Agent]
  dcterms:date:
    label: Date
    definition: "When something happened to it: its making, its issue, or another event."
    refines: [dc:date]
    range: [rdfs:Literal]
  dcterms:type:
    label: Type
    definition: What kind of thing it is.
    refines: [dc:type]
  dcterms:format:
    label: Format
    definition: Its material, size or file type.
    refines: [dc:format]
    range_hints: [dcterms:Extent, dcterms:MediaType]
  dcterms:identifier:
    label: Identifier
    definition: A number, code or address that picks it out.
    refines: [dc:identifier]
    range: [rdfs:Literal]
  dcterms:source:
    label: Source
    definition: What it was copied or derived from.
    refines: [dc:source, dcterms:relation]
  dcterms:language:
    label: Language
    definition: The language it is written or spoken in.
    refines: [dc:language]
    range_hints: [dcterms:LinguisticSystem]
  dcterms:relation:
    label: Relation
    definition: Something else that it is connected with.
    refines: [dc:relation]
  dcterms:coverage:
    label: Coverage
    definition: The place or period that it concerns.
    refines: [dc:coverage]
    range_hints: [dcterms:Jurisdiction, dcterms:Location, dcterms:Period]
  dcterms:rights:
    label: Rights
    definition: Who may do what with it.
    refines: [dc:rights]
    range_hints: [dcterms:RightsStatement]
  dcterms:abstract:
    label: Abstract
    definition: Its content in brief.
    refines: [dc:description, dcterms:description]
  dcterms:accessRights:
    label: Access rights
    definition: Who is allowed to see it.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:RightsStatement]
  dcterms:accrualMethod:
    label: Accrual method
    definition: How new items reach the collection.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:MethodOfAccrual]
  dcterms:accrualPeriodicity:
    label: Accrual periodicity
    definition: How often the collection grows.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Frequency]
  dcterms:accrualPolicy:
    label: Accrual policy
    definition: The rules for taking in new items.
    domain: [dcmitype:Collection]
    range_hints: [dcterms:Policy]
  dcterms:alternative:
    label: Alternative title
    definition: Another name that it goes by.
    refines: [dc:title, dcterms:title]
    range: [rdfs:Literal]
  dcterms:audience:
    label: Audience
    definition: The people it is meant for.
    range_hints: [dcterms:AgentClass]
  dcterms:available:
    label: Date available
    definition: When it could, or can, be had.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:bibliographicCitation:
    label: Bibliographic citation
    definition: How to cite it.
    refines: [dc:identifier, dcterms:identifier]
    range: [rdfs:Literal]
  dcterms:conformsTo:
    label: Conforms to
    definition: A standard that it follows.
    refines: [dc:relation, dcterms:relation]
    range_hints: [dcterms:Standard]
  dcterms:created:
    label: Date created
    definition: When it was made.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateAccepted:
    label: Date accepted
    definition: When a journal or university took it.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateCopyrighted:
    label: Date copyrighted
    definition: When its copyright began.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:dateSubmitted:
    label: Date submitted
    definition: When it was handed in.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:educationLevel:
    label: Audience education level
    definition: The stage of schooling that it suits.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:extent:
    label: Extent
    definition: How large or how long it is.
    refines: [dc:format, dcterms:format]
    range_hints: [dcterms:SizeOrDuration]
  dcterms:hasFormat:
    label: Has format
    definition: A later copy of it in another form.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasPart:
    label: Has part
    definition: Something that it contains.
    refines: [dc:relation, dcterms:relation]
  dcterms:hasVersion:
    label: Has version
    definition: An edition or adaptation of it.
    refines: [dc:relation, dcterms:relation]
  dcterms:instructionalMethod:
    label: Instructional method
    definition: The way of teaching that it serves.
    range_hints: [dcterms:MethodOfInstruction]
  dcterms:isFormatOf:
    label: Is format of
    definition: The earlier thing of which this is a copy in another form.
    refines: [dc:relation, dcterms:relation]
  dcterms:isPartOf:
    label: Is part of
    definition: The whole that it belongs to.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReferencedBy:
    label: Is referenced by
    definition: Something that cites or mentions it.
    refines: [dc:relation, dcterms:relation]
  dcterms:isReplacedBy:
    label: Is replaced by
    definition: What has taken its place.
    refines: [dc:relation, dcterms:relation]
  dcterms:isRequiredBy:
    label: Is required by
    definition: Something that cannot do without it.
    refines: [dc:relation, dcterms:relation]
  dcterms:issued:
    label: Date issued
    definition: When it was published.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:isVersionOf:
    label: Is version of
    definition: The work of which this is an edition or adaptation.
    refines: [dc:relation, dcterms:relation]
  dcterms:license:
    label: License
    definition: The terms on which it may be used.
    refines: [dc:rights, dcterms:rights]
    range_hints: [dcterms:LicenseDocument]
  dcterms:mediator:
    label: Mediator
    definition: Who passes it on to its audience, such as a teacher.
    refines: [dcterms:audience]
    range_hints: [dcterms:AgentClass]
  dcterms:medium:
    label: Medium
    definition: What it is made of or carried on.
    refines: [dc:format, dcterms:format]
    domain_hints: [dcterms:PhysicalResource]
    range_hints: [dcterms:PhysicalMedium]
  dcterms:modified:
    label: Date modified
    definition: When it was last altered.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
  dcterms:provenance:
    label: Provenance
    definition: Who has owned and kept it.
    range_hints: [dcterms:ProvenanceStatement]
  dcterms:references:
    label: References
    definition: Something that it cites or mentions.
    refines: [dc:relation, dcterms:relation]
  dcterms:replaces:
    label: Replaces
    definition: What it has taken the place of.
    refines: [dc:relation, dcterms:relation]
  dcterms:requires:
    label: Requires
    definition: Something that it cannot do without.
    refines: [dc:relation, dcterms:relation]
  dcterms:rightsHolder:
    label: Rights holder
    definition: Who controls its rights.
    range_hints: [dcterms:Agent]
  dcterms:spatial:
    label: Spatial coverage
    definition: The place that it concerns.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:Location]
  dcterms:tableOfContents:
    label: Table of contents
    definition: The list of its sections.
    refines: [dc:description, dcterms:description]
  dcterms:temporal:
    label: Temporal coverage
    definition: The period that it concerns.
    refines: [dc:coverage, dcterms:coverage]
    range_hints: [dcterms:PeriodOfTime]
  dcterms:valid:
    label: Date valid
    definition: The time during which it is in force.
    refines: [dc:date, dcterms:date]
    range: [rdfs:Literal]
classes:
  dcterms:Agent:
    label: Agent
    definition: Someone or something that can act.
  dcterms:AgentClass:
    label: Agent class
    definition: A sort of people, such as pupils.
    parents: [rdfs:Class]
  dcterms:BibliographicResource:
    label: Bibliographic resource
    definition: Anything that could be cited as reading.
  dcterms:FileFormat:
    label: File format
    definition: A way of encoding a computer file.
    parents: [dcterms:MediaType]
  dcterms:Frequency:
    label: Frequency
    definition: How often something recurs.
  dcterms:Jurisdiction:
    label: Jurisdiction
    definition: The reach of a court or government.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LicenseDocument:
    label: License document
    definition: A text that grants permission.
    parents: [dcterms:RightsStatement]
  dcterms:LinguisticSystem:
    label: Linguistic system
    definition: A language, spoken, written or signed.
  dcterms:Location:
    label: Location
    definition: A place.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:LocationPeriodOrJurisdiction:
    label: Location, period, or jurisdiction
    definition: A place, a period or the reach of an authority.
  dcterms:MediaType:
    label: Media type
    definition: A file type or a physical carrier.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:MediaTypeOrExtent:
    label: Media type or extent
    definition: A file type, a carrier, or a size.
  dcterms:MethodOfAccrual:
    label: Method of accrual
    definition: A way in which a collection grows.
  dcterms:MethodOfInstruction:
    label: Method of instruction
    definition: A way of teaching.
  dcterms:PeriodOfTime:
    label: Period of time
    definition: A stretch of time, named or dated.
    parents: [dcterms:LocationPeriodOrJurisdiction]
  dcterms:PhysicalMedium:
    label: Physical medium
    definition: A material, such as paper or canvas.
    parents: [dcterms:MediaType]
  dcterms:PhysicalResource:
    label: Physical resource
    definition: Something that can be touched.
  dcterms:Policy:
    label: Policy
    definition: Rules that an institution sets itself.
  dcterms:ProvenanceStatement:
    label: Provenance statement
    definition: An account of who owned and kept something.
  dcterms:RightsStatement:
    label: Rights statement
    definition: An account of who may use something, and how.
  dcterms:SizeOrDuration:
    label: Size or duration
    definition: A measure of length, count or time.
    parents: [dcterms:MediaTypeOrExtent]
  dcterms:Standard:
    label: Standard
    definition: An agreed specification.
  dcmitype:Collection:
    label: Collection
    definition: Things gathered and described as one.
  dcmitype:Dataset:
    label: Dataset
    definition: Data arranged for a program to read.
  dcmitype:Event:
    label: Event
    definition: Something that took place.
  dcmitype:Image:
    label: Image
    definition: Any picture, still or moving.
  dcmitype:InteractiveResource:
    label: Interactive resource
    definition: Something that responds to its user.
  dcmitype:MovingImage:
    label: Moving image
    definition: A film, video or animation.
    parents: [dcmitype:Image]
  dcmitype:PhysicalObject:
    label: Physical object
    definition: A solid thing, such as a tool or a statue.
  dcmitype:Service:
    label: Service
    definition: A facility that does something for its users.
  dcmitype:Software:
    label: Software
    definition: A computer program.
  dcmitype:Sound:
    label: Sound
    definition: Something to listen to.
  dcmitype:StillImage:
    label: Still image
    definition: A painting, drawing, print, map or photograph.
    parents: [dcmitype:Image]
  dcmitype:Text:
    label: Text
    definition: Something to read.
