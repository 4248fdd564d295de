import json

import pytest

from schemas.errors import BadInput
from schemas.parsing import parse_graph

XML = """<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE rdf:RDF [%s]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:a="http://a/">
<rdf:Description rdf:about="http://a/s"><a:p>%s</a:p></rdf:Description></rdf:RDF>"""


def test_xml_keeps_its_encoding_and_own_entities():
    graph = parse_graph((XML % ('<!ENTITY e "é">', "caf&e;")).encode("latin-1"), "a.rdf")
    assert [str(each) for each in graph.objects()] == ["café"]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_turtle_as_any_editor_saves_it(end, encoding):
    text = end.join(["# About", "@prefix a: <http://a/> .", 'a:s a:p "café" .'])
    assert [str(each) for each in parse_graph(text.encode(encoding), "a").objects()] == ["café"]


def test_an_outside_entity_is_not_read(tmp_path):
    (tmp_path / "part").write_text("text")
    content = XML % (f'<!ENTITY part SYSTEM "{(tmp_path / "part").as_uri()}">', "&part;")
    with pytest.raises(BadInput, match="outside entity “part”"):
        parse_graph(content.encode(), "a.rdf")


@pytest.mark.parametrize(
    "context",
    [
        lambda at: at,
        lambda at: [{"a": "http://a/"}, at],
        lambda at: {"@import": at},
        lambda at: {"p": {"@id": "http://a/p", "@context": at}},
    ],
)
def test_an_outside_context_is_not_read(tmp_path, context):
    path = tmp_path / "context.json"
    path.write_text('{"@context": {"p": "http://a/p"}}')
    document = {"@context": context(path.as_uri()), "@id": "http://a/s", "p": "x"}
    with pytest.raises(BadInput, match="not fetched"):
        parse_graph(json.dumps(document).encode(), "a.jsonld")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"@prefix a: <http://a/> .\n\na:s b:p a:o .", r"v\.owl, line 3: .*b:"),
        (b'@prefix a: <http://a/> .\na:s a:p "caf\xe9" .', "line 2: the text is not UTF-8"),
        (b"@prefix a: <http://a/> .\na:s a:p ", r"v\.owl"),
        (b"@prefix a: <http://a/> .\na:s a:p " + b"(" * 5000, "nested too deeply"),
        ((XML % ("", "<b>")).encode(), "line 3"),
        (b'{"@id": "http://a/s",\nbare}', "line 2"),
        (b"Prefix(:=<http://a/>)\nOntology()", "not RDF in a known syntax"),
    ],
    ids=range(7),
)
def test_a_bad_file_is_named_with_the_place(content, message):
    with pytest.raises(BadInput, match=message):
        parse_graph(content, "v.owl")
