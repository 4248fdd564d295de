"""Reads a path, written as `E78-P102-E35` or as the literature prints it, in any CRM version."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from schemas.crosswalks.crm import LITERAL, RETIRED, Crm, code
from schemas.crosswalks.paths import Path, Step, type_key
from schemas.errors import BadInput

_LONGEST = 1_000
_MOST_STEPS = 6
_TOKEN = re.compile(
    r"""(?<!\w)(?:crm:)?(?P<code>[EP][0-9]{1,3})(?P<way>\.[0-9]|[iabf])?(?![^\W_])
    | (?<=[-–—>→])\s*(?P<literal>Literal)\b
    | \[(?P<type>[^\[\]]*)\] | \{(?P<shared>[^{}]*)\} | ["“](?P<quoted>[^"“”]*)["”]""",
    re.VERBOSE | re.IGNORECASE,
)
_DASHES = "-–—>→"
# The only properties whose codes end in a or b. Elsewhere B is the old mark of an inverse.
_LETTERED = ("P81", "P82", "P90")


class PathError(BadInput):
    """A path cannot be read."""


class Parsed(NamedTuple):
    path: Path
    # A sentence for each term that was read as another.
    changes: list[str]


@dataclass
class _Term:
    code: str
    # The label that follows the code.
    words: str = ""
    type: str = ""
    shared: str = ""
    # A value in quotation marks, which fixes the entity before this one to a type.
    fixed: str = ""


def parse_path(text: str, crm: Crm) -> Parsed:
    """Steps are not checked against domain and range here: see `Path.faults`."""
    if len(text) > _LONGEST:
        raise PathError(f"A path can have {_LONGEST:,} characters at most.")
    changes: list[str] = []
    terms = _terms(text)
    for at, term in enumerate(terms):
        if term.code.startswith("P") != (at % 2 == 1):
            wanted = "a property (P…)" if at % 2 else "an entity (E…)"
            raise PathError(f"{term.code} stands where the path needs {wanted}.")
    if len(terms) < 2:
        raise PathError("A path needs an entity, a property and an entity, as in E78-P102-E35.")
    if terms[0].type or terms[0].shared or terms[0].fixed:
        raise PathError("The first entity is the record itself: it takes no type and no name.")
    start = _name(terms[0].code, crm, changes)
    steps: list[Step] = []
    for at in range(1, len(terms), 2):
        link, target = terms[at], terms[at + 1] if at + 1 < len(terms) else None
        if steps and "." in link.code:
            changes.append(f"{link.code} is left out: RDF has no properties of properties.")
        elif target and target.fixed:
            if not steps or link.code != "P2":
                raise PathError(f"“{target.fixed}” can only be the type (P2) of an entity.")
            steps[-1] = replace(steps[-1], type=target.fixed)
        else:
            steps.append(_step(steps[-1].entity if steps else start, link, target, crm, changes))
    if len(steps) > _MOST_STEPS:
        raise PathError(f"A path can have {_MOST_STEPS} steps at most.")
    return Parsed(Path(start, tuple(steps)), list(dict.fromkeys(changes)))


def _terms(text: str) -> list[_Term]:
    terms: list[_Term] = []
    fixed, after = "", 0
    for token in _TOKEN.finditer(text):
        _take_words(text[after : token.start()], terms)
        after = token.end()
        if token["code"] or token["literal"]:
            terms.append(_Term(_code(token), fixed=fixed))
            fixed = ""
        elif token["quoted"] is not None:
            fixed = _type(token["quoted"])
        elif not terms or terms[-1].code.startswith("P"):
            raise PathError(f"“{token[0][:40]}” must follow an entity.")
        elif token["type"] is not None:
            terms[-1].type = _type(token["type"])
        elif re.fullmatch(r"[\w-]{1,40}", token["shared"].strip()):
            terms[-1].shared = token["shared"].strip()
        else:
            raise PathError(f"“{token[0][:40]}” must name a shared node in one word.")
    _take_words(text[after:], terms)
    return [*terms, _Term("E55", fixed=fixed)] if fixed else terms


def _code(token: re.Match[str]) -> str:
    if token["literal"]:
        return "Literal"
    number, way = token["code"].upper(), (token["way"] or "").lower()
    return number + (way if number in _LETTERED else {"f": "", "b": "i"}.get(way, way))


def _type(text: str) -> str:
    text = " ".join(text.strip(' "“”').split())
    if not (type_key(text) and text.isprintable()) or re.search(r"[\[\]]", text):
        raise PathError(f"“{text[:40]}” is not a type such as [AccessRights].")
    return text


def _take_words(between: str, terms: list[_Term]) -> None:
    if stray := re.search(r"""[\[\]{}"“”]""", between):
        raise PathError(f"The path has an unmatched {stray[0]}.")
    words = " ".join(re.findall(r"[^\W_]+", between))
    if words and (not terms or between.lstrip()[0] in _DASHES):
        raise PathError(f"“{words[:40]}” is not a CRM code such as E78 or P102.")
    if words:
        terms[-1].words = terms[-1].words or words.lower()


def _name(term: str, crm: Crm, changes: list[str]) -> str:
    if not (name := crm.find(term)):
        raise PathError(
            f"{term} is not among this catalogue's CRM terms. "
            "If the CRM has it, load the published file with “stratalog schema load”."
        )
    if term in RETIRED:
        changes.append(f"{term} has left the CRM, and is read as {code(name)}.")
    return name


def _step(source: str, link: _Term, target: _Term | None, crm: Crm, changes: list[str]) -> Step:
    entity = _name(target.code, crm, changes) if target else ""
    if link.code == "P3" and entity == crm["E10"]:
        changes.append("P3 before E10 is a misprint, and is read as P30.")
        link = replace(link, code="P30")
    name = _name(link.code, crm, changes)
    if not link.code.endswith("i") and _runs_backwards(name, link.words, source, entity, crm):
        name = crm.inverse(name)
        changes.append(f"{link.code} is followed backwards, as {code(name)}.")
    if source == LITERAL:
        raise PathError(f"{link.code} cannot follow plain text.")
    return Step(name, entity, target.type, target.shared) if target else Step(name, crm.range(name))


def _runs_backwards(name: str, words: str, source: str, entity: str, crm: Crm) -> bool:
    """Writers give one code for both directions. The entities tell which, or else the label."""
    if not (inverse := crm.inverse(name)):
        return False

    def fits(each: str) -> bool:
        reaches = not entity or crm.admits(crm.range(each), entity)
        return reaches and crm.admits(crm.domain(each), source)

    def spelt(each: str) -> int:
        label = " ".join(re.findall(r"[^\W_]+", each)[2:]).lower()
        return len(label) if words.startswith(label) else 0

    return fits(inverse) if fits(name) != fits(inverse) else spelt(inverse) > spelt(name)
