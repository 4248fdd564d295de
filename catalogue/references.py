"""What a citation says of a record."""

from dataclasses import dataclass

from catalogue.dates import days
from catalogue.record_json import record_uri
from catalogue.records import URI, RecordData, StatementData
from schemas.vocabulary import Vocabulary

# By the first that a word of the record's types matches.
_KINDS = {
    "thesis": "thesis dissertation",
    "article": "article",
    "map": "map cartographic",
    "film": "movingimage film video",
    "sound": "sound audio",
    "artwork": "painting drawing print sculpture paper photograph image stillimage artwork",
    "dataset": "dataset",
    "manuscript": "manuscript letter",
    "book": "book monograph novel",
}
# Dates of the record's upkeep, not of the work.
_CLERICAL = ("dcterms:modified", "dcterms:available", "dcterms:valid")


@dataclass(frozen=True)
class Reference:
    id: str
    uri: str
    kind: str
    title: str
    creators: list[str]
    contributors: list[str]
    # As it was typed; and its first year, if it has one.
    date: str
    year: int | None
    publisher: str
    medium: str
    language: str
    abstract: str
    subjects: list[str]
    identifiers: list[str]

    def sentence(self) -> str:
        """Creators, title, date, medium and publisher, ready to paste. The address follows it."""
        creators = "; ".join(self.creators[:3]) + " et al" * (len(self.creators) > 3)
        dated = f"{self.title.rstrip('.,')}, {self.date}" if self.date else self.title
        parts = (creators, dated, self.medium, self.publisher)
        return " ".join(p if p.endswith((".", "?", "!")) else f"{p}." for p in parts if p)


def reference(record: RecordData, terms: Vocabulary, base_url: str) -> Reference:
    """`record` is reduced, and so has its title and those of its links."""

    def said(root: str) -> list[StatementData]:
        family = terms.refinement.below(root)
        return [s for s in record.statements if s.attribute in family and s.value.strip()]

    def texts(root: str) -> list[str]:
        return list(dict.fromkeys(_line(record.label(s)) for s in said(root) if s.kind != URI))

    def first(root: str) -> str:
        return next(iter(texts(root)), "")

    dates = [s for s in said("dcterms:issued") + said("dc:date") if s.attribute not in _CLERICAL]
    read = [(s, date) for s in dates if (date := s.date(terms))]
    day = read[0][1].earliest or read[0][1].latest if read else None
    types = " ".join([*texts("dc:type"), *(name.partition(":")[2] for name in record.types)])
    words = set(types.lower().replace(",", " ").split())
    creators = texts("dc:creator")
    return Reference(
        record.id,
        record_uri(record.id, base_url),
        next((kind for kind, marks in _KINDS.items() if words & set(marks.split())), ""),
        _line(record.title),
        creators,
        [name for name in texts("dc:contributor") if name not in creators],
        _line(read[0][0].value) if read else "",
        None if day is None else days.year_of(day),
        first("dc:publisher"),
        first("dcterms:medium"),
        first("dc:language"),
        first("dcterms:abstract") or first("dc:description"),
        texts("dc:subject"),
        texts("dc:identifier"),
    )


def _line(text: str) -> str:
    if not text.isprintable():
        text = "".join(c if c >= " " and c not in "\x7f\ufffe\uffff" else " " for c in text)
    return " ".join(text.split())
