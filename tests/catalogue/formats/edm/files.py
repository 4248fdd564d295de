"""Small EDM files, and short ways to search what they became."""

from django.test import Client

SPACES = """xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:edm="http://www.europeana.eu/schemas/edm/"
    xmlns:ore="http://www.openarchives.org/ore/terms/"
    xmlns:skos="http://www.w3.org/2004/02/skos/core#"
    xmlns:wgs="http://www.w3.org/2003/01/geo/wgs84_pos"
    xmlns:ebucore="http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#" """
OBJECT = "http://example.org/map"


def edm(*parts):
    return f"<rdf:RDF {SPACES}>{''.join(parts)}</rdf:RDF>"


def described(provider, says, offers="", about=OBJECT):
    """An object as one provider's proxy and aggregation have it."""
    name = provider.replace(" ", "-")
    return f"""<edm:ProvidedCHO rdf:about="{about}"/>
        <ore:Proxy rdf:about="/proxy/{name}">{says}<ore:proxyFor rdf:resource="{about}"/>
          <ore:proxyIn rdf:resource="/aggregation/{name}"/></ore:Proxy>
        <ore:Aggregation rdf:about="/aggregation/{name}">{offers}
          <edm:aggregatedCHO rdf:resource="{about}"/>
          <edm:dataProvider>{provider}</edm:dataProvider></ore:Aggregation>"""


LIBRARY = described(
    "Map Library", "<dc:title>Cittie</dc:title><dc:date>1633</dc:date><dc:type>map</dc:type>"
)
MUSEUM = described(
    "City Museum", "<dc:title>Plan</dc:title><dc:date>1604</dc:date><dc:type>map</dc:type>"
)


def answer(query=""):
    response = Client().get(f"/api/records/?{query}")
    assert response.status_code == 200, response.text
    return response.json()


def titles(query=""):
    return [record["title"] for record in answer(query)["results"]]


def facet(name, query=""):
    return {v["value"]: v["count"] for v in answer(f"facet={name}&{query}")["facets"][name]}
