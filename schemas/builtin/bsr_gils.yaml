# A reconstruction: the original RDF Schema is lost. The first seven units are attested. The others
# extend their pattern over the GILS core elements. A unit's last word is its range, and a hint
# names the records that may stand in for a name.
schema:
  name: BSRGILS
  label: BSR GILS
  definition: >-
    The elements of the Global Information Locator Service as units of the Basic Semantic Registry,
    each typed as a name, date, code, text or identifier. A reconstruction.
  members:
    bsrgils:InformationResource.Name: {group: Description}
    bsrgils:InformationResource.Originator.Name: {group: Description}
    bsrgils:InformationResource.Contributor.Name: {group: Description}
    bsrgils:InformationResource.Publication.Date: {group: Description}
    bsrgils:InformationResource.Publication.Location.Name: {group: Description}
    bsrgils:InformationResource.Language.Code: {group: Description}
    bsrgils:InformationResource.Description.Text: {group: Description}
    bsrgils:InformationResource.Purpose.Text: {group: Description}
    bsrgils:InformationResource.Program.Name: {group: Description}
    bsrgils:InformationResource.Source.Text: {group: Description}
    bsrgils:InformationResource.Methodology.Text: {group: Description}
    bsrgils:InformationResource.Supplement.Text: {group: Description}
    bsrgils:InformationResource.Subject.Controlled.Text: {group: Subject}
    bsrgils:InformationResource.Subject.Thesaurus.Name: {group: Subject}
    bsrgils:InformationResource.Subject.Uncontrolled.Text: {group: Subject}
    bsrgils:InformationResource.Coverage.Location.Name: {group: Place and time}
    bsrgils:InformationResource.Coverage.Thesaurus.Name: {group: Place and time}
    bsrgils:InformationResource.Coverage.West.Code: {group: Place and time}
    bsrgils:InformationResource.Coverage.East.Code: {group: Place and time}
    bsrgils:InformationResource.Coverage.North.Code: {group: Place and time}
    bsrgils:InformationResource.Coverage.South.Code: {group: Place and time}
    bsrgils:InformationResource.Coverage.Period.Text: {group: Place and time}
    bsrgils:InformationResource.Coverage.Begin.Date: {group: Place and time}
    bsrgils:InformationResource.Coverage.End.Date: {group: Place and time}
    bsrgils:InformationResource.Medium.Text: {group: Availability}
    bsrgils:InformationResource.Availability.Description.Text: {group: Availability}
    bsrgils:InformationResource.Order.Text: {group: Availability}
    bsrgils:InformationResource.Cost.Code: {group: Availability}
    bsrgils:InformationResource.Cost.Text: {group: Availability}
    bsrgils:InformationResource.Prerequisite.Text: {group: Availability}
    bsrgils:InformationResource.Availability.Period.Text: {group: Availability}
    bsrgils:InformationResource.Availability.Begin.Date: {group: Availability}
    bsrgils:InformationResource.Availability.End.Date: {group: Availability}
    bsrgils:InformationResource.Linkage.Identifier: {group: Availability}
    bsrgils:InformationResource.Linkage.Type.Code: {group: Availability}
    bsrgils:InformationResource.AccessConstraint.Text: {group: Constraints}
    bsrgils:InformationResource.DisseminationControl.Text: {group: Constraints}
    bsrgils:InformationResource.SecurityClassification.Code: {group: Constraints}
    bsrgils:InformationResource.UseConstraint.Text: {group: Constraints}
    bsrgils:InformationResource.Distributor.Name: {group: Distributor}
    bsrgils:InformationResource.Distributor.Organization.Name: {group: Distributor}
    bsrgils:InformationResource.Distributor.Street.Text: {group: Distributor}
    bsrgils:InformationResource.Distributor.City.Name: {group: Distributor}
    bsrgils:InformationResource.Distributor.State.Name: {group: Distributor}
    bsrgils:InformationResource.Distributor.Postal.Code: {group: Distributor}
    bsrgils:InformationResource.Distributor.Country.Name: {group: Distributor}
    bsrgils:InformationResource.Distributor.NetworkAddress.Identifier: {group: Distributor}
    bsrgils:InformationResource.Distributor.Hours.Text: {group: Distributor}
    bsrgils:InformationResource.Distributor.Telephone.Identifier: {group: Distributor}
    bsrgils:InformationResource.Distributor.Fax.Identifier: {group: Distributor}
    bsrgils:InformationResource.Contact.Name: {group: Point of contact}
    bsrgils:InformationResource.Contact.Organization.Name: {group: Point of contact}
    bsrgils:InformationResource.Contact.Street.Text: {group: Point of contact}
    bsrgils:InformationResource.Contact.City.Name: {group: Point of contact}
    bsrgils:InformationResource.Contact.State.Name: {group: Point of contact}
    bsrgils:InformationResource.Contact.Postal.Code: {group: Point of contact}
    bsrgils:InformationResource.Contact.Country.Name: {group: Point of contact}
    bsrgils:InformationResource.Contact.NetworkAddress.Identifier: {group: Point of contact}
    bsrgils:InformationResource.Contact.Hours.Text: {group: Point of contact}
    bsrgils:InformationResource.Contact.Telephone.Identifier: {group: Point of contact}
    bsrgils:InformationResource.Contact.Fax.Identifier: {group: Point of contact}
    bsrgils:InformationResource.Originator.Organization.Name: {group: Originator}
    bsrgils:InformationResource.Originator.Street.Text: {group: Originator}
    bsrgils:InformationResource.Originator.City.Name: {group: Originator}
    bsrgils:InformationResource.Originator.State.Name: {group: Originator}
    bsrgils:InformationResource.Originator.Postal.Code: {group: Originator}
    bsrgils:InformationResource.Originator.Country.Name: {group: Originator}
    bsrgils:InformationResource.Originator.NetworkAddress.Identifier: {group: Originator}
    bsrgils:InformationResource.Originator.Hours.Text: {group: Originator}
    bsrgils:InformationResource.Originator.Telephone.Identifier: {group: Originator}
    bsrgils:InformationResource.Originator.Fax.Identifier: {group: Originator}
    bsrgils:InformationResource.Contributor.Organization.Name: {group: Contributor}
    bsrgils:InformationResource.Contributor.Street.Text: {group: Contributor}
    bsrgils:InformationResource.Contributor.City.Name: {group: Contributor}
    bsrgils:InformationResource.Contributor.State.Name: {group: Contributor}
    bsrgils:InformationResource.Contributor.Postal.Code: {group: Contributor}
    bsrgils:InformationResource.Contributor.Country.Name: {group: Contributor}
    bsrgils:InformationResource.Contributor.NetworkAddress.Identifier: {group: Contributor}
    bsrgils:InformationResource.Contributor.Hours.Text: {group: Contributor}
    bsrgils:InformationResource.Contributor.Telephone.Identifier: {group: Contributor}
    bsrgils:InformationResource.Contributor.Fax.Identifier: {group: Contributor}
    bsrgils:InformationResource.CrossReference.Name: {group: Cross reference}
    bsrgils:InformationResource.CrossReference.Relationship.Text: {group: Cross reference}
    bsrgils:InformationResource.CrossReference.Linkage.Identifier: {group: Cross reference}
    bsrgils:InformationResource.CrossReference.Linkage.Type.Code: {group: Cross reference}
    bsrgils:InformationResource.Schedule.Identifier: {group: About the record}
    bsrgils:InformationResource.Record.Identifier: {group: About the record}
    bsrgils:InformationResource.Record.Original.Identifier: {group: About the record}
    bsrgils:InformationResource.Record.Local.Identifier: {group: About the record}
    bsrgils:InformationResource.Record.Source.Name: {group: About the record}
    bsrgils:InformationResource.Record.Language.Code: {group: About the record}
    bsrgils:InformationResource.Record.Modification.Date: {group: About the record}
    bsrgils:InformationResource.Record.Review.Date: {group: About the record}
