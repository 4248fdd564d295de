"""One-click questions that show what the levels are for. Each has an answer in this catalogue."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.contexts import parse_world
from catalogue.dimensions import dimensions
from catalogue.reading import read_faces
from catalogue.search.histogram import histogram
from catalogue.search.locating import locate
from catalogue.search.occurrences import holding
from catalogue.search.overview import attributes_in_use, taste
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.values import ValueList
from portal.links import Links
from portal.pages.cards import shortened
from schemas.filters import find_attributes

_NAMES = (("schema", "BSRGILS"), ("range", "bsrgils:Name"))


class Question(NamedTuple):
    level: str
    text: str
    url: str


def questions(snapshot: Snapshot, links: Links) -> list[Question]:
    def work_out() -> list[Question]:
        return list(_of_the_demo(snapshot, links)) or list(_from_the_data(snapshot, links))

    return snapshot.remember("questions", work_out)


def _of_the_demo(snapshot: Snapshot, links: Links) -> Iterator[Question]:
    """Three about time, the five queries of the hypertext paper, and three about aggregation."""
    beckett = Search((("f.dc:creator", "Dave Beckett"),))
    salton = Search((("q", "Salton"),))
    if not snapshot.count(build_query(beckett, snapshot)):
        return
    for text, record_id, moment in (
        (_("Where was the Mona Lisa in 1912?"), "mona-lisa", {"v": "1912"}),
        (_("What did the folklore collection look like in 1970?"), "folklore", {"t": "1970"}),
    ):
        world = parse_world(moment, dimensions(), links.world)
        if read_faces([record_id], snapshot.view.at(world)):
            yield Question(_("Time"), text, Links(world).record(record_id))
    kept = ("cld:isLocatedAt", "British Museum")
    if holding(snapshot, *kept, Search()).records:
        text = _("What has the British Museum held, and when?")
        yield Question(_("Time"), text, f"{links.value(*kept)}#when")
    yield Question(_("Values"), _("Who are the creators?"), links.values("dc:creator"))
    yield Question(_("Records"), _("What did Dave Beckett create?"), links.records(beckett))
    yield Question(
        _("Schemas"), _("Which units of BSR GILS are names?"), links.page("attributes/", _NAMES)
    )
    yield Question(
        _("Schemas"),
        _("Which attributes are specialisations of Relation?"),
        links.page("attributes/", [("refines", "dc:relation")]),
    )
    if locate(snapshot, find_attributes(dict(_NAMES)), salton):
        text = _("In which BSR GILS names does “Salton” appear?")
        yield Question(_("Across levels"), text, links.page("locate/", [*salton, *_NAMES]))
    known = read_faces(["colosseum", "hetherington", "scanned-book-of-hours"], snapshot.view)
    if "colosseum" in known:
        showing = links.records([("shows", "colosseum")])
        yield Question(_("Layers"), _("What shows the Colosseum, at any remove?"), showing)
    if "hetherington" in known:
        text = _("Who employed Tim Hetherington in 2008, and what did he photograph for them?")
        roles = links.page("records/hetherington/", [("during", "2008")])
        yield Question(_("Roles"), text, f"{roles}#roles")
    if "scanned-book-of-hours" in known:
        scans = links.records([("kind", "text"), ("media", "image/jpeg")])
        yield Question(_("Media"), _("Which texts can be seen as JPEG images?"), scans)


def _from_the_data(snapshot: Snapshot, links: Links) -> Iterator[Question]:
    terms, used = snapshot.vocabulary, attributes_in_use(snapshot)
    if not used:
        return
    for schema in ValueList(snapshot, "schema").page("count", 0, 1):
        text = _("What can be said in %(schema)s?") % {"schema": schema.label}
        yield Question(_("Schemas"), text, links.schema(schema.value))
    first, other = used[0], used[:3][-1]
    label = {"label": terms.label(first.attribute)}
    yield Question(
        _("Schemas"),
        _("What does “%(label)s” mean, and how much is it used?") % label,
        links.attribute(first.attribute),
    )
    text = _("Which values does “%(label)s” take?") % label
    yield Question(_("Values"), text, links.values(first.attribute, first.search))
    for value in taste(snapshot, other)[:1]:
        said = {"label": terms.label(other.attribute), "value": shortened(value.label, 50)}
        address = links.records(other.search.adding(f"f.{other.attribute}", value.value))
        yield Question(
            _("Records"), _("Which records have “%(value)s” as %(label)s?") % said, address
        )
        words = Search((("q", value.label),))
        if len(value.label) <= 50 and locate(snapshot, [other.attribute], words):
            text = _("In which attributes does “%(value)s” appear?") % said
            yield Question(_("Across levels"), text, links.page("locate/", words))
    if histogram(Search(), snapshot):
        yield Question(_("Records"), _("What is oldest?"), links.records([("sort", "date")]))
