"""Gathers the statements of one record, for every format that a mapping reads."""

import re

from catalogue.dates import read_date
from catalogue.formats.base import Reading
from catalogue.records import LITERAL, READS_AS, URI, RecordData, StatementData
from schemas.naming import as_local_name

_ADDRESS = re.compile(r"(https?|ftp)://[^\s<>\"]+", re.I)
_LANGUAGE = re.compile(r"[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8}){0,5}")
# An address given for one of these is still text: it names or describes, and does not point.
_TEXTUAL = frozenset({"dc:identifier", "dc:title", "dc:description", "dc:date"})


class Description:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self._statements: dict[StatementData, None] = {}
        self._prefix = ""

    def say(
        self,
        attribute: str,
        text: str,
        *,
        language: str = "",
        role: str = "",
        public: bool = True,
        qualifiers: dict[str, str] | None = None,
    ) -> None:
        """An empty value says nothing, and the same statement twice says no more than once."""
        if not text:
            return
        above = self.reading.namer.vocabulary.refinement.above(attribute)
        if _ADDRESS.fullmatch(text) and above.isdisjoint(_TEXTUAL):
            kind, language = URI, ""
        else:
            kind, language = LITERAL, language.replace("_", "-")
        language = language if language and _LANGUAGE.fullmatch(language) else ""
        statement = StatementData(attribute, text, kind, language, role=role, public=public)
        if qualifiers:
            normal = qualifiers.get(READS_AS, "")
            if normal and read_date(normal) in (None, read_date(text)):
                qualifiers = qualifiers | {READS_AS: ""}
            statement = statement.qualified(**qualifiers)
        self._statements[statement] = None

    def own_attribute(self, name: str, label: str = "") -> str:
        """The source's attribute for a part that no standard attribute takes, which it counts."""
        namer = self.reading.namer
        self._prefix = self._prefix or namer.own_prefix(self.reading.source)
        self.reading.report.unmapped[name] += 1
        return namer.attribute(f"{self._prefix}:{as_local_name(name.replace('/', '.'))}", label)

    def values(self, attribute: str) -> list[str]:
        return [s.value for s in self._statements if s.attribute == attribute]

    def record(self, schema: str, key: str = "") -> RecordData:
        return RecordData(list(self._statements), schema=schema, key=key)
