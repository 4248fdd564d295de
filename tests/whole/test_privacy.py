"""Signed out, a catalogue answers exactly as a twin that never held its private material."""

import difflib
import io
import re
import zipfile

from django.db import transaction

from catalogue.dimensions import context_reader
from catalogue.editing import saving
from catalogue.editing.importing import import_records
from catalogue.editing.writer import Delete, Put, Writer
from catalogue.record_json import from_json
from catalogue.records import OriginalData
from tests.making import entry, load, record, say
from tests.whole.routes import SECRET, routes

THEN = "[t in {1960..1970}]"
HIDDEN = f"{SECRET}id"
PLACES = {
    *("id", "title", "name", "note", "role", "qualifier", "uri", "source", "key"),
    *("old", "then", "original", "withdrawn", "erased", "editor", "summary"),
}
# What differs between any two catalogues.
INCIDENTAL = re.compile(
    r"""\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d.]*
    | (?<=csrfmiddlewaretoken"\ value=")\w+
    | "(changes|indexed)":\ \d+""",
    re.VERBOSE,
)
UNSTEADY = ("ETag", "Expires", "Content-Length")
BLANK_NODE = re.compile(r"\bN[0-9a-f]{32}\b")


def write(*entries):
    """In the order given, which an import does not promise."""
    writer = Writer("import")
    writer.write(
        [Put(from_json(each | {"source": "test"}, context_reader())) for each in entries],
        writer.finish,
    )
    assert writer.report.created == len(entries)


def fill(secrets):
    """The private records come first, so that the public ones are numbered differently too."""

    def only(*private):
        return private if secrets else ()

    def hush(*arguments, **more):
        return say(*arguments, public=False, **more)

    hidden = entry(
        HIDDEN,
        f"{SECRET}title jug",
        say("dc:subject", "Pottery"),
        say("dc:date", "1234"),
        say("dc:creator", record="maker", role=f"{SECRET}role"),
        say("dcterms:isPartOf", record="shelf"),
        say("dcterms:hasPart", record="bowl"),
        say("skos:broader", record="pots"),
        say("dc:rights", f"{SECRET}then", context=THEN),
        types=["dcmitype:Collection", "dcmitype:Sound", "skos:Concept"],
        schema="RSLP",
        key=f"{SECRET}key",
        public=False,
    )
    for each in only(hidden):
        load(each, source=f"{SECRET}source")
    jug = [
        *only(hush("dc:title", f"{SECRET}title")),
        say("dc:title", "Jug"),
        say("dc:subject", "Pottery"),
        say("dc:subject", record="pots"),
        say("dc:date", "1850"),
        say("dc:creator", record="maker", role="potter"),
        say("dcterms:isPartOf", record="shelf"),
        say("dcterms:medium", "Clay", context="[v in {1650..1880}]"),
        *only(
            hush("dcterms:provenance", f"{SECRET}note", qualifiers={"by": f"{SECRET}qualifier"}),
            hush("dc:subject", "Glass"),
            hush("dc:subject", f"{SECRET}then", context=THEN),
            hush("dc:date", "1234"),
            hush("dc:creator", record="maker", role=f"{SECRET}role"),
            hush("dc:relation", record="bowl", context="[v in {1234..1700}]"),
            hush("foaf:depiction", uri=f"https://example.org/{SECRET}uri.png"),
            say("dc:creator", record=HIDDEN, role=f"{SECRET}role"),
            say("dcterms:isPartOf", record=HIDDEN, context=THEN),
        ),
    ]
    bowl = [say("dc:subject", "Glass"), say("dc:date", "1900")]
    bowl += only(hush("dcterms:isPartOf", record="shelf"), say("dc:subject", record=HIDDEN))
    shelf = [say("dc:title", "Shelf"), say("dcterms:extent", "2 m", context="[t in {1990..now}]")]
    shelf += only(hush("folklore:location", f"{SECRET}then", context=THEN))
    names = [*only(hush("skos:prefLabel", f"{SECRET}name")), say("foaf:name", "Ann Potter")]
    old = f"{SECRET}old" if secrets else "Draft"
    write(
        entry("jug", old),
        entry("bowl", "Bowl", *bowl),
        entry("shelf", None, *shelf, schema="Folklore", types=["dcmitype:Collection"]),
        entry("maker", None, *names, types=["foaf:Person"], listed=False),
        entry("pots", "Pots", types=["skos:Concept"], listed=False),
        # Harvesters have to hear that it is gone, so its id is no secret.
        entry("withdrawn", f"{SECRET}withdrawn jug" if secrets else "Draft"),
        *only(*(entry(each, f"{SECRET}erased", public=False) for each in ("erased", "merged"))),
    )
    revised = record("jug", None, *jug, schema="DCTerms")
    if secrets:
        revised.original = OriginalData("text/plain", f"{SECRET}original".encode())
    return revised


def revise(jug, secrets):
    who, why = (f"{SECRET}editor", f"{SECRET}summary") if secrets else ("", "")
    import_records([jug], Writer("import", who, why), "test")
    withdrawn = saving.current("withdrawn")
    withdrawn.public = False
    saving.save(withdrawn)
    writer = Writer("edit")
    writer.write([Delete("erased"), Delete("merged", merged_into="jug")], then=writer.finish)


def answer(client, address):
    response = client.get(address)
    assert response.status_code < 500, address
    body = response.getvalue()
    if body.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(body))
        body = b"".join(map(archive.read, archive.namelist()))
    headers = [f"{n}: {v}" for n, v in response.items() if n not in UNSTEADY]
    text = "\n".join([*headers, body.decode()])
    text, blank_nodes = BLANK_NODE.subn("", INCIDENTAL.sub("", text))
    # Blank nodes have random names, and equally good matches lie in the index in any order.
    unordered = blank_nodes or "/mediat" in address
    text = "\n".join(sorted(re.findall(r"\w+", text))) if unordered else text
    return f"{response.status_code}\n{text}"


def difference(one, other):
    pieces = (re.split(r"\n|(?<=[,>])", text) for text in (one, other))
    return [line[:160] for line in difflib.unified_diff(*pieces, n=0)][2:12]


def test_nothing_private_shows_on_any_route(client, staff_client, settings, tmp_path):
    addresses = [address for route in routes() for address in route.addresses()]
    with transaction.atomic():
        revise(fill(secrets=False), secrets=False)
        twin = {address: answer(client, address) for address in addresses}
        transaction.set_rollback(True)

    settings.STRATALOG_HOME = tmp_path / "with secrets"
    jug = fill(secrets=True)
    # Whatever is remembered of the time when these were public has to be forgotten.
    lists = ("/records/?q=jug", "/attributes/dc:title/values/", "/sparql?query=DESCRIBE+<id/jug>")
    assert all(SECRET in answer(client, address) for address in lists)
    revise(jug, secrets=True)

    leaks, seen_by_staff = {}, set()
    for address in addresses:
        # Staff go first, so that any cache that is shared with them holds their answer.
        inside, outside = answer(staff_client, address), answer(client, address)
        if SECRET not in address:
            seen_by_staff.update(place for place in PLACES if SECRET + place in inside)
        if outside != twin[address]:
            leaks[address] = difference(twin[address], outside)
    assert not leaks, "\n".join(f"{address} {lines}" for address, lines in leaks.items())
    assert seen_by_staff == PLACES

    answered = {a.partition("?")[0] for a in addresses if twin[a].startswith(("2", "3"))}
    idle = [r.name for r in routes() if not r.for_staff and answered.isdisjoint(r.paths())]
    assert idle == ["logo", "original"], "The samples of these routes find nothing."
