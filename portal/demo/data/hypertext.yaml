# The examples of Fischer and Fuhr's "An RDF Model for Multi-Level Hypertext in Digital Libraries".
_short: {title: dc:title, by: dc:creator, date: dc:date, about: dc:subject, publisher: dc:publisher, address: dc:identifier, replaces: dcterms:replaces, cites: dcterms:references}
_each: {schema: DublinCore, types: dcmitype:Text, dc:type: specification, dc:language: English}
dcmes-xml:
  title: Expressing Simple Dublin Core in RDF/XML
  by: Dave Beckett | Eric Miller | Dan Brickley
  date: 2001-11-28
  about: metadata | RDF | Dublin Core
  publisher: Dublin Core Metadata Initiative
  address: <http://dublincore.org/documents/2001/11/28/dcmes-xml/>
  replaces: <http://dublincore.org/documents/2001/09/20/dcmes-xml/>
rdf-xml-syntax:
  title: RDF/XML Syntax Specification (Revised)
  by: Dave Beckett (as editor)
  date: 2004-02-10
  about: RDF | XML
  publisher: World Wide Web Consortium
  address: <http://www.w3.org/TR/2004/REC-rdf-syntax-grammar-20040210/>
  replaces: =rdf-model-and-syntax
rdf-model-and-syntax:
  title: Resource Description Framework (RDF) Model and Syntax Specification
  by: Ora Lassila (as editor) | Ralph Swick (as editor)
  date: 1999-02-22
  about: metadata | RDF
  publisher: World Wide Web Consortium
  address: <http://www.w3.org/TR/1999/REC-rdf-syntax-19990222/>
rdf-schema:
  title: "RDF Vocabulary Description Language 1.0: RDF Schema"
  by: Dan Brickley (as editor) | R. V. Guha (as editor)
  date: 2002-04-30
  about: RDF
  publisher: World Wide Web Consortium
  address: <http://www.w3.org/TR/2002/WD-rdf-schema-20020430/>
dcq-rdf-xml:
  title: Expressing Qualified Dublin Core in RDF/XML
  by: Stefan Kokkelink | Roland Schwänzl
  date: 2001-11-30
  about: metadata | RDF | Dublin Core
multi-level-hypertext:
  title: An RDF Model for Multi-Level Hypertext in Digital Libraries
  by: Gudrun Fischer | Norbert Fuhr
  dc:type: article
  about: metadata | RDF | information retrieval
  dc:description: Describes schemas, values and records as three levels of one graph, and asks where the name Salton appears in it.
  cites: =dcmes-xml | =dcq-rdf-xml | =rdf-schema | =rdf-model-and-syntax
---
_short:
  title: bsrgils:InformationResource.Name
  by: bsrgils:InformationResource.Originator.Name
  with: bsrgils:InformationResource.Contributor.Name
  date: bsrgils:InformationResource.Publication.Date
  published in: bsrgils:InformationResource.Publication.Location.Name
  language: bsrgils:InformationResource.Language.Code
  note: bsrgils:InformationResource.Description.Text
  about: bsrgils:InformationResource.Subject.Uncontrolled.Text
_each: {schema: BSRGILS, types: bsrgils:InformationResource, language: eng, about: information retrieval}
modern-information-retrieval:
  title: Introduction to Modern Information Retrieval
  by: Gerard Salton | Michael J. McGill
  date: 1983
  published in: New York
automatic-information-organization:
  title: Automatic Information Organization and Retrieval
  by: Gerard Salton
  date: 1968
  published in: New York
vector-space-model:
  title: A Vector Space Model for Automatic Indexing
  by: Gerard Salton | A. Wong | C. S. Yang
  date: 1975-11
  note: An article in Communications of the ACM that treats documents as points in a space of terms.
smart-retrieval-system:
  title: "The SMART Retrieval System: Experiments in Automatic Document Processing"
  with: Gerard Salton (as editor)
  date: 1971
  published in: Englewood Cliffs
  note: Reports on the system that Salton's group built at Harvard and Cornell.
salton-sea:
  title: The Salton Sea
  by: D. T. MacDougal
  date: 1914
  published in: Washington
  about: geology | botany | desert
  note: A study of the Californian basin that the Colorado River flooded from 1905 to 1907.
