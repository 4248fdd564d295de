"""OAI-PMH responses, whether saved as files or fresh from a repository."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from urllib.parse import unquote

from catalogue.editing.report import Report
from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.xml import lossless
from catalogue.formats.xml.parsing import (
    WEB_PAGE,
    Element,
    events,
    local,
    opening_tags,
    original,
    place,
    release,
    text_at,
)
from catalogue.formats.xml.payloads import read_payload
from catalogue.records import Deletion, RecordData
from schemas.errors import BadInput

NAMESPACE = "http://www.openarchives.org/OAI/2.0/"
_WITHOUT_RECORDS = ("Identify", "ListSets", "ListMetadataFormats", "ListIdentifiers")


class OaiError(BadInput):
    """An error of the protocol, by its code."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code

    @classmethod
    def sent(cls, file: Input, error: Element) -> "OaiError":
        code, said = error.get("code", ""), " ".join((error.text or "").split())[:300].rstrip(".")
        return cls(code, f"{file.name} is the OAI-PMH error {code}{': ' if said else ''}{said}.")


@dataclass(slots=True)
class Entry:
    """One <record>. Its element lasts until the next entry is asked for."""

    element: Element
    place: str
    identifier: str
    datestamp: str
    deleted: bool


class Response:
    """The attributes fill in as `entries` is read."""

    def __init__(self, file: Input, report: Report) -> None:
        self.date = self.address = self.prefix = self.token = ""
        self.size: int | None = None
        self._file, self._report = file, report

    def entries(self) -> Iterator[Entry]:
        """Raises OaiError if the response is one, and BadInput if it lists no records."""
        file, depth, record_depth, answered = self._file, 0, 0, False
        for opens, element in events(file, self._report):
            depth += 1 if opens else -1
            if record_depth and depth >= record_depth:
                continue
            name = local(element)
            if opens:
                if depth == 2 and name in _WITHOUT_RECORDS:
                    raise BadInput(
                        f"{file.name} is an OAI-PMH {name} response, which holds no metadata. "
                        "Records come in ListRecords and GetRecord responses."
                    )
                record_depth = depth if name == "record" else 0
                answered = answered or name in ("record", "ListRecords", "GetRecord")
            elif record_depth:
                record_depth = 0
                header = element.find("{*}header")
                deleted = header is not None and header.get("status", "").lower() == "deleted"
                texts = (text_at(element, f"header/{n}") for n in ("identifier", "datestamp"))
                yield Entry(element, place(file, element), next(texts), next(texts), deleted)
                release(element)
            else:
                self._note(name, element)
        if not answered:
            raise BadInput(f"{file.name} is XML, but not an OAI-PMH list of records.")

    def records(self, entry: Entry, reading: Reading) -> list[RecordData]:
        """The record that an entry describes, then any that came with it. Raises BadInput."""
        if not entry.identifier:
            raise BadInput("The record's header has no identifier.")
        if (payload := entry.element.find("{*}metadata/*")) is None:
            raise BadInput(f"{entry.identifier} has no metadata, and is not marked as deleted.")
        sets = entry.element.iterfind("{*}header/{*}setSpec")
        provenance = {
            "repository": self.address,
            "identifier": entry.identifier,
            "datestamp": entry.datestamp,
            "sets": " ".join((each.text or "").strip() for each in sets),
            "format": self.prefix,
            "harvested": self.date,
        }
        kept = original(entry.element)
        kept.provenance = {name: text for name, text in provenance.items() if text}
        records = read_payload(payload, entry.identifier, reading)
        for record in records:
            record.place, record.supersedes = entry.place, True
            own = kept if record is records[0] else record.original
            record.original = own and replace(own, provenance=kept.provenance)
        return records

    def _note(self, name: str, element: Element) -> None:
        text = (element.text or "").strip()
        if name == "error":
            raise OaiError.sent(self._file, element)
        if name == "responseDate":
            self.date = text
        elif name == "request":
            self.address = self.address or text.partition("?")[0]
            own_token = element.get("resumptionToken", "").startswith(f"{lossless.PREFIX},")
            named = lossless.PREFIX if own_token else element.get("metadataPrefix", "")
            self.prefix = self.prefix or named
        elif name == "resumptionToken":
            size = element.get("completeListSize", "")
            self.token, self.size = text, int(size) if size.isdecimal() and len(size) < 12 else None


def _detect(file: Input) -> int:
    names = [tag.rpartition("}")[2] for tag in opening_tags(file)[:6]]
    if not names and file.name.endswith(".xml") and WEB_PAGE.search(file.head[:200]):
        # What was saved is a redirect, which reading it will say.
        return 70
    loose_record = any(names[at : at + 3] == ["record", "header", "identifier"] for at in range(3))
    return 95 if names[:1] == ["OAI-PMH"] or loose_record else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData | Deletion]:
    response = Response(file, reading.report)
    # Places and concepts come again with each record that names them.
    shared: set[str] = set()
    try:
        for entry in response.entries():
            if entry.deleted:
                key = entry.identifier
                if response.prefix == lossless.PREFIX:
                    key = unquote(key.split(":", 2)[-1])
                yield Deletion(key, entry.place, supersedes=True)
                continue
            try:
                first, *others = response.records(entry, reading)
            except BadInput as error:
                reading.report.fail(str(error), entry.place)
                continue
            yield first
            yield from (record for record in others if record.key not in shared)
            shared.update(record.key for record in others)
    except OaiError as error:
        if error.code != "noRecordsMatch":
            raise
        reading.report.warn("The repository answered that no records match.", file.name)


FORMAT = Format("oai", "OAI-PMH response", "application/xml", "xml", _detect, _read)