classes:
  bsrgils:InformationResource: {label: Information resource, definition: "A document, data set or service that a locator record points to."}
  bsrgils:Name: {label: Name, definition: "What a person, body, place or work is called: as text, or as a link to its record."}
  bsrgils:Date: {label: Date, definition: "A day, month or year.", parents: rdfs:Literal}
  bsrgils:Code: {label: Code, definition: A short value from an agreed list or scale.}
  bsrgils:Text: {label: Free text, definition: Words for people to read., parents: rdfs:Literal}
  bsrgils:Identifier: {label: Identifier, definition: A number or address that picks one thing out.}
attributes:
  bsrgils:InformationResource.Name:
    label: Title
    definition: What the resource is called.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    refines: dc:title
  bsrgils:InformationResource.Originator.Name:
    label: Originator
    definition: The person or body that brought it into being.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
    refines: dc:creator
  bsrgils:InformationResource.Contributor.Name:
    label: Contributor
    definition: Someone else who had a hand in it.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
    refines: dc:contributor
  bsrgils:InformationResource.Publication.Date:
    label: Date of publication
    definition: When it was issued.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
    refines: dcterms:issued
  bsrgils:InformationResource.Publication.Location.Name:
    label: Place of publication
    definition: Where it was issued.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Language.Code:
    label: Language
    definition: The language that it is in.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
    refines: dc:language
  bsrgils:InformationResource.Description.Text:
    label: Abstract
    definition: A summary of what it holds.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:description
  bsrgils:InformationResource.Purpose.Text:
    label: Purpose
    definition: Why it is offered.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:description
  bsrgils:InformationResource.Program.Name:
    label: Agency programme
    definition: The programme or mission that it supports.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
  bsrgils:InformationResource.Source.Text:
    label: Sources of data
    definition: Where its data came from.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:source
  bsrgils:InformationResource.Methodology.Text:
    label: Methodology
    definition: The tools and methods used to make it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Supplement.Text:
    label: Supplemental information
    definition: Anything else that helps a reader judge it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Subject.Controlled.Text:
    label: Controlled subject term
    definition: A topic taken from a thesaurus.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:subject
  bsrgils:InformationResource.Subject.Thesaurus.Name:
    label: Subject thesaurus
    definition: The thesaurus that its subject terms come from.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: skos:ConceptScheme
  bsrgils:InformationResource.Subject.Uncontrolled.Text:
    label: Uncontrolled subject term
    definition: A topic in the cataloguer's own words.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:subject
  bsrgils:InformationResource.Coverage.Location.Name:
    label: Place
    definition: A place that it concerns.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
    refines: dcterms:spatial
  bsrgils:InformationResource.Coverage.Thesaurus.Name:
    label: Place thesaurus
    definition: The gazetteer that its place names come from.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: skos:ConceptScheme
  bsrgils:InformationResource.Coverage.West.Code:
    label: West bounding coordinate
    definition: The longitude of the western edge of the area covered.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Coverage.East.Code:
    label: East bounding coordinate
    definition: The longitude of the eastern edge of the area covered.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Coverage.North.Code:
    label: North bounding coordinate
    definition: The latitude of the northern edge of the area covered.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Coverage.South.Code:
    label: South bounding coordinate
    definition: The latitude of the southern edge of the area covered.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Coverage.Period.Text:
    label: Time period
    definition: The period that it concerns, in words.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dcterms:temporal
  bsrgils:InformationResource.Coverage.Begin.Date:
    label: Beginning date
    definition: The start of the period that it concerns.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
    refines: dcterms:temporal
  bsrgils:InformationResource.Coverage.End.Date:
    label: Ending date
    definition: The end of the period that it concerns.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
    refines: dcterms:temporal
  bsrgils:InformationResource.Medium.Text:
    label: Medium
    definition: The form in which it is supplied.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:format
  bsrgils:InformationResource.Availability.Description.Text:
    label: Resource description
    definition: How its distributor identifies it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Order.Text:
    label: Order information
    definition: How to ask for it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Cost.Code:
    label: Cost
    definition: Whether there is a charge.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Cost.Text:
    label: Cost information
    definition: What the charge is.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Prerequisite.Text:
    label: Technical prerequisites
    definition: The equipment or software needed to use it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Availability.Period.Text:
    label: Available time period
    definition: When it can be had, in words.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Availability.Begin.Date:
    label: Available from
    definition: When it first can be had.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
  bsrgils:InformationResource.Availability.End.Date:
    label: Available until
    definition: When it last can be had.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
  bsrgils:InformationResource.Linkage.Identifier:
    label: Linkage
    definition: The address at which it can be reached.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
    refines: dc:identifier
  bsrgils:InformationResource.Linkage.Type.Code:
    label: Linkage type
    definition: The media type of what is at that address.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.AccessConstraint.Text:
    label: Access constraints
    definition: Limits on who may see it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dcterms:accessRights
  bsrgils:InformationResource.DisseminationControl.Text:
    label: Dissemination control
    definition: Limits that its originator puts on passing it on.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:rights
  bsrgils:InformationResource.SecurityClassification.Code:
    label: Security classification
    definition: How closely it is guarded.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
    refines: dcterms:accessRights
  bsrgils:InformationResource.UseConstraint.Text:
    label: Use constraints
    definition: Limits on what may be done with it.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
    refines: dc:rights
  bsrgils:InformationResource.Distributor.Name:
    label: Distributor
    definition: Who supplies it.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
    refines: dc:publisher
  bsrgils:InformationResource.Distributor.Organization.Name:
    label: Distributor organisation
    definition: The body that the distributor belongs to.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Distributor.Street.Text:
    label: Distributor street address
    definition: The street and number of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Distributor.City.Name:
    label: Distributor city
    definition: The town or city of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Distributor.State.Name:
    label: Distributor state or province
    definition: The state or province of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Distributor.Postal.Code:
    label: Distributor postal code
    definition: The postal code of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Distributor.Country.Name:
    label: Distributor country
    definition: The country of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Distributor.NetworkAddress.Identifier:
    label: Distributor network address
    definition: An email or web address for the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Distributor.Hours.Text:
    label: Distributor hours of service
    definition: When the distributor can be reached.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Distributor.Telephone.Identifier:
    label: Distributor telephone
    definition: The telephone number of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Distributor.Fax.Identifier:
    label: Distributor fax
    definition: The fax number of the distributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contact.Name:
    label: Contact
    definition: Who answers questions about it.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Contact.Organization.Name:
    label: Contact organisation
    definition: The body that the contact belongs to.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Contact.Street.Text:
    label: Contact street address
    definition: The street and number of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Contact.City.Name:
    label: Contact city
    definition: The town or city of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contact.State.Name:
    label: Contact state or province
    definition: The state or province of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contact.Postal.Code:
    label: Contact postal code
    definition: The postal code of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Contact.Country.Name:
    label: Contact country
    definition: The country of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contact.NetworkAddress.Identifier:
    label: Contact network address
    definition: An email or web address for the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contact.Hours.Text:
    label: Contact hours of service
    definition: When the contact can be reached.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Contact.Telephone.Identifier:
    label: Contact telephone
    definition: The telephone number of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contact.Fax.Identifier:
    label: Contact fax
    definition: The fax number of the contact.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Originator.Organization.Name:
    label: Originator organisation
    definition: The body that the originator belongs to.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Originator.Street.Text:
    label: Originator street address
    definition: The street and number of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Originator.City.Name:
    label: Originator city
    definition: The town or city of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Originator.State.Name:
    label: Originator state or province
    definition: The state or province of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Originator.Postal.Code:
    label: Originator postal code
    definition: The postal code of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Originator.Country.Name:
    label: Originator country
    definition: The country of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Originator.NetworkAddress.Identifier:
    label: Originator network address
    definition: An email or web address for the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Originator.Hours.Text:
    label: Originator hours of service
    definition: When the originator can be reached.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Originator.Telephone.Identifier:
    label: Originator telephone
    definition: The telephone number of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Originator.Fax.Identifier:
    label: Originator fax
    definition: The fax number of the originator.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contributor.Organization.Name:
    label: Contributor organisation
    definition: The body that the contributor belongs to.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Contributor.Street.Text:
    label: Contributor street address
    definition: The street and number of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Contributor.City.Name:
    label: Contributor city
    definition: The town or city of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contributor.State.Name:
    label: Contributor state or province
    definition: The state or province of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contributor.Postal.Code:
    label: Contributor postal code
    definition: The postal code of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Contributor.Country.Name:
    label: Contributor country
    definition: The country of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Location
  bsrgils:InformationResource.Contributor.NetworkAddress.Identifier:
    label: Contributor network address
    definition: An email or web address for the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contributor.Hours.Text:
    label: Contributor hours of service
    definition: When the contributor can be reached.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.Contributor.Telephone.Identifier:
    label: Contributor telephone
    definition: The telephone number of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Contributor.Fax.Identifier:
    label: Contributor fax
    definition: The fax number of the contributor.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.CrossReference.Name:
    label: Cross reference
    definition: The title of a related resource.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: bsrgils:InformationResource
    refines: dc:relation
  bsrgils:InformationResource.CrossReference.Relationship.Text:
    label: Cross reference relationship
    definition: How the other resource is related to this one.
    domain: bsrgils:InformationResource
    range: bsrgils:Text
  bsrgils:InformationResource.CrossReference.Linkage.Identifier:
    label: Cross reference linkage
    definition: The address of the related resource.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
    refines: dc:relation
  bsrgils:InformationResource.CrossReference.Linkage.Type.Code:
    label: Cross reference linkage type
    definition: The media type of what is at that address.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Schedule.Identifier:
    label: Schedule number
    definition: The retention schedule that governs it.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Record.Identifier:
    label: Control identifier
    definition: What picks out this description.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
    refines: dc:identifier
  bsrgils:InformationResource.Record.Original.Identifier:
    label: Original control identifier
    definition: The description from which this one was derived.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Record.Local.Identifier:
    label: Local control number
    definition: The number of this description on its own server.
    domain: bsrgils:InformationResource
    range: bsrgils:Identifier
  bsrgils:InformationResource.Record.Source.Name:
    label: Record source
    definition: Who wrote or last changed this description.
    domain: bsrgils:InformationResource
    range: bsrgils:Name
    range_hints: dcterms:Agent
  bsrgils:InformationResource.Record.Language.Code:
    label: Language of record
    definition: The language of this description.
    domain: bsrgils:InformationResource
    range: bsrgils:Code
  bsrgils:InformationResource.Record.Modification.Date:
    label: Date of last modification
    definition: When this description last changed.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
  bsrgils:InformationResource.Record.Review.Date:
    label: Record review date
    definition: When this description is next to be checked.
    domain: bsrgils:InformationResource
    range: bsrgils:Date
