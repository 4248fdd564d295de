import pytest

from catalogue.editing import saving
from catalogue.models import Batch, Dimension, Record
from tests.making import entry, load, say


def said(record_id, attribute):
    statements = saving.current(record_id).statements
    return [(s.value, s.context.text) for s in statements if s.attribute == attribute]


def test_the_form_follows_the_schema(open_form, profile):
    form = open_form("add/?schema=Objects")
    assert form.page.xpath('//*[@id="values"]//h2/text()') == ["Identity", "Making", "Care"]
    assert form.page.xpath("//@data-attribute")[:3] == ["dc:title", "dc:type", "dc:date"]
    assert all(w in form.words("dc:title") for w in ("Object name", "required", "As on its label."))
    assert form.form.inputs[f"{form.keys('dc:type')[0]}-text"].value_options == [
        "",
        "Spoon",
        "Bowl",
    ]


def test_a_new_record_is_stored_as_entered_and_found_at_once(open_form, profile, client):
    form = open_form("add/?schema=Objects").set("summary", "From the register")
    form.enter("dc:title", " Κουτάλι ", language="el").enter("dc:type", "Spoon")
    form.enter("dcterms:spatial", "Vault", role="store", private=True, from_t="1990s")
    record = saving.current(form.save())
    title, kind, place = record.statements
    assert (record.schema, title.value, title.language) == ("Objects", "Κουτάλι", "el")
    assert (kind.value, place.role, place.public) == ("Spoon", "store", False)
    assert place.context.text == "[t in {1990..now}]"
    assert Batch.objects.values_list("actor", "summary").get() == ("edda", "From the register")
    assert client.get("/api/records/?q=κουταλι").json()["count"] == 1


def test_an_untouched_form_changes_nothing(open_form, profile):
    Dimension.objects.create(name="region", kind="enumerated", values=["Crete", "Epirus", "Old"])
    awkward = [
        say("dc:description", "one\r\ntwo\nthree\r"),
        say("dc:subject", "  padded\t", role="a\nb"),
        say("dc:description", "\nleading"),
        say("dc:rights", ""),
        say("dc:rights", "line\nbreak <script> \x0b \ufffe \x85 &amp;"),
        say("dc:date", "12/04/1985", qualifiers={"reads_as": "1985-04-12", "provider": "X"}),
        say("dc:type", "Ladle", language="en-GB", public=False),
        say("dc:relation", record="missing"),
        say("dc:relation", record="other", context="[v in {500 BC..0044-03-15 BCE}]"),
        say("dc:source", uri="urn:x:1", context="[t in {1950..1960, 1975..now}, region != Crete]"),
        say("dc:format", "7", datatype="xsd:integer", context="[region in {Crete, Epirus}]"),
        say("dc:format", "8", context="[region = Old]"),
        say("objects:count", "several"),
    ]
    more = {"schema": "Objects", "listed": False, "iri": "urn:x:2", "context": "[region != Old]"}
    load(entry("a", "A", *awkward, **more), entry("other", "Two\nlines"))
    Dimension.objects.filter(name="region").get().delete()
    Dimension.objects.create(name="region", kind="enumerated", values=["Crete", "Epirus"])
    before = saving.current("a")
    open_form("a/change/").press("add dc:format").save()
    assert (saving.current("a"), saving.current("a").version) == (before, 1)
    open_form("a/change/").enter("dc:title", "B").enter("dc:date", "1986").save()
    after = saving.current("a").statements
    assert after[6].qualifiers == (("provider", "X"),)
    assert after[1:6] + after[7:] == before.statements[1:6] + before.statements[7:]


def test_values_are_added_moved_and_removed(open_form):
    load(entry("a", "A", say("dc:subject", "x"), say("dc:date", "1900"), say("dc:subject", "y")))
    form = open_form("a/change/").press("add dc:subject").enter("dc:subject", "z")
    form.press_on("dc:subject", "move", detail="up").press_on("dc:subject", "remove", 0)
    assert form.texts("dc:subject") == ["z", "y"]
    assert saving.current("a").version == 1
    form.enter("dc:date", "").save()
    assert [s.value for s in saving.current("a").statements] == ["A", "z", "y"]


@pytest.mark.parametrize(
    ("attribute", "typed", "message"),
    [
        ("dc:title", {"text": ""}, "This is required."),
        ("objects:count", {"text": "many"}, "The range of objects:count is xsd:integer"),
        ("dc:date", {"text": "1900", "from_t": "soon"}, "“soon” is not a date"),
        ("dc:date", {"text": "1900", "from_v": "1900", "to_v": "1800"}, "runs backwards"),
        ("dc:date", {"text": "1900", "context": "[x = 1]"}, "Unknown dimension “x”"),
        ("dc:date", {"text": "1900", "context": "[t = 1950]", "to_t": "1900"}, "never hold"),
        ("dcterms:spatial", {"text": "Attic", "language": "not one"}, "not a language tag"),
        ("dcterms:spatial", {"text": "attic", "kind": "uri"}, "not an absolute URI"),
        ("dcterms:spatial", {"text": "Attic", "became": "Vault"}, "Say when it changed."),
    ],
)
def test_an_error_stands_by_its_field_and_keeps_the_input(
    open_form, profile, attribute, typed, message
):
    form = open_form("add/?schema=Objects").enter("dc:title", "Ladle").enter("dc:type", "Bowl")
    form.enter(attribute, **typed).press()
    assert message in form.words(attribute)
    assert (form.texts(attribute), form.texts("dc:type")) == ([typed["text"]], ["Bowl"])
    assert not Record.objects.exists()


