"""Whatever a catalogue holds, and whatever is asked of it, text stays text and nothing fails."""

import csv
import io
import json
import random
import re
from unittest.mock import patch
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict
from lxml import etree, html

from catalogue.editing.importing import import_records
from catalogue.editing.writer import Writer
from catalogue.models import Dimension
from catalogue.records import OriginalData
from portal.models import Site
from schemas import revision
from schemas.models import Attribute, MetadataSchema, ResourceClass, SchemaAttribute
from tests.making import record, say
from tests.whole.routes import EXAMPLES, routes

MARKUP = "\"'></script></textarea></title>]]>--><injected injected=1>"
AWKWARD = f"=SUM(A1){MARKUP}\r\nInjected: 1\x0b\x00\ufffe\u2028 %s {{0}} \\ jug"
STORABLE = AWKWARD.replace("\x00", "")
SCRIPT = "javascript:injected()//.png"
ADDRESSES = ("foaf:depiction", "foaf:homepage", "edm:isShownAt", "dc:identifier", "dc:subject")
POLICY = ("default-src 'self'", "object-src 'none'", "base-uri 'none'", "frame-ancestors 'none'")
ODD = ["\x00", "9" * 5_000, "-1", "", "%", "٣", "\ufffe\r\n" + MARKUP, "9" * 19]
# These go through all their parameters, rather than look for each by name.
SEARCHING = ("records", "mediator", "changes", "locate", "oai")
PARAMETERS = [
    *("q", "q.dc:title", "f.dc:subject", "not.dc:date", "at.t", "at.v", "at.region", "was.t"),
    *("page", "page_size", "facet", "facet_size", "sort", "from", "to", "date", "cursor", "after"),
    *("schema", "type", "source", "role", "within", "about", "shows", "links_to", "has", "value"),
    *("attribute", "path", "range", "domain", "refines", "starts", "id", "root", "format", "query"),
    *("identifier", "set", "resumptionToken", "change", "find", "kind", "copy", "version", "p"),
]


@pytest.fixture
def awkward(db):
    Site.objects.update_or_create(pk=1, defaults={"name": STORABLE, "introduction": STORABLE})
    Dimension.objects.create(name="region", label=STORABLE, values=[MARKUP, "Greece"])
    names = {"labels": {"en": STORABLE}, "definitions": {"en": STORABLE}}
    Attribute.objects.filter(name__in=("dc:title", "dc:subject", "dc:creator")).update(**names)
    ResourceClass.objects.filter(name="dcmitype:Collection").update(**names)
    MetadataSchema.objects.filter(name="Folklore").update(**names)
    SchemaAttribute.objects.filter(schema__name="Folklore").update(group=STORABLE, help=STORABLE)
    revision.touch()
    statements = [
        say("dc:title", AWKWARD, language="el"),
        *(say(name, AWKWARD) for name in ("dc:date", "dc:subject", "dc:description", "dc:rights")),
        say("dc:date", "1850", qualifiers={AWKWARD: AWKWARD}, datatype=MARKUP),
        say("dc:creator", record="maker", role=AWKWARD),
        say("dcterms:isPartOf", record="shelf"),
        say("dcterms:medium", AWKWARD, context="[v in {1650..1880}, t in {1960..1970}]"),
        *(say(name, SCRIPT) for name in ADDRESSES),
        *(say(name, uri=uri) for name in ADDRESSES for uri in (SCRIPT, f"http://x/{AWKWARD}.png")),
    ]
    shared = {"schema": "Folklore", "types": ["dcmitype:Collection"], "iri": SCRIPT}
    for edition in (statements[:2], statements):
        records = [record(name, None, *edition, **shared) for name in ("jug", "shelf", "maker")]
        for each in records:
            each.original = OriginalData("text/html", AWKWARD.encode(), {"repository": SCRIPT})
        writer = Writer("import", STORABLE, STORABLE, coin_terms=True)
        assert not import_records(records, writer, STORABLE).failed


