"""Takes the role out of a name such as `Morel, Francois (Radierer)`."""

import re
from collections.abc import Mapping
from functools import lru_cache

from catalogue.formats.marc.relators import is_relator, role
from catalogue.records import LITERAL, RecordData, StatementData
from schemas.errors import BadParameter
from schemas.vocabulary import Vocabulary

# The qualifier that keeps a value as it was before its role was taken out.
ORIGINAL = "original"
SPLIT, COLUMNS, KEEP = "split", "columns", "keep"

_WORDS = r"[^\W\d_][^\d()\[\]:]{1,60}?"
_ROUND = re.compile(rf"(?P<name>.*\S)\s*\(\s*(?P<roles>{_WORDS})\s*\)\.?")
_SQUARE = re.compile(rf"(?P<name>.*\S)\s*\[\s*(?P<roles>{_WORDS})\s*\]\.?")
_BEFORE = re.compile(rf"(?P<roles>{_WORDS})\s*:\s+(?P<name>\S.*)")
_LONGEST = 300
# What else cataloguers put beside a name.
_REMARK = re.compile(
    r"(sic|et al|and|the|née|nee|born|died|active|fl|ca?|pseud\w*|dit|called|von|van|de[rn]?|le|"
    r"jr|sr|junior|senior|elder|younger|unknown|anon\w*|i+|formerly|firm|sir|saint|of|or)\b",
    re.I,
)
_DOER = re.compile(r"(er|erin|or|ist|eur|ore|ian|graph|graf|tekt|wright|smith)$", re.I)
# Roles in the languages of the larger European collections, beyond the MARC relators.
_KNOWN = frozenset(
    """radierer stecher maler zeichner fotograf photograph bildhauer verleger drucker verfasser
    herausgeber übersetzer komponist hersteller künstler architekt auftrag auftraggeber entwurf
    autor auteur graveur peintre dessinateur photographe éditeur imprimeur traducteur autore
    incisore pittore fotografo grabador pintor fotógrafo schilder tekenaar fotograaf prentmaker
    uitgever production maker painter draughtsman workshop""".split()  # noqa: SIM905
)


def role_choice(options: Mapping[str, str]) -> str:
    """What an import's `roles` option asks for."""
    choice = options.get("roles", COLUMNS).lower()
    if choice not in (SPLIT, COLUMNS, KEEP):
        raise BadParameter("roles", f"choose split, columns or keep, not “{choice[:80]}”.")
    return choice


@lru_cache(2)
def agent_attributes(terms: Vocabulary) -> frozenset[str]:
    roots = ("dc:creator", "dc:contributor", "dc:publisher", "schema:creator", "schema:author")
    return frozenset(name for root in roots for name in terms.refinement.below(root))


def split_roles(record: RecordData, terms: Vocabulary) -> None:
    agents = agent_attributes(terms)
    record.statements = [
        each
        for statement in record.statements
        for each in (_cast(statement) if statement.attribute in agents else [statement])
    ]


def _cast(statement: StatementData) -> list[StatementData]:
    if statement.kind != LITERAL or statement.role or len(statement.value) > _LONGEST:
        return [statement]
    name, roles = name_and_roles(statement.value, "publisher" in statement.attribute)
    if not roles:
        return [statement]
    kept = statement.qualified(**{ORIGINAL: statement.value})
    return [kept._replace(value=name, role=each) for each in roles]


@lru_cache(20_000)
def name_and_roles(text: str, imprint: bool = False) -> tuple[str, tuple[str, ...]]:
    """In an `imprint`, what stands before a colon or in square brackets is usually a place."""
    for pattern in (_SQUARE, _ROUND, _BEFORE):
        if not (found := pattern.fullmatch(text.strip())):
            continue
        name = found["name"].rstrip(" ,;")
        words = [word for part in re.split("[,;/]", found["roles"]) if (word := part.strip())]
        if name and all(_is_role(word, name, pattern, imprint) for word in words):
            return name, tuple(dict.fromkeys(map(role_name, words)))
    return text, ()


def role_name(text: str) -> str:
    """A MARC relator has one spelling whatever the source's; any other role stays as typed."""
    return role(text) if is_relator(role(text)) else text


def _is_role(word: str, name: str, pattern: re.Pattern[str], imprint: bool) -> bool:
    # "(Art)" and "(Ed)" may be forenames, so a code counts only in lower case.
    spelt_out = len(word) > 3 or word.islower()
    if word.lower() in _KNOWN or (spelt_out and is_relator(role(word))):
        return True
    if imprint or _REMARK.match(word) or len(word.split()) > 4:
        return False
    # "Smith, P. (Peter)" spells out an initial.
    if re.search(rf"\b{re.escape(word[0])}\.", name):
        return False
    doer = bool(_DOER.search(word))
    if pattern is _BEFORE:
        return doer or "," in name
    # "Art Gallery (Manchester)" is no person, and so has no comma.
    return word.islower() or (doer and (pattern is _SQUARE or "," in name))
