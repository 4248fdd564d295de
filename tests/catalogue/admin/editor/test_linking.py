import pytest

from catalogue.editing import saving
from catalogue.models import Batch, Record
from tests.making import entry, load, say


@pytest.fixture
def people(profile):
    def concept(name, label, scheme):
        statements = say("skos:prefLabel", label), say("skos:inScheme", record=scheme)
        return entry(name, None, *statements, types=["skos:Concept"], listed=False)

    load(
        entry("ryther", "Augustine Ryther", types=["foaf:Person"]),
        entry("smith1", "John Smith", types=["foaf:Person"]),
        entry("smith2", "John Smith", types=["foaf:Person"]),
        entry("portrait", "Augustine Ryther", types=["dcmitype:Image"]),
        entry("map", "Map", say("objects:maker", record="smith2"), say("dc:format", "Oak panel")),
        entry("box", "Box", say("dc:format", "Oak panel"), say("dc:format", "Oak veneer")),
        *(entry("crafts", "Crafts"), entry("birds", "Birds")),
        *(concept("carving", "Carving", "crafts"), concept("cardinal", "Cardinal", "birds")),
    )


@pytest.fixture
def form(open_form, people):
    return open_form("add/?schema=Objects").enter("dc:title", "Ladle")


def suggestions(editor, what, q, *fields, **more):
    query = {"for": what, "q": q, "schema": "Objects", **more}
    results = editor.get("/admin/catalogue/record/suggest/", query).json()["results"]
    return [tuple(result.get(name) for name in fields) for result in results]


def test_values_in_use_are_suggested_with_counts(editor, people):
    found = suggestions(editor, "dc:format", "OAK", "text", "count")
    assert found == [("Oak panel", 2), ("Oak veneer", 1)]
    assert suggestions(editor, "dc:format", '"(oak* ve', "text") == [("Oak veneer",)]


def test_only_records_of_the_right_class_or_scheme_are_suggested(editor, people):
    def links(attribute, q):
        return suggestions(editor, attribute, q, "target", "count", "create", kind="record")

    assert links("objects:maker", "smi")[:2] == [("smith2", 1, None), ("smith1", None, None)]
    assert links("objects:maker", "ryth") == [
        ("ryther", None, None),
        (None, None, "foaf:Person"),
        (None, None, "foaf:Organization"),
    ]
    assert links("dc:subject", "car") == [("carving", None, None), (None, None, "skos:Concept")]


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("Augustine Ryther", ("ryther", "record")),
        ("smith1", ("smith1", "record")),
        ("https://example.org/p/1", ("https://example.org/p/1", "uri")),
    ],
)
def test_a_link_is_made_from_a_name_an_id_or_an_address(form, typed, stored):
    assert saving.current(form.enter("objects:maker", typed).save()).statements[1][1:3] == stored


def test_namesakes_are_offered_rather_than_guessed(form):
    form.enter("objects:maker", "John Smith").press()
    assert "Choose the record" in form.words("objects:maker")
    form.press_on("objects:maker", "link", detail="smith2")
    assert saving.current(form.save()).values("objects:maker") == ["smith2"]


def test_links_outside_the_range_or_the_scheme_are_refused(form):
    form.enter("objects:maker", "portrait").press()
    assert "The range of objects:maker is foaf:Agent" in form.words("objects:maker")
    form.enter("dc:subject", "cardinal").press()
    assert "Choose the record" in form.words("dc:subject")


def test_a_target_is_created_with_the_record_or_not_at_all(form):
    count = Record.objects.count()
    form.enter("objects:maker", "Ann Lee", private=True).enter("dc:subject", "Turning").press()
    form.press_on("objects:maker", "create", detail="foaf:Person")
    form.press_on("dc:subject", "create", detail="skos:Concept")
    form.enter("objects:count", "many").press()
    assert Record.objects.count() == count
    record = saving.current(form.enter("objects:count", "2").save())
    maker, concept = (saving.current(record.values(n)[0]) for n in ("objects:maker", "dc:subject"))
    assert (maker.types, maker.values("foaf:name")) == (["foaf:Person"], ["Ann Lee"])
    assert (maker.public, concept.public) == (False, True)
    assert [s.value for s in concept.statements] == ["Turning", "crafts"]
    assert Batch.objects.latest("id").changes.count() == 3


def test_a_target_that_cannot_be_created_stops_the_save(form):
    form.enter("dc:subject", "Turning", label="Turning", create="skos:Gone").press()
    assert "A linked record could not be created" in form.page.text_content()
    assert Batch.objects.count() == 1
