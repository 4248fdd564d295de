"""The roles that an agent has held: when, for whom, and in which works.

A role reaches the catalogue in two ways. It is on the statement that links a work to the agent, or
it is a `pro:RoleInTime` record of its own, which can also name an organisation.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple
from urllib.parse import unquote

from tantivy import Query

from catalogue.contexts import NOW, START, Context, Periods
from catalogue.dates import read_date
from catalogue.dates.periods import write_bound
from catalogue.reading import read_many, read_numbered
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from catalogue.roles.splitting import agent_attributes
from catalogue.search import relations
from catalogue.search.counting import commonest
from catalogue.search.fields import all_of, term
from catalogue.search.query import build_query, has_value
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Pair, Search
from catalogue.search.terms import value_count

Period = tuple[int, int]

_MOST_POSTS, _MOST_ROLES, _WORKS_READ = 100, 20, 40
_NOT_AGENTS = (*relations.TO_WHOLES, *relations.TO_PARTS, "dc:subject", "dc:coverage", "dc:type")
_TO_WORK = ("pro:relatesToDocument", "pro:relatesTo", "pro:relatesToEntity")


class Named(NamedTuple):
    """`record` is its id, if it has a record here."""

    text: str
    record: str = ""


class Work(NamedTuple):
    name: Named
    date: str
    period: Period | None


class Post(NamedTuple):
    role: str
    organisations: list[Named]
    periods: list[Period]
    works: list[Work]
    # Whether the periods are only those of its works, as nothing says when it was held.
    inferred: bool = False
    # Whether there are works besides those listed.
    more: bool = False


def career(agent: RecordData, snapshot: Snapshot, during: Period | None = None) -> list[Post]:
    """Earliest first. With `during`, only what is known to have been held or made then."""
    # A collection or a place may have a million links to it, and holds no role in any.
    passive = set(relations.link_columns(snapshot, _NOT_AGENTS))
    columns = [column for column in relations.link_columns(snapshot) if column not in passive]
    making = relations.link_columns(snapshot, ("dc:creator", "dc:contributor"))
    agents = agent_attributes(snapshot.vocabulary)

    def names(statement: StatementData) -> bool:
        is_own = statement[1:3] == (agent.id, RECORD)
        return is_own and (bool(statement.role) or statement.attribute in agents)

    posts = [post for post in _recorded(agent, snapshot) if _meets(post.periods, during)]
    linking, made = (relations.linking(each, [agent.number]) for each in (columns, making))
    return _in_order([*posts, *_in_statements(linking, made, names, snapshot, during)])


def career_of_name(
    attribute: str, name: str, snapshot: Snapshot, during: Period | None = None
) -> list[Post]:
    """For an agent that has no record, only a name."""
    family = snapshot.vocabulary.refinement.below(attribute)

    def names(statement: StatementData) -> bool:
        return statement.attribute in family and statement.value == name

    query = all_of([has_value(snapshot, attribute, name), snapshot.listed()])
    return _in_order(_in_statements(query, query, names, snapshot, during))


def _in_order(posts: Iterable[Post]) -> list[Post]:
    return sorted(posts, key=lambda post: post.periods[:1] or [(NOW, NOW)])


def _recorded(agent: RecordData, snapshot: Snapshot) -> Iterator[Post]:
    view = snapshot.view
    held = read_many(_links(agent, "pro:holdsRoleInTime")[:_MOST_POSTS], view)
    if naming := relations.link_columns(snapshot, ["pro:isHeldBy"]):
        query = relations.linking(naming, [agent.number])
        held += read_numbered(snapshot.top(query, _MOST_POSTS, by="record")[1], view)
    held = list({each.id: each for each in held}.values())
    wanted = [i for each in held for i in _links(each, "tvc:atTime", *_TO_WORK)[:_WORKS_READ]]
    near = {each.id: each for each in read_many(list(dict.fromkeys(wanted)), view)}
    for each in held:
        intervals = [each, *(near[i] for i in _links(each, "tvc:atTime") if i in near)]
        periods = [period for interval in intervals if (period := _interval(interval))]
        made = _names(each, *_TO_WORK)
        works = [
            _work(near[name.record], snapshot) if name.record in near else Work(name, "", None)
            for name in made[:_WORKS_READ]
        ]
        yield Post(
            ", ".join(name.text for name in _names(each, "pro:withRole")),
            _names(each, "pro:relatesToOrganization"),
            sorted(periods) or _history(each.context),
            works,
        )


def _in_statements(
    naming: Query,
    made: Query,
    names: Callable[[StatementData], bool],
    snapshot: Snapshot,
    during: Period | None,
) -> Iterator[Post]:
    """`naming` finds the works that may give it a role, and `made` those that it had a hand in."""
    # The index knows which roles a work has, but not whose they are.
    roles = commonest(snapshot, naming, ["values.role"], _MOST_ROLES)["values.role"]
    queries = {value_count(*r).value: all_of([naming, term("values.role", r[0])]) for r in roles}
    for role, query in (queries | {"": made}).items():
        total, records = _some_works(query, snapshot, during)
        works, stated = [], []
        for record in records:
            own = [s for s in record.statements if s.role == role and names(s)]
            periods = [period for s in own for period in _history(s.context)]
            work = _work(record, snapshot)
            if own and _meets(periods or ([work.period] if work.period else []), during):
                works.append(work)
                stated += periods
        works.sort(key=lambda work: work.period or (NOW, NOW))
        dated = [work.period for work in works if work.period]
        span = [(dated[0][0], max(last for _, last in dated))] if dated else []
        # Works with neither role nor date are only a list, which the page has already.
        if works and (role or stated or span):
            periods = list(Periods.of(stated).ranges) or span
            yield Post(role, [], periods, works, not stated, total > len(records))


def _some_works(
    query: Query, snapshot: Snapshot, during: Period | None
) -> tuple[int, list[RecordData]]:
    """The earliest and the latest, so that a period is right however many works lie between."""
    total, numbers = snapshot.top(query, _WORKS_READ // 2, by="by_date")
    if total > len(numbers):
        numbers += snapshot.top(query, _WORKS_READ // 2, by="by_date_reversed")[1]
        if during:
            then = build_query(Search(dated_within(during)), snapshot)
            numbers += snapshot.top(all_of([query, then]), _WORKS_READ // 2, by="by_date")[1]
    return total, read_numbered(list(dict.fromkeys(numbers)), snapshot.view)


def dated_within(period: Period) -> tuple[Pair, ...]:
    return ("from", write_bound(period[0], upper=False)), ("to", write_bound(period[1], upper=True))


def _meets(periods: Iterable[Period], during: Period | None) -> bool:
    return not during or any(first <= during[1] and last >= during[0] for first, last in periods)


def _history(context: Context) -> list[Period]:
    periods = context.constraints.get("v")
    return list(periods.ranges) if isinstance(periods, Periods) else []


def _interval(record: RecordData) -> Period | None:
    start, end = (
        next(
            filter(None, (read_date(text.partition("T")[0]) for text in record.values(name))), None
        )
        for name in ("ti:hasIntervalStartDate", "ti:hasIntervalEndDate")
    )
    first = start.earliest if start and start.earliest is not None else START
    last = end.latest if end and end.latest is not None else NOW
    return (first, last) if (start or end) and first <= last else None


def _work(record: RecordData, snapshot: Snapshot) -> Work:
    name, terms = Named(record.title, record.id), snapshot.vocabulary
    for statement in record.statements:
        date = statement.attribute in terms.refinement.below("dc:date") and statement.date(terms)
        if date and date.earliest is not None and date.latest is not None:
            return Work(name, statement.value, (date.earliest, date.latest))
    return Work(name, "", None)


def _links(record: RecordData, *attributes: str) -> list[str]:
    return [name.record for name in _names(record, *attributes) if name.record]


def _names(record: RecordData, *attributes: str) -> list[Named]:
    said = (s for s in record.statements if s.attribute in attributes)
    return list(dict.fromkeys(_name(statement, record) for statement in said))


def _name(statement: StatementData, record: RecordData) -> Named:
    """Something that has no label goes by the end of its address."""
    target = record.links.get(statement.value) if statement.kind == RECORD else None
    if target and target.title != target.id:
        return Named(target.title, target.id)
    if statement.kind == LITERAL:
        return Named(statement.value)
    address = target.key if target else statement.value
    return Named(unquote(re.split("[/#]", address.rstrip("/#"))[-1]), target.id if target else "")
