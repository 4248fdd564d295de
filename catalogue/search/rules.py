"""A search as rows of attribute, operator and value, and the way back."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalogue.reading import read_faces
from catalogue.search.keywords import parse_keywords
from catalogue.search.query import has_value
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Pair, Search
from catalogue.search.terms import LINK
from catalogue.search.text import fold
from catalogue.search.values import ValueList

CONTAINS, OMITS, IS, ANY_OF, IS_NOT = "contains", "omits", "is", "any", "not"
HAS, LACKS = "has", "lacks"

_SPELLINGS = 10


class Rule(NamedTuple):
    """Without an attribute, it is about the whole record."""

    attribute: str = ""
    operator: str = CONTAINS
    text: str = ""


def pairs_of(rules: Sequence[Rule], snapshot: Snapshot, kept: Search) -> Iterator[Pair]:
    """`kept` holds the search's other parameters. A row left blank says nothing."""
    filled = [r for r in rules if r.text or (r.attribute and r.operator in (HAS, LACKS))]
    choosing = Counter(rule.attribute for rule in filled if rule.operator in (IS, ANY_OF))
    choosing.update(kept.by_attribute("f").keys())
    for attribute, operator, text in filled:
        words = f"q.{attribute}" if attribute else "q"
        phrase = '"{}"'.format(text.replace('"', " "))
        if operator in (HAS, LACKS) and attribute:
            yield operator, attribute
        elif operator in (OMITS, LACKS) or (operator == IS_NOT and not attribute):
            yield words, f"-{text if text.removesuffix('*').isalnum() else phrase}"
        elif operator in (CONTAINS, HAS):
            yield words, text
        elif not attribute:
            yield words, phrase
        elif operator == IS and choosing[attribute] > 1:
            yield f"all.{attribute}", _meant(snapshot, attribute, text)[0]
        else:
            name = f"{'not' if operator == IS_NOT else 'f'}.{attribute}"
            yield from ((name, value) for value in _meant(snapshot, attribute, text))


def rules_of(search: Search, snapshot: Snapshot) -> dict[Pair, Rule]:
    """The conditions that a row can state without changing them."""
    ids = [value.removeprefix(LINK) for _, value in search if value.startswith(LINK)]
    titles = {LINK + i: face.title for i, face in read_faces(ids, snapshot.view).items()}
    rules = {}
    for name, value in search.conditions():
        operator, _, attribute = name.partition(".")
        if name in (HAS, LACKS):
            rules[name, value] = Rule(value, name)
        elif operator == "q":
            keywords = parse_keywords(value)
            omits = not keywords.wanted and value.startswith("-") and len(keywords.unwanted) == 1
            text = value[1:].strip('"') if omits else value
            rules[name, value] = Rule(attribute, OMITS if omits else CONTAINS, text)
        elif attribute:
            text, several = titles.get(value, value), len(search.all(name)) > 1
            # A text field would lose line breaks and the spaces at either end.
            typable = text == text.strip() and text.isprintable()
            if typable and _meant(snapshot, attribute, text) == [value]:
                choice = {"f": ANY_OF if several else IS, "all": IS, "not": IS_NOT}[operator]
                rules[name, value] = Rule(attribute, choice, text)
    return rules


def _meant(snapshot: Snapshot, attribute: str, text: str) -> list[str]:
    """People type what they read: a link's title, and in any case, with or without accents."""
    if attribute not in snapshot.vocabulary.attributes or not (key := fold(text)):
        return [text]
    everyone = Search((("listed", "any"),))
    # By name, the values that are just these words come before those that go on.
    near = ValueList(snapshot, attribute, everyone, starts=text).page("name", 0, _SPELLINGS)
    near.sort(key=lambda value: -value.count)
    if same := [value.value for value in near if value.label == text]:
        return same
    alike = [value.value for value in near if fold(value.label) == key]
    return [text] if not alike or snapshot.count(has_value(snapshot, attribute, text)) else alike
