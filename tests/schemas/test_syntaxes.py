import pytest

from schemas.syntaxes import guess_syntax

RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"'
TRIPLE = '<http://a/s> <http://a/p> "a { b"@en .\n'
PREFIX = "@prefix a: <http://a/#> .\n"


@pytest.mark.parametrize(
    ("text", "name", "syntax"),
    [
        (f"<?xml version='1.0'?><!-- <x> --><rdf:RDF {RDF}/>", "a.ttl", "rdfxml"),
        (f'<Jug {RDF} rdf:about="http://a/s"/>', "", "rdfxml"),
        (f"<?xml version='1.0'?><OAI-PMH><rdf:RDF {RDF}/></OAI-PMH>", "a.rdf", ""),
        ("<!DOCTYPE html><html>", "a.ttl", ""),
        (f'# About\n\n{PREFIX}a:s a:p \'x {{\', """\n{{""" . # {{', "a.owl", "turtle"),
        ("PREFIX : <http://a/>\n:s :p :o .", "", "turtle"),
        ("<http://a/s> a <http://a/C> ;\n <http://a/p> 1 .", "", "turtle"),
        (f"{PREFIX}a:g {{ a:s a:p a:o }}", "a.ttl", "trig"),
        (PREFIX, "a.trig", "trig"),
        (TRIPLE, "a.txt", "ntriples"),
        (TRIPLE * 2 + "<http://a/s> <http://a", "", "ntriples"),
        (TRIPLE, "a.ttl", "turtle"),
        (TRIPLE, "A.NQ.gz", "nquads"),
        (TRIPLE + "_:s <http://a/p> _:o <http://a/g> .", "a.nt", "nquads"),
        ('[ {"@id": "http://a/s"} ]', "a.json", "jsonld"),
        ('{"statements": []}', "a.jsonl", ""),
        ("title,creator\nSpoons,Ryther", "a.csv", ""),
        ("<gils>\n<Title>\nUtah", "a.grs", ""),
        ("", "a.ttl", ""),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_guess(text, name, syntax, encoding):
    assert guess_syntax(text.encode(encoding), name) == syntax
