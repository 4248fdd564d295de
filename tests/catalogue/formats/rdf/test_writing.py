import random

import pyoxigraph
import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import DC, DCTERMS, OWL, RDF, Literal, URIRef
from rdflib.compare import isomorphic

from catalogue.formats.rdf.quads import valid_iri
from catalogue.formats.rdf.serialising import SYNTAXES
from catalogue.models import Dimension
from schemas.errors import BadParameter
from schemas.syntaxes import RDFLIB_FORMATS
from tests.catalogue.formats.rdf.exchange import everything, export, titled, undone
from tests.making import PUBLIC_EVERYWHERE, entry, load, say, view

SINGLE = ["turtle", "ntriples", "rdfxml", "jsonld"]
SPOONS = URIRef("http://one.example/id/spoons")


def graph_of(content, syntax="turtle"):
    return rdflib.Graph().parse(data=content, format=RDFLIB_FORMATS[syntax])


def load_spoons():
    load(
        entry(
            "spoons",
            "Spoons",
            say("dcterms:medium", "Wood", context="[v in {1650..1880}]"),
            say("dcterms:medium", "Copper", context="[v in {1790..now}]"),
            say("dcterms:provenance", "Donor", public=False),
            schema="DublinCore",
            context="[t in {2001..now}]",
        )
    )


def load_awkward():
    Dimension.objects.create(name="region", label="Region", values=["Greece", 'N, "E"'])
    load(
        entry(
            "κουτάλι",
            'A "b"\\ <c> &\r\n\x0b\ufffe\u2028',
            say("dc:creator", record="ann", role="carver", context="[v in {500 BC..70}]"),
            say("dc:creator", record="ann", role="owner / user", qualifiers={"note": "?"}),
            say("dc:creator", "Bo", role="carver", language="pt-BR"),
            say("dc:subject", "z"),
            say("dc:subject", "z"),
            say("dc:subject", "z", public=False, context="[region != Greece]"),
            say("dc:subject", "", language="abcdefgh-x"),
            say("dc:date", "1900", datatype="xsd:gYear"),
            say("dc:date", "1", datatype="odd", language="en"),
            say("dc:relation", uri="http://x.example/a b|%zz#1#2"),
            say("dc:relation", uri="http://one.example/id/ann"),
            say("dc:relation", record="missing"),
            say("rdf:type", uri="http://x.example/Thing"),
            say("own:Υλικό", "ξύλο"),
            say("own:245", "x"),
            types=["own:Spoon", "dcmitype:PhysicalObject"],
            schema="Own",
            key="row 1",
            context="[t in {2001..now}]",
        ),
        entry("ann", "Ann", public=False, listed=False, iri="http://x.example/ann", source="other"),
        entry("empty"),
    )


@pytest.mark.parametrize("extra", [{}, {"bags": "yes"}, {"iris": "source"}])
@pytest.mark.parametrize("syntax", ["trig", "nquads"])
def test_every_world_comes_back_under_another_address(take, syntax, extra):
    with undone():
        take('@prefix shop: <http://shop.example/v1#> . :a shop:size [ shop:cm "4"^^shop:n ] .')
        load_awkward()
        load_spoons()
        before, content = everything(), export(syntax, **extra)
    assert take(content, "all.txt", dry_run=True).created == len(before)
    assert not Dimension.objects.exists()
    assert take(content, "all.txt").failed == 0
    assert everything() == before
    assert Dimension.objects.get().values == ["Greece", 'N, "E"']
    assert take(content, "all.txt").unchanged == len(before)


def test_the_order_of_lines_does_not_matter(take):
    with undone():
        load_awkward()
        before, lines = titled(), export("nquads").split(b"\n")
    random.Random(1).shuffle(lines)
    take(b"\n".join(lines), "all.nq")
    assert titled() == before


