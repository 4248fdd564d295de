import json
import random
import socket

import pytest
import rdflib

from catalogue.files.importing import import_files
from catalogue.records import LITERAL, RECORD, URI
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from schemas.errors import BadInput
from tests.catalogue.formats.rdf.exchange import PREFIXES, everything, titled
from tests.making import view

MAP = """
@prefix shop: <http://shop.example/ns#> .
:map a shop:Map ; dc:title "Map"@en-GB ; dc:creator :ryther ; dc:subject <http://other.example/7> ;
  shop:size [ rdfs:label "Folio" ; shop:height "0042"^^xsd:integer ] .
:ryther a foaf:Person ; foaf:name "Ryther" .
"""
XML = """<?xml version="1.0" encoding="{encoding}"?>{doctype}
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:dc="http://purl.org/dc/elements/1.1/">
<rdf:Description rdf:about="http://example.org/a">{body}</rdf:Description></rdf:RDF>"""


def xml(body, doctype="", encoding="utf-8"):
    return XML.format(body=body, doctype=doctype, encoding=encoding).encode(encoding)


def found(**parameters):
    return {r.title for r in find(Search.parse(parameters.items()), snapshot(view())).records}


@pytest.mark.parametrize("syntax", ["turtle", "n3", "nt", "nquads", "trig", "xml", "json-ld"])
def test_every_syntax_is_told_by_content_and_gives_the_same_records(take, syntax):
    graph = rdflib.Dataset() if syntax in ("nquads", "trig") else rdflib.Graph()
    content = graph.parse(data=PREFIXES + MAP, format="turtle").serialize(format=syntax).encode()
    assert take(content, "data.txt").created == 3
    records = titled()
    sheet = records["Map"]
    assert sheet.iri == "http://example.org/map"
    assert {(s.kind, sheet.label(s)) for s in sheet.statements} == {
        (LITERAL, "Map"),
        (RECORD, "Ryther"),
        (RECORD, "Folio"),
        (URI, "http://other.example/7"),
    }
    assert {title for title, record in records.items() if record.listed} == {"Map"}
    assert take(content, "data.txt").unchanged == 3


def test_unknown_terms_keep_the_files_prefix_and_are_counted(take):
    report = take(MAP)
    assert report.unmapped == {"shop:size": 1, "shop:height": 1}
    assert titled()["Map"].types == ["shop:Map"]
    assert titled()["Folio"].statements[1][:5] == (
        "shop:height",
        "0042",
        LITERAL,
        "",
        "xsd:integer",
    )


def test_blank_nodes_keep_their_keys_whatever_their_labels_and_order(take):
    def lines(seed):
        chance = random.Random(seed)
        a, b, c, d, e = (f"_:n{n}" for n in chance.sample(range(100), 5))
        triples = [
            *(f":x :has {a}", f":x :has {b}", f"{a} :in {c}", f"{b} :in {d}"),
            *(f'{c} rdfs:label "1"', f'{d} rdfs:label "2"', f"{c} :back {a}", f":x :some {e}"),
        ]
        chance.shuffle(triples)
        return " .\n".join(triples) + " ."

    assert take(lines(0)).created == 6
    for seed in range(1, 5):
        assert take(lines(seed)).created == 0


def test_a_corrected_blank_node_is_updated_and_twins_stay_two(take):
    take(':x :size [ rdfs:label "Folo" ] ; :mark [ rdfs:label "A" ], [ rdfs:label "A" ] .')
    report = take(
        ':x :size [ rdfs:label "Folio" ] ; :mark [ rdfs:label "A" ], [ rdfs:label "A" ] .'
    )
    assert (report.created, report.updated, report.unchanged) == (0, 1, 3)


@pytest.mark.parametrize(
    "values",
    [
        '[ a rdf:Bag ; rdf:_1 "a" ; rdf:_2 "b" ; rdf:_3 "c" ]',
        '[ a rdf:Seq ; rdf:_10 "c" ; rdf:_2 "b" ; rdf:_1 "a" ]',
        '( "a" ( "b" ) "c" ), (), [ a rdf:Bag ]',
        '_:l . _:l rdf:first "a" ; rdf:rest [ rdf:first "b" ; rdf:rest [ rdf:first "c" ; '
        "rdf:rest _:l ] ]",
    ],
)
def test_containers_become_repeated_values(take, values):
    assert take(f":x dc:creator {values} .").created == 1
    assert everything()[0].values("dc:creator") == ["a", "b", "c"]


def test_a_file_of_supporting_things_alone_is_listed(take):
    take(':a a foaf:Person ; foaf:name "Ann" ; :home [ rdfs:label "Leeds" ] .')
    assert found() == {"Ann"}


def test_files_of_one_folder_that_describe_the_same_thing(db, tmp_path):
    (folder := tmp_path / "files").mkdir()
    for name, more in (("a", ""), ("b", ""), ("c", '; foaf:nick "Annie"')):
        work = f':{name} dc:title "{name}" ; dc:creator :ann .'
        (folder / f"{name}.ttl").write_text(f'{PREFIXES} {work} :ann foaf:name "Ann" {more} .')
    report = import_files([folder])
    assert (report.created, report.failed) == (5, 0)
    ann, more = (record for record in everything() if record.title == "Ann")
    assert more.values("owl:sameAs") == titled()["b"].values("dc:creator") == [ann.id]
    assert more.values("foaf:nick") == ["Annie"]
    assert import_files([folder]).unchanged == 5


