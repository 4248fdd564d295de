# For XML in a vocabulary that has no mapping: enough to give its records a title and a summary.
elements:
  title|Entry_Title: dc:title
  titles/title: dc:title
  abstract: dcterms:abstract
  Summary/Abstract: dcterms:abstract
  Entry_ID: dc:identifier
