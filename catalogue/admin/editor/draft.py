"""A record while it is being edited: whatever has been typed, right or wrong."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalogue.admin.editor import linking
from catalogue.admin.editor.inputs import Input, input_for
from catalogue.admin.editor.rows import Offer, Row, as_typed
from catalogue.admin.editor.when import When
from catalogue.contexts import ALWAYS
from catalogue.editing.identifiers import is_identifier
from catalogue.editing.validation import Break
from catalogue.reading import read_faces
from catalogue.records import RECORD, RecordData
from catalogue.reduction import EVERYTHING
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary


class Built(NamedTuple):
    record: RecordData
    # The row behind each of its statements.
    rows: list[Row]
    # Records to create with it.
    along: list[RecordData]


@dataclass
class Draft:
    id: str = ""
    # The version from which the form was made; 0 for a new record.
    version: int = 0
    schema: str = ""
    types: list[str] = field(default_factory=list)
    private: bool = False
    unlisted: bool = False
    when: When = field(default_factory=When)
    rows: list[Row] = field(default_factory=list)
    summary: str = ""
    # Text in the boxes that add an attribute and a class.
    wanted: dict[str, str] = field(default_factory=dict)
    # For an attribute with too many values to show, the first that shows.
    windows: dict[str, int] = field(default_factory=dict)

    # By an attribute's name, or by id, when, attribute, class or form.
    errors: dict[str, str] = field(default_factory=dict)
    offers: dict[str, list[Offer]] = field(default_factory=dict)
    # The id of the element that gets the keyboard.
    focus: str = ""

    @classmethod
    def of(cls, record: RecordData) -> "Draft":
        draft = cls(record.id, record.version, record.schema, list(record.types))
        draft.private, draft.unlisted = not record.public, not record.listed
        titles = {i: face.title for i, face in read_faces(record.linked_ids(), EVERYTHING).items()}
        draft.when = When.of(record.context)
        draft.rows = [
            Row.of(s, at, titles.get(s.value, "")) for at, s in enumerate(record.statements)
        ]
        return draft

    @classmethod
    def posted(cls, data: QueryDict) -> "Draft":
        version = data.get("version", "")
        if not (version.isascii() and version.isdigit() and len(version) < 10 and "end" in data):
            raise BadInput(_("The form arrived incomplete. Go back and send it again."))
        draft = cls(data.get("id", "").strip(), int(version), data.get("schema", ""))
        draft.types = list(dict.fromkeys(data.getlist("type")))
        draft.private, draft.unlisted = "private" in data, "unlisted" in data
        draft.when, draft.summary = When.posted(data, ""), as_typed(data.get("summary", ""))
        draft.rows = [Row.posted(data, entry) for entry in data.getlist("row")]
        draft.wanted = {box: as_typed(data.get(f"add-{box}", "")) for box in ("attribute", "class")}
        for entry in data.getlist("window"):
            draft.move_window(*entry.partition(" ")[::2])
        known = vocabulary().attributes
        if gone := {row.attribute for row in draft.rows if not row.blank} - known.keys():
            message = _("There is no attribute “%(name)s” any more. Go back and remove its values.")
            raise BadInput(message % {"name": min(gone)[:80]})
        draft.rows = [row for row in draft.rows if row.attribute in known]
        return draft

    def input(self, attribute: str) -> Input:
        return input_for(attribute, self.schema)

    def new_row(self, attribute: str) -> Row:
        return Row(attribute, self.input(attribute).kinds[0])

    def move_window(self, attribute: str, start: str) -> None:
        if start.isascii() and start.isdigit() and len(start) < 10:
            self.windows[attribute] = int(start)

    def resolve_links(self) -> None:
        for row in self.rows:
            if row.kind == RECORD and row.text and not (row.target or row.create):
                linking.resolve(row, self.input(row.attribute))

    @property
    def faulty(self) -> bool:
        return bool(self.errors) or any(row.errors for row in self.rows)

    def build(self, stored: RecordData | None) -> Built | None:
        """None if something is wrong, which then stands in `errors` here or on a row."""
        record = RecordData([], self.id, self.schema, list(self.types))
        record.public, record.listed = not self.private, not self.unlisted
        record.iri = stored.iri if stored else ""
        if self.id and not is_identifier(self.id):
            self.errors["id"] = _("Use letters, digits, - and _, without spaces.")
        try:
            record.context = self.when.context(stored.context if stored else ALWAYS)
        except BadInput as error:
            self.errors["when"] = str(error)
        rows, along = self._in_stored_order(), dict[tuple[str, str], RecordData]()
        for row in rows:
            if row.offers:
                row.errors["value"] = _("Choose the record that this means, or create it.")
            if (statement := row.statement()) is None:
                continue
            if row.create:
                if (row.create, row.text) not in along:
                    input_ = self.input(row.attribute)
                    target = linking.new_target(row, input_, self.schema, self.types)
                    target.public = False
                    along[row.create, row.text] = target
                target = along[row.create, row.text]
                # A name that was typed only in private must not surface as a public record.
                target.public |= record.public and statement.public
                statement = statement._replace(value=target.id)
            record.statements.append(statement)
        if not rows and not (stored and not stored.statements):
            self.errors["form"] = _("A record needs at least one value.")
        return None if self.faulty else Built(record, rows, list(along.values()))

    def blame(self, breaks: list[Break], built: Built) -> None:
        for found in breaks:
            if found.position is None:
                self.errors[found.attribute] = _("This is required.")
            else:
                built.rows[found.position].errors["value"] = found.message

    def _in_stored_order(self) -> list[Row]:
        """The form gathers each attribute's values, which in the record may lie apart. They go
        back to the places that the attribute had, so that an untouched form changes nothing."""
        by_attribute = defaultdict(list)
        for row in self.rows:
            if not row.blank:
                by_attribute[row.attribute].append(row)
        placed: list[tuple[float, Row]] = []
        for rows in by_attribute.values():
            places = sorted(row.position for row in rows if row.position is not None)
            last = places[-1] if places else float("inf")
            placed += [(places[n] if n < len(places) else last, row) for n, row in enumerate(rows)]
        return [row for _place, row in sorted(placed, key=lambda pair: pair[0])]