def test_relative_and_sloppy_iris(take):
    take('<item/1> dc:title "One" ; dc:relation <#two>, <http://x.example/a b|c>, <gone.jpg> .'
         '<#two> dc:title "Two" .')  # fmt: skip
    one = titled()["One"]
    assert (one.key, one.iri) == ("item/1", "")
    assert [one.label(s) for s in one.statements[1:]] == [
        "Two",
        "http://x.example/a b|c",
        "gone.jpg",
    ]
    take('<item/1> dc:title "Based" .', "based.ttl", {"base": "http://example.org/"})
    assert titled()["Based"].iri == "http://example.org/item/1"


def test_what_only_rdflib_reads_keeps_its_order_and_its_text(take):
    take(':a = :b ; dc:creator "z", "a", "m" ; :n "007"^^xsd:integer .', "data.n3")
    assert [s.value for s in everything()[0].statements][1:] == ["z", "a", "m", "007"]


def test_a_bad_line_is_reported_and_the_rest_go_in(take):
    line = '<http://example.org/{}> <http://purl.org/dc/elements/1.1/title> "T" .\n'
    report = take(line.format(1) + "<http://example.org/2> oops\n" + line.format(3), "data.nt")
    assert (report.created, report.failed) == (2, 1)
    assert "data.nt line 2" in report.warnings[0]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (xml("<dc:title>Café</dc:title>", encoding="iso-8859-1"), "a.rdf"),
        (xml("<dc:title>Café</dc:title>", encoding="utf-16"), "a.rdf"),
        (xml("<dc:title>&c;</dc:title>", '<!DOCTYPE rdf:RDF [<!ENTITY c "Café">]>'), "a.rdf"),
        *(
            ((PREFIXES + ':a dc:title "Café" .').replace("\n", "\r\n").encode(each), "a.ttl")
            for each in ("utf-8-sig", "utf-16", "cp1252")
        ),
        ('{"@context": "https://schema.org", "@type": "Book", "name": "Café"}', "a.json"),
    ],
)
def test_resaved_forms(take, content, name):
    take(content, name)
    assert list(titled()) == ["Café"]


def test_refusals_name_their_cause(take, tmp_path):
    (tmp_path / "secret").write_text("hidden")
    outside = f'<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM "{(tmp_path / "secret").as_uri()}">]>'
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    nested = '<dc:relation rdf:parseType="Resource">' * 300 + "</dc:relation>" * 300
    for content, name, cause in [
        (xml("<dc:title>&e;</dc:title>", outside), "a.rdf", "external entity"),
        (xml("", f'<!DOCTYPE rdf:RDF [<!ENTITY e0 "ha">{laughs}]>'), "a.rdf", "expand past"),
        (xml(nested), "a.rdf", "200 levels"),
        (xml("<dc:title>"), "a.rdf", "line 4"),
        ('{"@id": "a:a", "a:b": ' * 300 + "1" + "}" * 300, "a.jsonld", "200 levels"),
        (':a dc:title "x" ; ; oops', "a.ttl", "line 9"),
    ]:
        with pytest.raises(BadInput, match=cause):
            take(content, name)
    assert not everything()


def test_a_remote_context_is_not_fetched(take):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/context"
        with pytest.raises(BadInput, match="never fetched"):
            take(json.dumps({"@context": address, "@id": "a:a", "name": "x"}), "a.jsonld")
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_supplied_context_stands_in_for_a_remote_one(take):
    context = json.dumps({"@context": {"name": "http://purl.org/dc/elements/1.1/title"}})
    own = {"by": "http://purl.org/dc/elements/1.1/creator"}
    jug = {"@context": [own, "contexts/ours.json"], "@id": "a:a", "name": "Jug", "by": "Ann"}
    take(json.dumps([jug]), "a.jsonld", {"context": context})
    assert titled()["Jug"].values("dc:creator") == ["Ann"]
    with pytest.raises(BadInput, match="JSON or @FILE"):
        take(json.dumps(jug), "a.jsonld", {"context": "ours.json"})


@pytest.mark.parametrize("link", [":oak skos:broader :wood .", ":wood skos:narrower :oak ."])
def test_a_search_on_a_concept_finds_its_other_labels_and_narrower_concepts(take, link):
    take(
        ':wood a skos:Concept ; skos:prefLabel "Wood" ; skos:altLabel "Timber" .'
        ':oak a skos:Concept ; skos:prefLabel "Oak" . :tin a skos:Concept ; skos:prefLabel "Tin" .'
        + link,
        "materials.ttl",
    )
    assert found() == {"Wood", "Oak", "Tin"}
    take(
        ':a dc:title "Chest" ; dc:subject :oak . :b dc:title "Beam" ; dc:subject :wood .'
        ':c dc:title "Can" ; dc:subject :tin .'
    )
    assert found(q="timber", source="data") == found(q="wood", source="data") == {"Chest", "Beam"}
    assert found(q="oak", source="data") == {"Chest"}