def test_a_clash_of_single_values_names_a_world(open_form, profile):
    load(entry("a", "A", say("dcterms:spatial", "Attic"), schema="Objects"))
    form = open_form("a/change/").press("add dcterms:spatial")
    form.enter("dcterms:spatial", "Vault", from_t="1999").press()
    assert "both hold at t=1999" in form.words("dcterms:spatial")


def test_it_changed_in_closes_one_period_and_opens_the_next(open_form, profile):
    held = say("dcterms:spatial", "Attic", context="[t in {1950..now}]", public=False)
    load(entry("a", "A", held, schema="Objects"))
    form = open_form("a/change/").enter("dcterms:spatial", changed_in="1950", became="Vault")
    assert "not inside its period" in form.press_on("dcterms:spatial", "change").words(
        held["attribute"]
    )
    form.enter("dcterms:spatial", changed_in="1999").press_on("dcterms:spatial", "change")
    # Saving carries out a change whose button was not pressed; with no successor, the value ends.
    form.enter("dcterms:spatial", changed_in="2010-05-17").save()
    assert said("a", "dcterms:spatial") == [
        ("Attic", "[t in {1950..1998}]"),
        ("Vault", "[t in {1999..2010-05-16}]"),
    ]
    assert not any(s.public for s in saving.current("a").statements[1:])


def test_another_attribute_can_be_added_where_its_domain_fits(open_form, profile):
    load(entry("a", "A", types=["dcmitype:Image"]))
    form = open_form("a/change/").set("add-attribute", "objects:born").press("attribute")
    assert "The domain of objects:born is foaf:Person" in form.page.text_content()
    form.set("add-class", "foaf:Person").press("class").press("attribute")
    form.enter("objects:born", "Leeds").set("add-attribute", "Title").press("attribute")
    form.press("attribute dcterms:title").enter("dcterms:title", "B").save()
    record = saving.current("a")
    assert record.types == ["dcmitype:Image", "foaf:Person"]
    assert [s.attribute for s in record.statements] == ["dc:title", "objects:born", "dcterms:title"]


def test_changing_the_schema_keeps_the_values(open_form, profile):
    form = open_form("add/").enter("dc:rights", "CC0").set("schema", "Objects").press("schema")
    assert (form.texts("dc:rights"), form.keys("dc:publisher")) == (["CC0"], [])
    assert form.keys("objects:maker")


def test_a_date_says_how_it_was_read(open_form, editor):
    load(entry("a", "A", say("dc:date", "1920s"), say("dc:date", "sometime")))
    words = open_form("a/change/").words("dc:date")
    assert "Read as 1920–1929" in words
    assert "Not read as a date" in words
    assert "Read as 500 BCE" in editor.get("/admin/catalogue/record/date/?q=500 BC").text


def test_a_duplicate_and_a_part(open_form):
    load(entry("a", "A", say("dc:type", "x", qualifiers={"q": "1"}), public=False, iri="urn:x:1"))
    form = open_form("add/?copy=a").set("id", "a").press()
    assert "already exists" in form.page.get_element_by_id("id-help").text_content()
    copy = saving.current(form.set("id", "b").save())
    assert (copy.statements, copy.iri, copy.source) == (saving.current("a").statements, "", "local")
    part = saving.current(open_form("add/?whole=a").enter("dc:title", "Lid").save())
    assert (part.values("dcterms:isPartOf"), part.public) == (["a"], False)


def test_a_long_list_is_folded_and_loses_nothing(open_form):
    values = [say("dc:subject", f"s {n}&", context="[t = 2001]", public=False) for n in range(120)]
    load(entry("a", "A", *values))
    before = saving.current("a").statements
    form = open_form("a/change/")
    assert len(form.keys("dc:subject")) == 50
    form.press("window dc:subject 50").enter("dc:subject", "new", 0).press("window dc:subject 0")
    form.save()
    before[51] = before[51]._replace(value="new")
    assert saving.current("a").statements == before


def test_the_page_does_not_grow_with_the_catalogue(open_form, profile):
    load(entry("a", "A", schema="Objects"))
    size = len(open_form("a/change/").response.content)
    load(
        *(entry(f"p{n}", f"P{n}", say(f"new:a{n}", "x"), types=["foaf:Person"]) for n in range(40))
    )
    assert len(open_form("a/change/").response.content) == size


def test_a_form_cut_short_is_refused(editor):
    load(entry("a", "A"))
    assert editor.post("/admin/catalogue/record/a/change/", {"version": "1"}).status_code == 400
    assert saving.current("a").values("dc:title") == ["A"]


def test_a_large_schema_offers_what_fits_the_class(open_form):
    form = open_form("add/?schema=CRM")
    assert form.page.xpath("//@data-attribute") == ["rdfs:label"]
    form.set("add-class", "crm:E5_Event").press("class")
    assert form.keys("crm:P7_took_place_at")
    assert not form.keys("crm:P46_is_composed_of")
