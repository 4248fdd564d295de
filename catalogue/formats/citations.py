"""RIS and BibTeX, for reference managers."""

import re
from collections.abc import Iterable, Iterator
from hashlib import sha256

from catalogue.formats.base import Format, Writing
from catalogue.records import RecordData
from catalogue.references import Reference, reference
from schemas.vocabulary import vocabulary

_RIS_TYPES = {
    "thesis": "THES",
    "article": "JOUR",
    "map": "MAP",
    "film": "MPCT",
    "sound": "SOUND",
    "artwork": "ART",
    "dataset": "DATA",
    "manuscript": "MANSCPT",
    "book": "BOOK",
}
# BibTeX counts braces even after a backslash, so a lone one has to be spelt out.
_TEX = str.maketrans(
    {mark: f"\\{mark}" for mark in "&%$#_"}
    | {"\\": r"\textbackslash{}", "{": r"\textbraceleft{}", "}": r"\textbraceright{}"}
    | {"~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
)


def _references(records: Iterable[RecordData], writing: Writing) -> Iterator[Reference]:
    terms = vocabulary()
    writing.notes.append("Citations hold only part of each record, and cannot be imported again.")
    return (reference(record, terms, writing.base_url) for record in records)


def _write_ris(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    for cited in _references(records, writing):
        year = f"{cited.year:04}" if cited.year and cited.year > 0 else ""
        tags = [
            ("TY", _RIS_TYPES.get(cited.kind, "GEN")),
            ("TI", cited.title),
            *(("AU", name) for name in cited.creators),
            *(("A2", name) for name in cited.contributors),
            ("PY", year),
            ("N1", f"Date: {cited.date}" if cited.date not in ("", year) else ""),
            ("PB", cited.publisher),
            ("M3", cited.medium),
            ("LA", cited.language),
            ("AB", cited.abstract),
            *(("KW", subject) for subject in cited.subjects),
            ("AN", "; ".join(cited.identifiers)),
            ("ID", cited.id),
            ("UR", cited.uri),
        ]
        lines = "".join(f"{tag}  - {text}\r\n" for tag, text in tags if text)
        yield f"{lines}ER  - \r\n\r\n".encode()


def _write_bibtex(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    for cited in _references(records, writing):
        year = "" if cited.year is None else str(cited.year)
        texts = {
            "year": year,
            "note": f"Date: {cited.date}" if cited.date not in ("", year) else "",
            "publisher": cited.publisher,
            "howpublished": cited.medium,
            "language": cited.language,
            "abstract": cited.abstract,
            "keywords": "; ".join(cited.subjects),
        }
        fields = {
            # The inner braces keep its capitals.
            "title": f"{{{cited.title.translate(_TEX)}}}",
            "author": " and ".join(map(_author, cited.creators)),
            **{name: text.translate(_TEX) for name, text in texts.items()},
            "url": cited.uri,
        }
        lines = ",\n".join(f"  {name} = {{{text}}}" for name, text in fields.items() if text)
        kind = "book" if cited.kind == "book" else "misc"
        yield f"@{kind}{{{_citation_key(cited.id)},\n{lines}\n}}\n\n".encode()


def _author(name: str) -> str:
    """Braces keep whole a name that BibTeX would take for two, or fail to take apart."""
    whole = name.count(",") > 1 or re.search(r"\band\b|[&\d(]", name, re.I)
    return f"{{{name.translate(_TEX)}}}" if whole else name.translate(_TEX)


def _citation_key(record_id: str) -> str:
    key = re.sub(r"[^A-Za-z0-9_:.+-]", "", record_id)
    return key if key == record_id else f"{key}-{sha256(record_id.encode()).hexdigest()[:8]}"


FORMATS = [
    Format("ris", "RIS", "application/x-research-info-systems", "ris", write=_write_ris),
    Format("bibtex", "BibTeX", "application/x-bibtex", "bib", write=_write_bibtex),
]
