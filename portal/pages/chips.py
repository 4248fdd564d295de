"""A search's conditions in words, each with the address of the search without it."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.media import kind_label, media_label
from catalogue.reading import read_faces
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import RELATIONS, Search
from catalogue.search.terms import LINK
from portal.links import Links
from portal.pages.cards import shortened


class Chip(NamedTuple):
    name: str
    value: str
    label: str
    text: str
    url: str


def chips(search: Search, snapshot: Snapshot, links: Links) -> list[Chip]:
    terms, conditions = snapshot.vocabulary, search.conditions()
    ids = {
        v.removeprefix(LINK) for name, v in conditions if name in RELATIONS or v.startswith(LINK)
    }
    faces = read_faces(ids, snapshot.view)
    found = []
    for name, value in conditions:
        text = value
        if name in ("has", "lacks", "type"):
            text = terms.label(value)
        elif name in ("kind", "media"):
            text = kind_label(value) if name == "kind" else media_label(value)
        elif name == "schema":
            text = terms.schemas[value].label
        elif (name in RELATIONS or value.startswith(LINK)) and value.removeprefix(LINK) in faces:
            text = faces[value.removeprefix(LINK)].title
        address = links.records(search.without(name, value))
        found.append(
            Chip(name, value, condition_label(name, snapshot), shortened(text, 80), address)
        )
    return found


def condition_label(name: str, snapshot: Snapshot) -> str:
    operator, _dot, attribute = name.partition(".")
    if attribute:
        wordings = {"q": _("%(label)s contains"), "not": _("%(label)s is not")}
        return wordings.get(operator, "%(label)s") % {"label": snapshot.vocabulary.label(attribute)}
    return {
        "q": _("Words"),
        "from": _("From"),
        "to": _("To"),
        "has": _("Has"),
        "lacks": _("Lacks"),
        "schema": _("Schema"),
        "type": _("Class"),
        "source": _("Source"),
        "role": _("Role"),
        "kind": _("Kind of object"),
        "media": _("Digital form"),
        "within": _("Within"),
        "about": _("About"),
        "shows": _("Shows"),
        "links_to": _("Links to"),
    }[name]
