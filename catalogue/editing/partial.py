"""Applies an edit of what one view showed to the whole record, keeping what the view hid."""

from collections import defaultdict, deque
from dataclasses import replace

from catalogue.contexts import Context, World
from catalogue.reading import reduce_all
from catalogue.records import RecordData, StatementData
from catalogue.reduction import View
from schemas.errors import BadInput


def whole_after(edited: RecordData, stored: RecordData, view: View) -> RecordData:
    """A statement that comes back as it was shown stays as it is stored. One that stands in for
    a missing statement of its attribute corrects it, and takes over its period."""
    shown = _shown(stored, view)
    origins = _origins(edited.statements, shown)
    following = _hidden_by_predecessor(stored, edited, shown, set(origins.values()))
    statements = following[-1]
    for at, statement in enumerate(edited.statements):
        if (origin := origins.get(at)) is None:
            statements.append(statement)
        else:
            context = _restored(statement.context, stored.statements[origin].context, view.world)
            statements += [statement._replace(context=context), *following[origin]]
    context = _restored(edited.context, stored.context, view.world)
    return replace(edited, statements=statements, context=context)


def _shown(stored: RecordData, view: View) -> dict[int, StatementData]:
    """By position in the stored record, which rides through the reduction in place of the role."""
    numbered = [s._replace(role=str(at)) for at, s in enumerate(stored.statements)]
    reduced = reduce_all([replace(stored, statements=numbered, public=True)], view)
    if not reduced:
        raise BadInput(f"“{stored.id}” does not exist in {view.world}, which “view” names.")
    return {
        int(s.role): s._replace(role=stored.statements[int(s.role)].role)
        for s in reduced[0].statements
    }


def _origins(edited: list[StatementData], shown: dict[int, StatementData]) -> dict[int, int]:
    """The stored position of each edited statement that has one: the likest are paired first."""
    origins: dict[int, int] = {}
    for fields in (len(StatementData._fields), 2, 1):
        taken = set(origins.values())
        waiting: defaultdict[object, deque[int]] = defaultdict(deque)
        for origin, statement in shown.items():
            if origin not in taken:
                waiting[statement[:fields]].append(origin)
        for at, statement in enumerate(edited):
            if at not in origins and (candidates := waiting[statement[:fields]]):
                origins[at] = candidates.popleft()
    return origins


def _hidden_by_predecessor(
    stored: RecordData, edited: RecordData, shown: dict[int, StatementData], kept: set[int]
) -> defaultdict[int, list[StatementData]]:
    restated = {statement._replace(public=True) for statement in edited.statements}
    restated -= {statement._replace(public=True) for statement in shown.values()}
    following, previous = defaultdict(list), -1
    for at, statement in enumerate(stored.statements):
        if at in kept:
            previous = at
        elif at not in shown and statement._replace(public=True) not in restated:
            following[previous].append(statement)
    return following


def _restored(given: Context, stored: Context, world: World) -> Context:
    """With the conditions that the world took away, except where new ones are given."""
    taken = {name: c for name, c in stored.constraints.items() if name in world.points}
    return Context({**taken, **given.constraints}) if taken else given
