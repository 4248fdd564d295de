"""Finds the attribute that a column's heading stands for."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml
from django.conf import settings
from django.conf.locale import LANG_INFO
from django.utils.translation import override

from catalogue.records import RECORD, URI
from schemas.naming import NAME
from schemas.vocabulary import Vocabulary

PRIVATE, CONTINUED = "private", "continued"
# Headings for what is said of the record itself, as opposed to its statements.
PROBLEM = "record.problem"
FIELDS = tuple(
    f"record.{name}"
    for name in (
        *("id", "source", "key", "schema", "types", "context", "public", "listed", "iri"),
        *("version", "view", "problem"),
    )
)

_ELEMENTS = (
    *("title", "creator", "subject", "description", "publisher", "contributor", "date", "type"),
    *("format", "identifier", "source", "language", "relation", "coverage", "rights"),
)
_LANGUAGE = r"[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{1,8})*|[xi](?:-[A-Za-z0-9]{1,8})+"
# In a heading, those left out are more likely "identifier", "number" and units of measure.
_LANGUAGES = {tag.partition("-")[0] for tag in (*LANG_INFO, "la", "grc")} - {"id", "no", "km", "ml"}
_MARK = re.compile(rf"\s*\[({RECORD}|{URI}|{PRIVATE}|{CONTINUED}|{_LANGUAGE}|\*?)\]$")
_LANGUAGE_ENDING = re.compile(
    r"(.+?)\s*(?:[@_:. -]([a-z]{2}(?:[-_][a-z]{2})?)|\(([a-z]{2})\))", re.I
)
_DUBLIN_CORE = re.compile(r"(dc|dcterms|dct|dublin ?core)\s*[:._ -]\s*(.+)", re.I)
# What content management systems put before the name of a field.
_WRAPPING = re.compile(r"field_|item type metadata\s*:", re.I)


class Marked(NamedTuple):
    """A heading or attribute, and what square brackets after it say: `dc:title[el][private]`."""

    name: str
    language: str = ""
    marks: frozenset[str] = frozenset()


class Meaning(NamedTuple):
    """With no attribute, the column is the source's own, and may still refine one."""

    attribute: str = ""
    language: str = ""
    refines: str = ""
    # 2 if the heading names the attribute, 1 for a synonym, 0 for a fallback.
    strength: int = 2


def marked(text: str) -> Marked:
    language, marks = "", set()
    while found := _MARK.search(text):
        rest, tag = text[: found.start()], found[1].strip("*").replace("_", "-")
        if tag in (RECORD, URI, PRIVATE, CONTINUED):
            marks.add(tag)
        # After a plain word the brackets may hold a unit, as in "Height [cm]".
        elif not (tag and rest) or re.match(r"\S+[:.]\S", rest) or _is_language(tag):
            language = tag
        else:
            break
        text = rest
    return Marked(text.strip(), language, frozenset(marks))


def folded(text: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())
    return plain.removesuffix("s")


def is_familiar(heading: str) -> bool:
    return len(heading) < 80 and _is_familiar(heading.strip())


def key_rank(heading: str, *, first: bool) -> tuple[int, bool] | None:
    """How good a name for a key it is, lowest best, and whether it is a lesser one."""
    name, keys, lesser = folded(marked(heading).name), _names("keys"), _names("lesser keys")
    if name in keys + lesser:
        return (keys + lesser).index(name), name in lesser
    numbered = re.search(r"(?:[\W_](?i:id|no\.?|nr\.?|number|code)|[a-z](?:ID|Id|No))$", heading)
    return (len(keys + lesser), True) if first and numbered else None


def meaning(name: str, terms: Vocabulary, schema: str = "") -> Meaning:
    found = _meaning(name, terms, schema)
    if not found.attribute and (ending := _LANGUAGE_ENDING.fullmatch(name)):
        language = (ending[2] or ending[3]).replace("_", "-")
        language = language[:2].lower() + language[2:]
        known = "@" in name or _is_language(language)
        if known and (plain := _meaning(ending[1], terms, schema)).attribute:
            return plain._replace(language=language)
    if not found.attribute and (qualified := re.fullmatch(r"(.+?)\s*\(.+\)", name)):
        return _refining(_meaning(qualified[1], terms, schema).attribute)
    return found


