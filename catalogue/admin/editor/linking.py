"""Links to records of the right class: finding them by name, and creating them in place."""

from django.utils.translation import gettext as _
from tantivy import Query

from catalogue.admin.editor.inputs import Input, title_attribute
from catalogue.admin.editor.rows import Offer, Row
from catalogue.editing.saving import new_id
from catalogue.reading import read_faces, read_numbered
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from catalogue.reduction import EVERYTHING
from catalogue.search import relations
from catalogue.search.fields import ANYTHING, all_of, any_of, any_term, term
from catalogue.search.query import has_value, has_words
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.terms import text_term
from catalogue.search.text import fold
from schemas.vocabulary import vocabulary

# In place of a class: a record of none, or of the same as the record that it is a part of.
PLAIN = "*"


def candidates(found: Snapshot, text: str, input_: Input, used: list[str]) -> list[RecordData]:
    """Those named exactly so, then those in use here, then the rest; the right class first."""
    prefixes = " ".join(f"{word}*" for word in fold(text).split()[:12])
    named = any_of(has_words(found, n, prefixes, exact=True) for n in _naming(found))
    suitable, in_use = _suitable(found, input_), any_term("record", relations.numbers(found, used))
    queries = [all_of([suitable, q]) for q in (_exactly(found, text), in_use, named)]
    if input_.classes and not input_.strict:
        queries.append(named)
    numbers = dict.fromkeys(n for query in queries for n in found.top(query, 8)[1])
    return read_numbered(list(numbers)[:8], found.view)


def resolve(row: Row, input_: Input) -> None:
    """Settle what a link's text means if that is plain; otherwise offer the choices."""
    if row.text.startswith(("http://", "https://")) and URI in input_.kinds:
        row.kind = URI
        return
    found = snapshot(EVERYTHING)
    suitable = _suitable(found, input_)
    total, numbers = found.top(all_of([suitable, _exactly(found, row.text)]), 1)
    by_id = read_faces([row.text], EVERYTHING).get(row.text)
    if by_id and input_.member.concept_scheme:
        by_id = by_id if found.count(all_of([suitable, term("record", by_id.number)])) else None
    meant = [by_id] if by_id else []
    meant += [r for r in read_numbered(numbers, EVERYTHING) if not by_id or r.id != by_id.id]
    if len(meant) == 1 and total < 2:
        row.link(meant[0].id, meant[0].title)
        return
    choices = {r.id: r for r in (*meant, *candidates(found, row.text, input_, []))}
    row.offers = [Offer(f"link {row.key} {r.id}", r.title, describe(r)) for r in choices.values()]
    row.offers += [Offer(f"create {row.key} {name}", label) for name, label in creatable(input_)]
    if LITERAL in input_.kinds:
        row.offers.append(Offer(f"text {row.key}", _("Keep it as text")))


def creatable(input_: Input) -> list[tuple[str, str]]:
    """Each class that a new target could have, with the words that offer it."""
    terms, names = vocabulary(), []
    for name in input_.classes:
        agents = "foaf:Person" in terms.subclassing.below(name)
        names += ["foaf:Person", "foaf:Organization"] if agents else [name]
    offers = {n: _("Create it: %(kind)s") % {"kind": terms.label(n)} for n in names[:4]}
    return list(offers.items()) or [(PLAIN, _("Create it as a new record"))]


def new_target(row: Row, input_: Input, schema: str, types: list[str]) -> RecordData:
    """`schema` and `types` are those of the record that links to it."""
    terms = vocabulary()
    alike = input_.structural and (row.create == PLAIN or row.create in types)
    types = list(types) if alike else [] if row.create == PLAIN else [row.create]
    naming = title_attribute(schema if alike else "", types)
    members = terms.schemas[schema].members if alike and schema in terms.schemas else {}
    # With only a name, it could not be saved under a schema that requires more.
    lacking = {n for n, member in members.items() if member.required} - terms.refinement.above(
        naming
    )
    statements = [StatementData(naming, row.text)]
    if scheme := input_.member.concept_scheme:
        statements.append(StatementData("skos:inScheme", scheme, RECORD))
    return RecordData(statements, new_id(), schema if members and not lacking else "", types)


def describe(record: RecordData) -> str:
    """Enough to tell namesakes apart."""
    words = [*map(vocabulary().label, record.types[:2]), record.id]
    return " · ".join(words if record.public else [*words, _("private")])


def _naming(found: Snapshot) -> list[str]:
    return [name for name in found.vocabulary.title_ranks if found.family(name, exact=True)]


def _exactly(found: Snapshot, text: str) -> Query:
    columns = (found.columns.column(name, exact=True) for name in _naming(found))
    return any_of(term(f"values.{column}", text_term(text)) for column in columns)


def _suitable(found: Snapshot, input_: Input) -> Query:
    if scheme := input_.member.concept_scheme:
        return has_value(found, "skos:inScheme", scheme)
    if input_.classes:
        return any_term(f"values.{found.columns.column('type')}", map(text_term, input_.classes))
    return ANYTHING
