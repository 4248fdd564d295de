"""The one rule of what a reader sees: reduction to a world, and to public material."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from catalogue.contexts import ALWAYS, EVERYWHERE, Context, World
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from schemas.vocabulary import Vocabulary


@dataclass(frozen=True, slots=True)
class View:
    """A world, and whether private material shows."""

    world: World
    staff: bool = False

    @classmethod
    def default(cls, *, staff: bool = False) -> "View":
        return cls(World.default(), staff)

    def at(self, world: World) -> "View":
        return View(world, self.staff)


EVERYTHING = View(EVERYWHERE, staff=True)


def reduce(
    record: RecordData,
    view: View,
    targets: Mapping[str, RecordData],
    vocabulary: Vocabulary,
    language: str = "",
    *,
    lossless: bool = False,
) -> RecordData | None:
    """What `view` shows of a record, or None if it shows nothing.

    `targets` holds the existing records that this one links to; their faces are enough. Titles
    prefer `language`. `lossless` keeps statements that hold in no world, such as one outside its
    record's life; and for staff, links whose target is missing.
    """
    if not _exists(record, view):
        return None
    world, kept = view.world, []
    links: dict[str, RecordData] = {}
    for statement in record.statements:
        if not (statement.public or view.staff):
            continue
        context = statement.context
        if context.constraints:
            if not (context.holds(world) and (lossless or context.overlaps(record.context))):
                continue
            statement = statement._replace(context=context.residual(world))
        if statement.kind == RECORD:
            target = targets.get(statement.value)
            if target is None:
                if not (lossless and view.staff):
                    continue
            elif not (_exists(target, view) and (lossless or _meet(context, record, target))):
                continue
            elif target.id not in links:
                links[target.id] = _face(target, view, vocabulary, language)
        kept.append(statement)
    shown = replace(record, statements=kept, context=record.context.residual(world), links=links)
    entitle(shown, vocabulary, language)
    return shown


def _exists(record: RecordData, view: View) -> bool:
    return (record.public or view.staff) and record.context.holds(view.world)


def _meet(link: Context, record: RecordData, target: RecordData) -> bool:
    """Whether link, record and target can all hold together."""
    if not target.context:
        return True
    return (link.intersect(record.context) or ALWAYS).overlaps(target.context)


def _face(target: RecordData, view: View, vocabulary: Vocabulary, language: str) -> RecordData:
    names = [s for s in target.statements if s.kind == LITERAL]
    face = reduce(replace(target, statements=names), view, {}, vocabulary, language)
    assert face is not None
    return face


def entitle(record: RecordData, vocabulary: Vocabulary, language: str = "") -> None:
    """Set the title of a record that is already reduced."""
    ranks = vocabulary.title_ranks

    def preference(statement: StatementData) -> tuple[int, bool]:
        foreign = bool(language) and statement.language.partition("-")[0].lower() != language
        return ranks[statement.attribute], foreign

    titles = [s for s in record.statements if s.attribute in ranks and s.kind == LITERAL]
    best = min((s for s in titles if s.value.strip()), key=preference, default=None)
    record.title, record.title_language = (best.value, best.language) if best else (record.id, "")
