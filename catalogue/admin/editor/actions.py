"""The buttons that rearrange the form without saving. Each sends `do`: a verb and its words."""

from collections.abc import Callable
from dataclasses import replace

from django.utils.translation import gettext as _

from catalogue.admin.editor import inputs
from catalogue.admin.editor.draft import Draft
from catalogue.admin.editor.rows import Offer, Row
from catalogue.admin.editor.when import When, split
from catalogue.reading import read_faces
from catalogue.records import LITERAL, RECORD
from catalogue.reduction import EVERYTHING
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary

_MOST_OFFERS = 8


def carry_out(draft: Draft, action: str) -> None:
    verb, subject, detail = [*action.split(" ", 2), "", ""][:3]
    if verb in _ON_A_ROW:
        if row := next((row for row in draft.rows if row.key == subject), None):
            draft.focus = row.text_id
            _ON_A_ROW[verb](draft, row, detail)
    elif verb == "add" and subject in vocabulary().attributes:
        _add(draft, subject)
    elif verb == "window":
        draft.move_window(subject, detail)
    elif verb == "schema":
        adopt_schema(draft)
        draft.focus = "schema"
    elif verb in ("attribute", "class"):
        _add_term(draft, verb, subject)


def finish_pending(draft: Draft) -> None:
    """Saving also does what was typed beside a button that was never pressed."""
    for row in list(draft.rows):
        if row.changed_in or row.became:
            _change(draft, row, "")
    if draft.wanted.get("class"):
        _add_term(draft, "class", "")


def adopt_schema(draft: Draft) -> None:
    draft.rows = [row for row in draft.rows if not row.blank]
    schema = vocabulary().schemas.get(draft.schema)
    if schema and not (draft.types or draft.version) and len(schema.classes) <= 3:
        draft.types = schema.classes[:1]


def _add(draft: Draft, attribute: str) -> None:
    siblings = [row for row in draft.rows if row.attribute == attribute]
    if siblings and siblings[-1].blank:
        row = siblings[-1]
    else:
        draft.rows.append(row := draft.new_row(attribute))
    draft.focus = row.text_id


def _add_term(draft: Draft, box: str, chosen: str) -> None:
    text, terms = chosen or draft.wanted.get(box, ""), vocabulary()
    draft.focus = f"add-{box}"
    if not text:
        return
    adding = box == "attribute"
    names = inputs.addable(text, draft.schema, draft.types) if adding else inputs.assignable(text)
    alike = [name for name in names if terms.label(name, draft.schema).lower() == text.lower()]
    if len(meant := [text] if text in names else alike or names) == 1:
        draft.wanted[box] = ""
        if adding:
            _add(draft, meant[0])
        elif meant[0] not in draft.types:
            draft.types.append(meant[0])
    elif names:
        draft.errors[box] = _("Several match. Choose one:")
        draft.offers[box] = [
            Offer(f"{box} {name}", terms.label(name, draft.schema), name)
            for name in names[:_MOST_OFFERS]
        ]
    elif adding and text in terms.attributes:
        domain = " or ".join(terms.attributes[text].domain)
        message = _("The domain of %(name)s is %(domain)s, which this record is not.")
        draft.errors[box] = message % {"name": text, "domain": domain}
    else:
        draft.errors[box] = _("Nothing that fits is called “%(text)s”.") % {"text": text[:80]}


def _remove(draft: Draft, row: Row, _detail: str) -> None:
    siblings = [each for each in draft.rows if each.attribute == row.attribute]
    at = siblings.index(row)
    draft.rows.remove(siblings.pop(at))
    if siblings:
        draft.focus = siblings[min(at, len(siblings) - 1)].text_id
    else:
        _add(draft, row.attribute)


def _move(draft: Draft, row: Row, direction: str) -> None:
    places = [at for at, each in enumerate(draft.rows) if each.attribute == row.attribute]
    here = draft.rows.index(row)
    neighbour = places.index(here) + (-1 if direction == "up" else 1)
    if 0 <= neighbour < len(places):
        there = places[neighbour]
        draft.rows[here], draft.rows[there] = draft.rows[there], row


def _change(draft: Draft, row: Row, _detail: str) -> None:
    """Close the value's period, and open the next for its successor."""
    try:
        if not row.changed_in:
            raise BadInput(_("Say when it changed."))
        before, after = split(row.context(), row.changed_on, row.changed_in)
    except BadInput as error:
        row.errors["changed"] = str(error)
        draft.focus = f"v{row.key}-changed_in"
        return
    successor = replace(draft.new_row(row.attribute), kind=row.kind, text=row.became)
    successor.language, successor.datatype = row.language, row.datatype
    successor.role, successor.private, successor.when = row.role, row.private, When.of(after)
    row.when, row.changed_in, row.became = When.of(before), "", ""
    draft.rows.insert(draft.rows.index(row) + 1, successor)
    draft.focus = successor.text_id


def _link(draft: Draft, row: Row, record_id: str) -> None:
    if target := read_faces([record_id], EVERYTHING).get(record_id):
        row.link(target.id, target.title)


def _create(draft: Draft, row: Row, resource_class: str) -> None:
    row.kind, row.target, row.create, row.label = RECORD, "", resource_class, row.text


def _keep_as_text(draft: Draft, row: Row, _detail: str) -> None:
    row.kind, row.target, row.create = LITERAL, "", ""


_ON_A_ROW: dict[str, Callable[[Draft, Row, str], None]] = {
    "look": lambda draft, row, detail: None,
    "remove": _remove,
    "move": _move,
    "change": _change,
    "link": _link,
    "create": _create,
    "text": _keep_as_text,
}
