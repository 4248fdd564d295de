"""The three-way merge that keeps local edits through a harvest."""

from dataclasses import replace

from catalogue.record_json import content_json
from catalogue.records import RecordData, StatementData

# In a list of disputes: one side deleted the record, and the other changed it.
WHOLE = "*"
FIELDS = ("schema", "types", "context", "public", "listed", "iri")


def same(one: RecordData | None, other: RecordData | None) -> bool:
    return (one and content_json(one)) == (other and content_json(other))


def merge(
    base: RecordData | None, ours: RecordData | None, theirs: RecordData | None
) -> tuple[RecordData | None, list[str]]:
    """What to store, and the attributes or fields in dispute, for which ours stands.

    `base` is what the repository sent last time. None is a record that does not exist.
    """
    if same(ours, base) or same(ours, theirs):
        return theirs, []
    if same(theirs, base):
        return ours, []
    if ours is None or theirs is None:
        return ours, [WHOLE]
    base = base or RecordData()
    merged, disputes = replace(ours), []
    for field in FIELDS:
        was, mine, sent = (getattr(record, field) for record in (base, ours, theirs))
        if mine == was:
            setattr(merged, field, sent)
        elif sent not in (was, mine):
            disputes.append(field)
    before, local, remote = map(by_attribute, (base, ours, theirs))
    for attribute in local | remote:
        lists = (side.get(attribute, []) for side in (before, local, remote))
        if (values := _merge_values(*lists)) is None:
            disputes.append(attribute)
        else:
            merged.statements = with_values(merged.statements, attribute, values)
    return merged, disputes


def by_attribute(record: RecordData) -> dict[str, list[StatementData]]:
    found: dict[str, list[StatementData]] = {}
    for statement in record.statements:
        found.setdefault(statement.attribute, []).append(statement)
    return found


def with_values(
    statements: list[StatementData], attribute: str, values: list[StatementData]
) -> list[StatementData]:
    """The statements, with these in the places of the attribute's own."""
    fresh = iter(values)
    kept = [next(fresh, None) if s.attribute == attribute else s for s in statements]
    return [*filter(None, kept), *fresh]


def part(record: RecordData | None, name: str) -> object:
    """What a dispute of this name is about."""
    if record is None or name == WHOLE:
        return record is not None
    return getattr(record, name) if name in FIELDS else by_attribute(record).get(name, [])


def _merge_values(
    base: list[StatementData], ours: list[StatementData], theirs: list[StatementData]
) -> list[StatementData] | None:
    """None if both sides took away the same value and did not put the same in its place."""
    if ours in (base, theirs):
        return theirs
    if theirs == base:
        return ours
    was, mine, sent = set(base), set(ours), set(theirs)
    if was - mine - sent and mine - was != sent - was:
        return None
    # What staff made private must not come back as a public twin.
    hidden = {s.value for s in ours if not s.public}
    added = [s for s in theirs if s not in was and s not in mine and s.value not in hidden]
    return [s for s in ours if s in sent or s not in was] + added
