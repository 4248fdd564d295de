import rdflib

from tests.catalogue.formats.rdf.exchange import PREFIXES, everything, export, titled, undone
from tests.making import entry, load, say


def load_map():
    load(
        entry(
            "map",
            "Map",
            say("dc:subject", record="ryther"),
            say("dc:creator", record="ryther", role="cartographer", context="[v in {1576..1595}]"),
            say("dc:creator", record="ryther", role="engraver"),
            say("dc:contributor", "Morel", role="Radierer", language="de"),
            say("dc:publisher", uri="http://x.example/press", role="printer"),
        ),
        entry("ryther", "Ryther"),
    )


def cast(record):
    return {(s.attribute, record.label(s), s.role, s.context.text) for s in record.statements}


def test_a_role_goes_out_in_time_beside_the_plain_triple(db):
    load_map()
    query = """SELECT ?start ?end { ?work dc:creator ?who . ?who pro:holdsRoleInTime [
        a pro:RoleInTime ; pro:withRole/rdfs:label "cartographer" ; pro:relatesToDocument ?work ;
        tvc:atTime [ ti:hasIntervalStartDate ?start ; ti:hasIntervalEndDate ?end ] ] }"""
    [(start, end)] = rdflib.Graph().parse(data=export("turtle")).query(query)
    assert (start.value.year, end.value.isoformat()) == (1576, "1595-12-31T23:59:59+00:00")


def test_and_comes_back_as_a_role(take):
    with undone():
        load_map()
        before, content = cast(titled()["Map"]), export("turtle")
    assert take(content).created == 2
    assert cast(titled()["Map"]) == before


def test_a_role_from_elsewhere(take):
    take("""
        :tim a foaf:Person ; foaf:name "Tim" ; pro:holdsRoleInTime
          [ a pro:RoleInTime ; pro:withRole :photographer ; pro:relatesToDocument :one, :two ],
          [ a pro:RoleInTime ; rdfs:label "Job" ; pro:withRole :employee ;
            pro:relatesToOrganization :fair ; pro:relatesToDocument :two ] .
        :one dc:title "One" ; dc:creator :tim . :two dc:title "Two" .""")
    records = titled()
    assert ("dc:creator", "Tim", "photographer", "[]") in cast(records["One"])
    assert ("dc:contributor", "Tim", "photographer", "[]") in cast(records["Two"])
    assert records["Job"].values("pro:relatesToOrganization") == ["http://example.org/fair"]
    assert [r.title for r in everything() if r.listed] == ["One", "Two"]
    graph = rdflib.Graph().parse(data=export("turtle")).parse(data=PREFIXES)
    assert graph.query("ASK { [] pro:withRole <http://example.org/photographer> }").askAnswer