def test_each_context_is_a_named_graph_with_its_specifier_in_the_default_graph(db):
    load_spoons()
    dataset = rdflib.Dataset().parse(data=export("trig"), format="trig")
    [(_, _, _, name)] = dataset.quads((SPOONS, DCTERMS.medium, Literal("Wood"), None))
    specifier = URIRef("http://one.example/terms/stratalog/specifier")
    assert dataset.default_graph.value(name, specifier) == Literal("[v in {1650..1880}]")


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_nothing_breaks_an_export(db, syntax):
    load_awkward()
    rdf_format = pyoxigraph.RdfFormat.from_media_type(SYNTAXES[syntax].media_type)
    values = {quad.object.value for quad in pyoxigraph.parse(export(syntax), rdf_format)}
    odd = "\ufffd\ufffd" if syntax == "rdfxml" else "\x0b\ufffe"
    assert {"ξύλο", f'A "b"\\ <c> &\r\n{odd}\u2028'} <= values
    assert rdflib.Dataset().parse(data=export(syntax), format=RDFLIB_FORMATS[syntax])


@settings(max_examples=300)
@given(st.sampled_from(["http://", "urn:", "x:/", ""]), st.text(":/?#[]@%2g é\x00\ufffe|a"))
def test_any_address_becomes_a_valid_iri(scheme, rest):
    mended = valid_iri(scheme + rest)
    assert pyoxigraph.NamedNode(mended).value == valid_iri(mended)


@pytest.mark.parametrize("syntax", SINGLE)
def test_a_full_reduction_is_plain_rdf(db, syntax):
    load_spoons()
    notes = []
    assert set(graph_of(export(syntax, view(t=2002, v=1700), notes=notes), syntax)) == {
        (SPOONS, DC.title, Literal("Spoons")),
        (SPOONS, DCTERMS.medium, Literal("Wood")),
    }
    assert not notes


def test_one_graph_says_what_it_did_with_open_contexts(db):
    load_spoons()
    notes = []
    content = export("turtle", view(t=2003), notes=notes)
    assert len(set(graph_of(content).objects(SPOONS, DCTERMS.medium))) == 2
    assert "2 on v" in notes[0]
    assert notes[0].encode() in content


def test_bags_on_request(db):
    load_spoons()
    for bags, year, members in (
        ("yes", 1800, ["Wood", "Copper"]),
        ("dcterms:medium", 1700, ["Wood"]),
    ):
        graph = graph_of(export("rdfxml", view(v=year), bags=bags), "rdfxml")
        bag = graph.value(SPOONS, DCTERMS.medium)
        assert (bag, RDF.type, RDF.Bag) in graph
        assert [str(each) for each in rdflib.graph.Seq(graph, bag)] == members
        assert graph.value(SPOONS, DC.title) == Literal("Spoons")
    with pytest.raises(BadParameter, match="dc:nothing"):
        export("turtle", bags="dc:nothing")


@pytest.mark.parametrize("syntax", ["turtle", "trig"])
def test_private_material_stays_private_even_if_the_file_is_edited(take, syntax):
    with undone():
        load_spoons()
        load(entry("hidden", "Hidden", public=False))
        assert b"Donor" not in export(syntax, PUBLIC_EVERYWHERE)
        content = export(syntax)
    for edition in (content, content.replace(b'"Donor"', b'"Donor, corrected"', 1)):
        take(edition, "all.txt")
        assert not titled()["Hidden"].public
        assert [s.attribute for s in titled()["Spoons"].statements if not s.public] == [
            "dcterms:provenance"
        ]


def test_source_iris(take):
    turtle = ':a dc:title "A" ; dc:relation :b . :b dc:title "B" .'
    take(turtle)
    a, b = URIRef("http://example.org/a"), URIRef("http://example.org/b")
    expected = rdflib.Graph()
    expected += [(a, DC.title, Literal("A")), (a, DC.relation, b), (b, DC.title, Literal("B"))]
    assert isomorphic(graph_of(export("turtle", iris="source")), expected)
    assert set(graph_of(export("turtle")).objects(None, OWL.sameAs)) == {a, b}
