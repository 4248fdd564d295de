"""A collection with the values and contexts of the time paper's Figure 4."""

from tests.making import entry, say

MUSEUM, LIBRARY = "Museum of University", "Library of Folklore Department"
_FROM_2001 = "[t in {2001..now}]"


def _collection(record_id, title, *statements, **fields):
    return entry(record_id, title, *statements, schema="Folklore", **fields)


def _part(record_id, **more):
    return say("dcterms:hasPart", record=record_id, **more)


FIGURE_4 = [
    _collection(
        "folklore",
        "Folklore collection",
        say("folklore:location", MUSEUM, context="[t in {start..1998}]"),
        say("folklore:location", LIBRARY, context="[t in {1999..now}]"),
        *(say("folklore:metadataSchema", name) for name in ("DC", "MARC", "NISO")),
        say("folklore:metadataSchema", "CIMI", context=_FROM_2001),
        _part("music"),
        _part("objects"),
    ),
    _collection("music", "Music records"),
    _collection(
        "objects",
        "Cultural objects",
        say("dcterms:extent", "1000 objects", context="[t in {start..2000}]"),
        say("dcterms:extent", "1050 objects", context=_FROM_2001),
        _part("dressings"),
        _part("spoons", context=_FROM_2001),
    ),
    _collection("dressings", "Dressings"),
    _collection(
        "spoons",
        "Spoons",
        say("dcterms:medium", "Wood", context="[v in {1650..1880}]"),
        say("dcterms:medium", "Copper", context="[v in {1790..now}]"),
        context=_FROM_2001,
    ),
]
