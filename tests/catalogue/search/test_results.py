import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.search.facets import count_facets, default_facets
from catalogue.search.histogram import histogram
from catalogue.search.keywords import parse_keywords
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.snippets import Highlighter
from catalogue.search.spelling import suggest
from catalogue.search.state import Search
from schemas.errors import BadParameter
from tests.making import entry, load, say, view

pytestmark = pytest.mark.django_db


def search(parameters):
    pairs = parameters.items()
    return Search.parse((n, v) for n, vs in pairs for v in (vs if isinstance(vs, list) else [vs]))


def ids(parameters, **at):
    return [record.id for record in find(search(parameters), snapshot(view(**at)), 100).records]


def test_text_is_found_however_it_is_typed():
    cases = {
        "numero": "Número",
        "ΕΝΤΟΣ": "εντός",
        "strasse": "Straße",
        "cafe\u0301": "Café",
        "地図": "江戸時代の地図帳",
        "Rome: a history (vol. 2": "Rome: a history (vol. 2)",
        "lodz": "Łódź",
        "שלום": "שָׁלוֹם",
        "हिन्दी": "हिन्दी साहित्य",
        "finis": "ﬁnis",
    }
    load(*(entry(f"r{n}", title) for n, title in enumerate(cases.values())), entry("x", "図地"))
    for number, query in enumerate(cases):
        assert ids({"q": query}) == [f"r{number}"], query


def test_the_query_language():
    load(
        entry("a", "Red castle"),
        entry("b", "Castle, red", say("dc:subject", "river")),
        entry("c", "Blue river", say("dc:subject", "red")),
    )
    cases = {
        "red castle": "ab",
        '"red castle"': "a",
        "“red castle”": "a",
        '"red castle': "ab",
        '"red river"': "",
        "red -castle": "c",
        '-"red castle"': "bc",
        "castle OR blue river": "bc",
        "cast*": "ab",
        "red - castle": "ab",
        "OR": "",
        "???": "",
        "*": "abc",
    }
    assert {q: "".join(sorted(ids({"q": q}))) for q in cases} == cases
    assert ids({"q.dc:subject": "red"}) == ["c"]


def test_a_prefix_reaches_every_word():
    load(*(entry(f"r{n}", f"word{n}") for n in range(80)))
    assert len(ids({"q": "word*"})) == len(ids({"q.dc:title": "word*"})) == 80


def test_any_text_is_a_valid_query_or_filter():
    load(entry("a", "Castle", types=["skos:Concept"]))

    @settings(max_examples=150)
    @given(st.text(st.one_of(st.sampled_from('"-*( \\:OR'), st.characters(codec="utf-8"))))
    def run(text):
        for name in ("q", "q.dc:title", "f.dc:title", "within", "source"):
            assert ids({name: text}) in ([], ["a"])
        pieces = Highlighter(parse_keywords(text).phrases).whole(text)
        assert "".join(piece for piece, _ in pieces) == text

    run()


def test_a_match_in_the_title_ranks_first():
    load(
        entry("a", "A view", say("dc:subject", "castle")), entry("b", "A distant view of a castle")
    )
    assert ids({"q": "castle"}) == ["b", "a"]
    assert ids({"q": "castle", "sort": "-relevance"}) == ["a", "b"]


def test_each_facet_value_leads_to_exactly_its_count():
    values = [
        "Smith & Sons",
        "10%",
        "a/b?c#d",
        '"quoted"',
        "C++",
        "C",
        "c",
        " x",
        "a\nb",
        "ab" * 900,
    ]
    load(*(entry(f"r{n}", None, *(say("dc:subject", v) for v in values[n:])) for n in range(10)))
    [found] = count_facets(Search(), snapshot(view()), ["dc:subject"], 20).values()
    assert [value.count for value in found] == list(range(10, 0, -1))
    assert all(len(ids({"f.dc:subject": value.value})) == value.count for value in found)
    assert len(ids({"f.dc:subject": values[-1]})) == 10


def test_any_all_none_and_a_facet_that_its_own_filter_does_not_narrow():
    subjects = {"a": ["castle"], "b": ["castle", "river"], "c": ["river"], "d": []}
    load(*(entry(i, i, *(say("dc:subject", s) for s in said)) for i, said in subjects.items()))
    both = ["castle", "river"]
    assert ids({"f.dc:subject": both}) == ["a", "b", "c"]
    assert ids({"all.dc:subject": both}) == ["b"]
    assert ids({"not.dc:subject": both}) == ids({"lacks": "dc:subject"}) == ["d"]
    asked = search({"f.dc:subject": "castle"})
    counted = count_facets(asked, snapshot(view()), ["dc:subject", "dc:title"], 9)
    assert [value.count for value in counted["dc:subject"]] == [2, 2]
    assert [value.value for value in counted["dc:title"]] == ["a", "b"]


