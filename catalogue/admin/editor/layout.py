"""Arranges a draft for the template: groups of attributes, each with the values that show."""

from collections import defaultdict
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalogue.admin.editor import linking
from catalogue.admin.editor.draft import Draft
from catalogue.admin.editor.inputs import Input, offered
from catalogue.admin.editor.rows import Row
from catalogue.contexts import ALWAYS, Context
from catalogue.reading import read_faces
from catalogue.records import LITERAL, RECORD, URI, RecordData
from catalogue.reduction import EVERYTHING
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary

# An attribute shows this many values at once. The rest travel with the form, folded away.
WINDOW = 50
_LONGEST_LINE = 120
_MOST_CLASSES = 12
_LANGUAGES = ("ar", "de", "el", "en", "es", "fr", "it", "ja", "la", "nl", "pl", "pt", "ru", "zh")


class Shown(NamedTuple):
    row: Row
    # What assistive technology calls it, such as "Subject 3".
    name: str
    widget: str
    choices: list[str]
    kinds: list[tuple[str, str]]
    context: Context
    target: RecordData | None
    note: str
    first: bool
    last: bool


class Field(NamedTuple):
    input: Input
    error: str
    total: int
    start: int
    before: list[str]
    values: list[Shown]
    after: list[str]

    @property
    def end(self) -> int:
        return self.start + len(self.values)

    @property
    def earlier(self) -> int:
        return max(self.start - WINDOW, 0)


def layout(draft: Draft) -> dict[str, Any]:
    terms = vocabulary()
    schema = terms.schemas.get(draft.schema)
    members = schema.members if schema else {}
    always = offered(draft.schema, draft.types)
    rows: dict[str, list[Row]] = {name: [] for name in (*members, *always)}
    for row in draft.rows:
        rows.setdefault(row.attribute, []).append(row)
    titled = not terms.title_ranks.keys().isdisjoint(row.attribute for row in draft.rows)
    targets = read_faces({row.target for row in draft.rows if row.target}, EVERYTHING)
    groups = defaultdict(list)
    for name in sorted(rows, key=lambda name: name in members or name not in always):
        if rows[name] or (name in always and (name in members or not titled)):
            other = _("Other attributes") if members and name not in always else ""
            group = members[name].shown_group if name in members else other
            groups[group].append(_field(draft, name, rows[name] or [draft.new_row(name)], targets))
    classes = schema.classes if schema and len(schema.classes) <= _MOST_CLASSES else []
    fields = [each for group in groups.values() for each in group]
    return {
        "draft": draft,
        "groups": list(groups.items()),
        "schemas": sorted(terms.schemas.values(), key=lambda each: each.label.lower()),
        "classes": list(dict.fromkeys([*classes, *draft.types])),
        "languages": dict.fromkeys([*(r.language for r in draft.rows if r.language), *_LANGUAGES]),
        "problems": _problems(draft, fields),
    }


def _field(draft: Draft, name: str, rows: list[Row], targets: dict[str, RecordData]) -> Field:
    input_, start = draft.input(name), min(draft.windows.get(name, 0), len(rows) - 1)
    urgent = [at for at, row in enumerate(rows) if row.errors or draft.focus == row.text_id]
    if len(rows) <= WINDOW:
        start = 0
    elif urgent and not start <= urgent[0] < start + WINDOW:
        start = max(min(urgent[0] - WINDOW // 2, len(rows) - WINDOW), 0)
    end = start + WINDOW
    values = [
        _shown(row, input_, at, len(rows), targets.get(row.target))
        for at, row in enumerate(rows[start:end], start)
    ]
    before, after = ([row.packed() for row in some] for some in (rows[:start], rows[end:]))
    return Field(input_, draft.errors.get(name, ""), len(rows), start, before, values, after)


def _shown(row: Row, input_: Input, at: int, total: int, target: RecordData | None) -> Shown:
    listed = input_.member.value_list
    if listed and row.kind != RECORD and "\n" not in row.text:
        widget = "choice"
    elif "\n" in row.text or (
        row.kind == LITERAL and (input_.prose or len(row.text) > _LONGEST_LINE)
    ):
        widget = "prose"
    else:
        widget = "line"
    labels = {LITERAL: _("Text"), RECORD: _("A link to a record"), URI: _("An outside URI")}
    try:
        context = row.context()
    except BadInput:
        context = ALWAYS
    if row.create:
        note = _("A new record, made when you save")
    elif row.target:
        note = linking.describe(target) if target else _("There is no such record yet")
    else:
        note = labels[URI] if row.kind == URI and row.text else ""
    return Shown(
        row,
        f"{input_.label} {at + 1}" if at else input_.label,
        widget,
        list(dict.fromkeys(["", *listed, row.text])) if listed else [],
        [(kind, labels[kind]) for kind in dict.fromkeys([*input_.kinds, row.kind])],
        context,
        target,
        note,
        at == 0,
        at == total - 1,
    )


def _problems(draft: Draft, fields: list[Field]) -> list[tuple[str, str, str]]:
    """Each as the id of its element, its label and its message, for the list above the form."""
    own = {
        "id": ("id", _("Identifier")),
        "when": ("record-when", _("When it exists")),
        "class": ("add-class", _("Class")),
        "form": ("values", _("Values")),
    }
    found = [(*own[name], message) for name, message in draft.errors.items() if name in own]
    for each in fields:
        if each.error:
            found.append((each.values[0].row.text_id, each.input.label, each.error))
        for value in each.values:
            found += [(value.row.text_id, value.name, m) for m in value.row.errors.values()]
    return found
