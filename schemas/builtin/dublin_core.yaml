schema:
  name: DublinCore
  label: Dublin Core
  definition: Fifteen broad attributes that can describe almost anything.
attributes:
  dc:title:
    label: Title
    definition: What the thing is called.
  dc:creator:
    label: Creator
    definition: The person or body chiefly behind it.
  dc:subject:
    label: Subject
    definition: What it is about.
  dc:description:
    label: Description
    definition: Free text that tells a reader about it.
  dc:publisher:
    label: Publisher
    definition: Who issued it.
  dc:contributor:
    label: Contributor
    definition: Someone who had a lesser hand in it.
  dc:date:
    label: Date
    definition: "When something happened to it: its making, its issue, or another event."
  dc:type:
    label: Type
    definition: What kind of thing it is.
  dc:format:
    label: Format
    definition: Its material, size or file type.
  dc:identifier:
    label: Identifier
    definition: A number, code or address that picks it out.
  dc:source:
    label: Source
    definition: What it was copied or derived from.
  dc:language:
    label: Language
    definition: The language it is written or spoken in.
  dc:relation:
    label: Relation
    definition: Something else that it is connected with.
  dc:coverage:
    label: Coverage
    definition: The place or period that it concerns.
  dc:rights:
    label: Rights
    definition: Who may do what with it.