def faults(response):
    """What is wrong with an answer, whatever was asked."""
    body, media_type = response.getvalue(), response.get("Content-Type", "").partition(";")[0]
    if response.status_code >= 500:
        yield f"{response.exc_info and response.exc_info[1]!r:.200}"
    policy = response.get("Content-Security-Policy", "")
    if "unsafe" in policy or not all(part in policy for part in POLICY):
        yield "no strict policy"
    if response.get("X-Content-Type-Options") != "nosniff":
        yield "its type may be guessed"
    if not all(value.isprintable() for _, value in response.items()):
        yield "a broken header"
    if body.strip() and media_type == "text/html":
        yield from page_faults(html.fromstring(b"<html>" + body))
    elif body and media_type.endswith("xml"):
        if etree.fromstring(body).xpath("//*[local-name() = 'injected']"):
            yield "markup"
    elif body and media_type.endswith("json"):
        json.loads(body)
    elif media_type == "text/csv":
        rows = csv.reader(io.StringIO(body.decode(), newline=""))
        yield from ("a formula" for row in rows for cell in row if cell.startswith("="))


def page_faults(page):
    if page.xpath("//injected | //@injected"):
        yield "markup"
    for address in page.xpath("//@href | //@src | //@action | //@formaction"):
        if re.match(r"\s*(javascript|vbscript):", address, re.I):
            yield f"a link to {address}"
    inline = "//style | //@style | //@*[starts-with(name(), 'on')] | //script[not(@src or @type)]"
    if page.xpath(inline):
        yield "what the policy would block"


def assert_sound(client, addresses):
    client.raise_request_exception = False
    found = ((address, set(faults(client.get(address)))) for address in addresses)
    lines = [f"{address[:200]} {wrong}" for address, wrong in found if wrong]
    assert not lines, "\n".join(lines)


def test_awkward_text_in_every_field_stays_text_on_every_route(awkward, staff_client):
    public = ("jug", "Folklore", "dc:title", "dc:subject", "Collection")
    addresses = [
        address
        for route in routes()
        for address in route.addresses()
        if not route.arguments or route.for_staff or any(name in address for name in public)
    ]
    addresses += [
        f"/attributes/dc:subject/value/?{urlencode({'value': v})}" for v in (SCRIPT, MARKUP)
    ]
    assert "&lt;injected" in staff_client.get("/records/jug/").text
    assert_sound(staff_client, addresses)


def test_the_policy_is_on_files_and_refusals_too(client, db):
    assert_sound(client, ["/static/stratalog/css/tokens.css", "/nowhere", "/records"])
    for refused in (
        client.get("/", headers={"Authorization": "Token wrong"}),
        client.get("/", headers={"Host": "elsewhere.invalid"}),
        client.post("/api/records/"),
        client.post("/export/"),
    ):
        assert (refused.status_code // 100, list(faults(refused))) == (4, [])


def parameters_read(client, address):
    """The names that a route looks for, but for those of Django's own pop-up windows."""
    usual = MultiValueDict.__getitem__, MultiValueDict.getlist
    with (
        patch.object(QueryDict, "__getitem__", autospec=True, side_effect=usual[0]) as one,
        patch.object(QueryDict, "getlist", autospec=True, side_effect=usual[1]) as many,
    ):
        client.get(address)
    names = {call.args[1] for call in (*one.call_args_list, *many.call_args_list)}
    return {name for name in names if not name.startswith("_")}


def test_odd_parameters_and_paths_are_answered_or_refused(awkward, staff_client):
    chance, addresses = random.Random(1), []
    for route in routes():
        first = urlsplit(route.addresses()[0])
        names = parameters_read(staff_client, first.geturl())
        names.update(PARAMETERS if route.name in SEARCHING else ())
        usual = dict(parse_qsl(first.query))
        queries = [usual | {name: [odd, odd]} for name in sorted(names) for odd in ODD]
        asked = [f"{first.path}?{urlencode(query, doseq=True)}" for query in queries]
        asked += [route.paths(**{name: odd})[0] for name in route.arguments for odd in ODD]
        addresses += chance.sample(asked, min(len(asked), EXAMPLES))
        for name in route.arguments[-1:]:
            addresses += [route.paths(**{name: odd})[0] for odd in ("\x00", "9" * 19)]
    assert_sound(staff_client, addresses)
