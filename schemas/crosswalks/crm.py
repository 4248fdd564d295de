"""CIDOC CRM as the vocabulary holds it, addressed by code, with older versions' terms mapped on."""

import re
from collections.abc import Iterable
from functools import lru_cache

from schemas.vocabulary import Vocabulary

SCHEMA = "CRM"
LITERAL = "rdfs:Literal"

# Terms that 7.1.3 no longer has, and what took their place.
RETIRED = {
    **dict.fromkeys(("E44", "E45", "E46", "E47", "E48", "E49", "E50", "E51", "E75", "E82"), "E41"),
    **{"E38": "E36", "E40": "E74", "E84": "E22"},
    **dict.fromkeys(("E59", "E60", "E61", "E62"), "Literal"),
    **dict.fromkeys(("P47", "P78", "P87", "P131", "P149"), "P1"),
    **dict.fromkeys(("P47i", "P78i", "P87i", "P131i", "P149i"), "P1i"),
}

_FORMER_NAMES = {
    "E78": ("E78_Collection",),
    "E41": ("E49_Time_Appellation", "E51_Contact_Point", "E82_Actor_Appellation"),
    "E42": ("E42_Object_Identifier",),
    "P1": ("P47_is_identified_by", "P131_is_identified_by"),
}

_CODE = re.compile(r"crm:([EP]\d+[iab]?)_(?!E\d)")
# Data names its terms in the official namespace, or in one of the encodings that came before it.
_IRI = re.compile(
    r"https?://(?:(?:www\.)?cidoc-crm\.org/(?:cidoc-crm/(?:[\d.]+/)?|rdfs/[^#]*#)"
    r"|erlangen-crm\.org/\w+/|purl\.org/NET/(?:cidoc-crm/core#|crm-owl#))"
    r"(?P<local>(?P<code>[EP]\d+)(?P<way>[iabFB]?)(?:[._].*)?)"
)


@lru_cache(10_000)
def code(name: str) -> str:
    """`crm:P147i_was_curated_by` gives `P147i`."""
    found = _CODE.match(name)
    return found[1] if found else "Literal" if name == LITERAL else name


def former_names(name: str) -> list[str]:
    """The names of earlier versions that are likeliest to stand for this term."""
    renamed = [name.replace("Human-Made", "Man-Made")] if "Human-Made" in name else []
    return [*renamed, *(f"crm:{local}" for local in _FORMER_NAMES.get(code(name), ()))]


class Crm:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        schema = vocabulary.schemas[SCHEMA]
        self._names = {"Literal": LITERAL}
        # The schema's own terms come first, so that a name from an older version never wins.
        for name in (*schema.members, *schema.classes, *vocabulary.attributes, *vocabulary.classes):
            if _CODE.match(name):
                self._names.setdefault(code(name), name)

    def __getitem__(self, term: str) -> str:
        return self._names[term]

    def find(self, term: str) -> str:
        """The present name for a code of any version; empty if the vocabulary lacks it."""
        return self._names.get(RETIRED.get(term, term), "")

    def name_of(self, iri: str) -> str:
        """The present name for an IRI of any version; empty if it is not a CRM term."""
        if not (found := _IRI.fullmatch(iri)):
            return ""
        official = f"crm:{found['local']}"
        if not _CODE.match(official) and found["local"].startswith(f"{found['code']}_E"):
            return official
        way = {"F": "", "B": "i"}.get(found["way"], found["way"])
        return self.find(found["code"] + way) or official

    def is_a(self, classes: Iterable[str], *codes: str) -> bool:
        return self.vocabulary.is_a(classes, [self[each] for each in codes])

    def within(self, narrow: str, broad: str) -> bool:
        """Whether a class or property is the other, or lies below it."""
        terms = self.vocabulary
        return broad in terms.subclassing.above(narrow) or broad in terms.refinement.above(narrow)

    def related(self, one: str, other: str) -> bool:
        return self.within(one, other) or self.within(other, one)

    def domain(self, name: str) -> str:
        return self._first(name, "domain") or self["E1"]

    def range(self, name: str) -> str:
        return self._first(name, "range") or self["E1"]

    def range_for_text(self, name: str) -> str:
        """The class of the node that text stands for. Without a known CRM range, it stays text."""
        return (self._first(name, "range") if name.startswith("crm:") else "") or LITERAL

    def inverse(self, name: str) -> str:
        return self._first(name, "inverses")

    def admits(self, required: str, given: str) -> bool:
        """Whether a node of the given class can also be of the required one.

        P25 moved and P57 has number of parts need a Physical Object, which a Curated Holding is
        not, and P14 carried out by needs an Activity, which a Destruction is only if it was
        deliberate. The CRM lets one thing have both classes.
        """
        movable = required == self["E19"] and self.within(given, self["E78"])
        deliberate = required == self["E7"] and given == self["E6"]
        return movable or deliberate or self.related(required, given)

    def _first(self, name: str, relation: str) -> str:
        attribute = self.vocabulary.attributes.get(name)
        return str(next(iter(getattr(attribute, relation)), "")) if attribute else ""
