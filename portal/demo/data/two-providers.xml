<?xml version="1.0" encoding="UTF-8"?>
<!-- One map as two fictional institutions describe it. They disagree on its date. -->
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"
         xmlns:dcterms="http://purl.org/dc/terms/" xmlns:edm="http://www.europeana.eu/schemas/edm/"
         xmlns:ore="http://www.openarchives.org/ore/terms/" xml:base="https://example.org/">
  <edm:ProvidedCHO rdf:about="cittie-of-london"/>
  <ore:Aggregation rdf:about="library/aggregation">
    <edm:aggregatedCHO rdf:resource="cittie-of-london"/>
    <edm:dataProvider>Example Map Library</edm:dataProvider>
  </ore:Aggregation>
  <ore:Proxy rdf:about="library/proxy">
    <ore:proxyFor rdf:resource="cittie-of-london"/>
    <ore:proxyIn rdf:resource="library/aggregation"/>
    <dc:title>The Cittie of London</dc:title>
    <dc:creator>Ryther, Augustus</dc:creator>
    <dc:date>1633</dc:date>
    <dc:type>map</dc:type>
    <edm:type>IMAGE</edm:type>
  </ore:Proxy>
  <ore:Aggregation rdf:about="museum/aggregation">
    <edm:aggregatedCHO rdf:resource="cittie-of-london"/>
    <edm:dataProvider>Example City Museum</edm:dataProvider>
  </ore:Aggregation>
  <ore:Proxy rdf:about="museum/proxy">
    <ore:proxyFor rdf:resource="cittie-of-london"/>
    <ore:proxyIn rdf:resource="museum/aggregation"/>
    <dc:title>Plan of London before the Great Fire</dc:title>
    <dc:creator>Ryther, Augustus</dc:creator>
    <dc:date>c.1604</dc:date>
    <dc:type>map</dc:type>
    <dcterms:medium>engraving</dcterms:medium>
  </ore:Proxy>
</rdf:RDF>
