"""One value in the form, as typed, and the statement that it stands for."""

import json
import re
import secrets
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalogue.admin.editor.when import When
from catalogue.contexts import ALWAYS, Context
from catalogue.dates import DateRange
from catalogue.dimensions import stored_context_reader
from catalogue.editing.cleaning import clean
from catalogue.record_json import content_json, from_json
from catalogue.records import LITERAL, READS_AS, RECORD, URI, RecordData, StatementData
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary

_KEY = re.compile(r"[0-9a-z]{1,12}")
_TEXTS = (
    *("attribute", "kind", "text", "language", "datatype", "role", "target", "label", "create"),
    *("was", "changed_in", "changed_on", "became"),
)


class Offer(NamedTuple):
    """A way out of a problem, shown as a button that sends `action`."""

    action: str
    label: str
    note: str = ""


@dataclass
class Row:
    attribute: str
    kind: str = LITERAL
    key: str = field(default_factory=lambda: "n" + secrets.token_hex(4))
    # For a link, its target's title.
    text: str = ""
    language: str = ""
    datatype: str = ""
    role: str = ""
    private: bool = False
    when: When = field(default_factory=When)
    # The id that it links to, or the class of a record to create. Both lapse once `text` is no
    # longer the `label` for which they were chosen.
    target: str = ""
    create: str = ""
    label: str = ""
    # Its place in the stored record.
    position: int | None = None
    # The stored statement as JSON, where a browser's fields could not carry all of it unharmed.
    was: str = ""
    # "It changed in…", until that is carried out.
    changed_in: str = ""
    changed_on: str = "t"
    became: str = ""

    # By the part of the row that is at fault: value, when or changed.
    errors: dict[str, str] = field(default_factory=dict)
    offers: list[Offer] = field(default_factory=list)

    @classmethod
    def of(cls, statement: StatementData, position: int, title: str = "") -> "Row":
        attribute, value, kind, language, datatype, context, role, public, qualifiers = statement
        row = cls(attribute, kind, str(position), as_typed(value), language, datatype)
        row.role, row.private, row.when = _one_line(role), not public, When.of(context)
        row.position = position
        if kind == RECORD:
            row.link(value, title or value)
        if qualifiers or row.when.expert or row.role != role or as_typed(value) != (value or None):
            row.was = json.dumps(content_json(RecordData([statement]))["statements"][0])
        return row

    @classmethod
    def posted(cls, data: QueryDict, entry: str) -> "Row":
        """`entry` is a row's key, or the whole of a row that was folded away."""
        key, _mark, packed = entry.partition("?")
        data, prefix = (QueryDict(packed), "") if packed else (data, f"{key}-")
        texts = {name: as_typed(data.get(prefix + name, "")) for name in _TEXTS}
        if not _KEY.fullmatch(key) or texts["kind"] not in (LITERAL, URI, RECORD):
            raise BadInput(_("The form arrived incomplete. Go back and send it again."))
        row = cls("", key=key, private=f"{prefix}private" in data, when=When.posted(data, prefix))
        vars(row).update(texts)
        if re.fullmatch(r"[0-9]{1,9}", position := data.get(f"{prefix}position", "")):
            row.position = int(position)
        if row.kind != RECORD or row.text != row.label:
            row.target = row.create = row.label = ""
        return row

    def packed(self) -> str:
        pairs = [(name, getattr(self, name)) for name in _TEXTS]
        pairs += [*self.when.fields(), ("private", "on" if self.private else "")]
        pairs += [("position", "" if self.position is None else str(self.position))]
        return f"{self.key}?{urlencode([pair for pair in pairs if pair[1]])}"

    def link(self, record_id: str, title: str) -> None:
        self.kind, self.target, self.create = RECORD, record_id, ""
        self.text = self.label = _one_line(title)

    @property
    def prefix(self) -> str:
        return f"{self.key}-"

    @property
    def text_id(self) -> str:
        return f"v{self.key}-text"

    @property
    def blank(self) -> bool:
        """Emptying a field removes its value; a value that was stored empty stays."""
        return not self.text and not ((stored := self.stored) and not as_typed(stored.value))

    @property
    def stored(self) -> StatementData | None:
        if not self.was:
            return None
        try:
            data = {"statements": [json.loads(self.was)]}
        except (ValueError, RecursionError) as error:
            raise BadInput(_("The form arrived incomplete. Go back and send it again.")) from error
        return from_json(data, stored_context_reader()).statements[0]

    def context(self) -> Context:
        return self.when.context(stored.context if (stored := self.stored) else ALWAYS)

    def statement(self) -> StatementData | None:
        """None if it has errors, which it then holds."""
        try:
            context = self.context()
        except BadInput as error:
            self.errors["when"], context = str(error), ALWAYS
        record = RecordData([self._statement(context)])
        try:
            if self.kind != RECORD or self.target:
                clean(record)
        except BadInput as error:
            message = str(error).removeprefix(f"{self.attribute}: ")
            self.errors["value"] = message[:1].upper() + message[1:]
        return None if self.errors else record.statements[0]

    def date(self) -> DateRange | None:
        return self._statement(ALWAYS).date(vocabulary())

    def _statement(self, context: Context) -> StatementData:
        value = self.target if self.kind == RECORD else self.text
        language, datatype = (self.language, self.datatype) if self.kind == LITERAL else ("", "")
        statement = StatementData(
            self.attribute,
            value,
            self.kind,
            language,
            datatype,
            context,
            self.role,
            not self.private,
        )
        if (stored := self.stored) is None:
            return statement
        statement = statement._replace(qualifiers=stored.qualifiers)
        if self.role == _one_line(stored.role):
            statement = statement._replace(role=stored.role)
        if value == as_typed(stored.value):
            return statement._replace(value=stored.value)
        # How the old text was to be read says nothing about the new.
        return statement._replace(
            qualifiers=tuple(q for q in stored.qualifiers if q[0] != READS_AS)
        )


def as_typed(text: str) -> str:
    """Browsers send every line break as CR LF, and outer space is never meant."""
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\x00", "\ufffd").strip()


def _one_line(text: str) -> str:
    return " ".join(text.split())