def _is_language(tag: str) -> bool:
    return tag.partition("-")[0].lower() in _LANGUAGES


def _meaning(name: str, terms: Vocabulary, schema: str) -> Meaning:
    if name in terms.attributes or name in FIELDS:
        return Meaning(name)
    bare = _WRAPPING.sub("", name, count=1) if _WRAPPING.match(name) else name
    if member := _members(terms, schema).get(folded(bare)):
        return Meaning(member)
    if found := _DUBLIN_CORE.fullmatch(bare):
        return _dublin_core(found[1].lower(), found[2], terms)
    prefix = name.partition(":")[0]
    if NAME.fullmatch(name) and terms.namespaces.get(prefix):
        return Meaning(_by_name(terms, prefix).get(folded(name.partition(":")[2]), name))
    return _plain(bare, terms)


def _plain(name: str, terms: Vocabulary) -> Meaning:
    word = folded(name)
    if attribute := _by_name(terms, "dc").get(word):
        return Meaning(attribute)
    for strength, part in ((1, "synonyms"), (0, "fallbacks")):
        attribute = _table(part).get(word, "")
        if attribute in terms.attributes or attribute in FIELDS:
            return Meaning(attribute, strength=strength)
    attribute = _by_name(terms, "dcterms").get(word, "")
    # Alone, these words are more often about the row, or the loan of the thing, than its dates.
    vague = word in ("created", "modified", "valid", "available")
    return Meaning(attribute, strength=0 if vague else 1)


def _dublin_core(prefix: str, rest: str, terms: Vocabulary) -> Meaning:
    """`dc.title`, `Dublin Core:Date Issued`, and DSpace's `dc.date.issued`."""
    element, _, qualifier = rest.partition(".")
    dcterms = _by_name(terms, "dcterms")
    if prefix in ("dcterms", "dct") and folded(rest) in dcterms:
        return Meaning(dcterms[folded(rest)])
    if attribute := _plain(rest, terms).attribute:
        return Meaning(attribute)
    if folded(element) in map(folded, _ELEMENTS):
        names = (folded(qualifier), folded(element + qualifier))
        attribute = next((dcterms[name] for name in names if name in dcterms), "")
        return Meaning(attribute) if attribute else _refining(_plain(element, terms).attribute)
    return Meaning()


def _refining(attribute: str) -> Meaning:
    # An unknown kind of date, such as that of accession, must not count in searches by date.
    return Meaning(refines="" if attribute in ("dc:date", *FIELDS) else attribute)


@lru_cache(4_096)
def _is_familiar(heading: str) -> bool:
    name = marked(heading).name
    word = folded(_WRAPPING.sub("", name))
    known = word in _table("synonyms") or word in _table("fallbacks") or word in _names("keys")
    plain = known or word in map(folded, (*_ELEMENTS, "medium", *FIELDS))
    return plain or bool(re.fullmatch(r"(dc|dcterms|dublin ?core) ?[:.][\w. ]+", name, re.I))


@lru_cache(16)
def _by_name(terms: Vocabulary, prefix: str) -> dict[str, str]:
    names = (name.partition(":") for name in terms.attributes)
    return {folded(local): f"{own}:{local}" for own, _, local in names if own == prefix}


@lru_cache(16)
def _members(terms: Vocabulary, schema: str) -> dict[str, str]:
    """A schema's attributes by their names and by their labels, in every language."""
    members = terms.schemas[schema].members if schema in terms.schemas else {}
    by_label: dict[str, str] = {}
    for language, _ in reversed(settings.LANGUAGES):
        with override(language):
            by_label |= {folded(terms.label(name, schema)): name for name in members}
    return by_label | {folded(name.partition(":")[2]): name for name in members}


@cache
def _data() -> Any:
    return yaml.safe_load(files(__package__).joinpath("headings.yaml").read_text("utf-8"))


@cache
def _table(part: str) -> dict[str, str]:
    return {folded(word): name for name, words in _data()[part].items() for word in words}


@cache
def _names(part: str) -> list[str]:
    return [folded(word) for word in _data()[part]]