def test_refinements_are_included_unless_exact():
    load(entry("a", "A", say("dcterms:replaces", "X"), say("dc:relation", "X")))
    load(entry("b", "B", say("dcterms:replaces", "X")))
    assert ids({"f.dc:relation": "X"}) == ["a", "b"]
    assert ids({"f.dc:relation": "X", "exact": "1"}) == ["a"]


def test_a_link_is_found_by_its_targets_name_and_follows_a_renaming():
    load(
        entry("work", "Work", say("dc:creator", record="p", role="etcher")), entry("p", "Piranese")
    )
    load(entry("p", "Piranesi"))
    assert ids({"q.dc:creator": "piranesi"}) == ids({"role": "etcher"}) == ["work"]
    assert ids({"f.dc:creator": "/id/p"}) == ids({"f.dc:creator": "p"}) == ["work"]
    assert ids({"f.dc:creator": "Piranesi"}) == ["work"]
    assert ids({"q": "piranese"}) == ids({"f.dc:creator": "Piranes"}) == []


def test_dates_overlap_sort_and_spread():
    load(
        entry("twice", "B", say("dc:date", "1800"), say("dcterms:issued", "1900")),
        entry("undated", "Émile"),
        entry("century", "Ezra", say("dc:date", "19th century")),
        entry("ancient", "Eagle", say("dcterms:created", "500 BC")),
    )
    assert ids({"from": "1850", "to": "1850"}) == ["century"]
    assert ids({"from": "1900"}) == ids({"from": "1", "date": "dcterms:issued"}) == ["twice"]
    assert ids({"to": "-0400"}) == ["ancient"]
    assert ids({"sort": "date"}) == ["ancient", "twice", "century", "undated"]
    assert ids({"sort": "-date"}) == ["twice", "century", "ancient", "undated"]
    assert ids({"sort": "title"}) == ["twice", "ancient", "undated", "century"]
    for bar in histogram(search({"from": "1790"}), snapshot(view())):
        assert bar.dates == len(ids({"from": str(bar.first), "to": str(bar.last)}))


def test_within_follows_parts_both_ways_through_cycles_and_in_the_world():
    load(
        entry("top", "T", say("dcterms:hasPart", record="mid")),
        entry("mid", "M", say("dcterms:hasPart", record="late", context="[t in {2001..now}]")),
        entry("late", "L"),
        entry(
            "low", "L", say("dcterms:isPartOf", record="mid"), say("dcterms:hasPart", record="mid")
        ),
        entry("leaf", "L", say("dcterms:isPartOf", record="low")),
        entry("apart", "A"),
    )
    assert ids({"within": "top"}) == ["top", "mid", "late", "low", "leaf"]
    assert ids({"within": "mid"}, t=1990) == ["mid", "low", "leaf"]


def test_supporting_records_show_only_when_asked_for():
    load(entry("work", "Rome"), entry("place", "Rome", listed=False))
    assert [ids({"listed": each}) for each in ("", "no")] == [["work"], ["place"]]


def test_spelling_comes_only_from_what_the_reader_may_see():
    load(entry("a", "Windsor Castle"), entry("b", "Secretariat", public=False))
    assert suggest(search({"q": "windsr castel"}), snapshot(view())) == "windsor castle"
    assert suggest(search({"q": "secretariet"}), snapshot(view())) == ""
    assert suggest(search({"q": "secretariet"}), snapshot(view(staff=True))) == "secretariat"


def test_a_snippet_marks_the_text_as_it_was_typed():
    text = "filler " * 60 + "die Große Straße, 江戸時代の地図帳 " + "filler " * 60
    pieces = Highlighter(parse_keywords('"grosse strasse" 地図').phrases).snippet(text)
    assert [piece for piece, hit in pieces if hit] == ["Große Straße", "地図"]
    assert pieces[0] == pieces[-1] == ("…", False)


def test_facets_are_chosen_for_values_that_recur_and_divide():
    def row(n):
        cells = {"x:room": f"Room {n % 3}", "x:number": f"N{n}", "x:owner": "The museum"}
        return entry(f"r{n}", f"Title {n % 2}", *(say(*cell) for cell in cells.items()))

    load(*map(row, range(30)))
    assert default_facets(snapshot(view())) == ["x:room"]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("f.dc:nothing", "x"),
        ("facet", "nothing"),
        ("schema", "Nothing"),
        ("sort", "size"),
        ("from", "whenever"),
        ("page", "0"),
        ("page", "501"),
        ("page_size", "1001"),
        ("q", "x" * 2001),
        ("f.dc:type", [str(n) for n in range(31)]),
    ],
)
def test_a_bad_parameter_names_itself(name, value):
    with pytest.raises(BadParameter) as refusal:
        find(search({name: value}), snapshot(view()))
    assert refusal.value.parameter == name
