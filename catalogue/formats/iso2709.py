"""MARC 21 in its binary form, in UTF-8 or MARC-8."""

import html
import re
from collections.abc import Callable, Iterator

from pymarc.marc8 import MARC8ToUnicode
from pymarc.marc8_mapping import CODESETS

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.marc.describing import UNIMARC, describe
from catalogue.formats.marc.fields import Field, Marc
from catalogue.records import OriginalData, RecordData
from schemas.errors import BadInput

MEDIA_TYPE = "application/marc"

_END_OF_RECORD, _END_OF_FIELD, _SUBFIELD = b"\x1d", b"\x1e", b"\x1f"
_START = re.compile(rb"[0-9 ]{5}[ -~]{7}[0-9]{5}[ -~]{7}(?:[0-9A-Za-z]{3}[0-9]{9})+\x1e")
_PADDING = b"\r\n\t\x00\x1a\xef\xbb\xbf"
# The format allows 99,999 bytes, and some systems go past that.
_LONGEST = 10_000_000
_MARC8_BYTES = bytes([*range(0x80), *CODESETS[0x45]])


def parse(data: bytes) -> tuple[Marc, str]:
    """The record, and a remark on its encoding if one is due.

    Fields are found by their terminators, since the lengths are often wrong in a file whose
    encoding has been changed.
    """
    if not (start := _START.match(data)):
        raise BadInput("This is not a MARC record: its leader or directory is damaged.")
    entries = re.findall(rb"(...)....(.....)", data[24 : start.end() - 1])
    contents = data[start.end() :].removesuffix(_END_OF_RECORD).split(_END_OF_FIELD)[:-1]
    if len(contents) != len(entries):
        raise BadInput(f"The directory lists {len(entries)} fields, and {len(contents)} are there.")
    tags = [tag.decode() for tag, _ in sorted(entries, key=lambda entry: entry[1])]
    danish = any(t == "001" and _SUBFIELD in c[:3] for t, c in zip(tags, contents, strict=True))
    decoder, remark = _decoding(data, danish)
    fields = []
    for tag, content in zip(tags, contents, strict=True):
        first, *rest = content.split(_SUBFIELD)
        decode = decoder()
        if rest:
            subfields = [(chr(part[0]), decode(part[1:])) for part in rest if part]
            fields.append(Field(tag, first.decode("latin-1").ljust(2)[:2], subfields))
        else:
            fields.append(Field(tag, "  ", [], decode(first)))
    return Marc(data[:24].decode(), fields), remark


def as_text(data: bytes) -> str:
    """A line for each field, as cataloguers read them."""
    marc = parse(data)[0]
    lines = [
        f"{tag} {text or indicators + ''.join(f' ${code} {value}' for code, value in subfields)}"
        for tag, indicators, subfields, text in marc.fields
    ]
    return "\n".join([f"LDR {marc.leader}", *lines])


def _decoding(data: bytes, danish: bool) -> tuple[Callable[[], Callable[[bytes], str]], str]:
    """The leader is often wrong about the encoding, so the bytes decide."""
    remark = "This looks like danMARC, and was read as MARC 21: check it." if danish else ""
    try:
        data.decode()
        if data[9:10] == b"a" or b"\x1b" not in data:
            return lambda: _unicode if data[9:10] == b"a" else _with_references, remark
    except UnicodeDecodeError:
        if data[9:10] == b"a" and re.search(rb"[\xc2-\xdf][\x80-\xbf]", data):
            return lambda: _unicode, "Some bytes are not UTF-8, and were read as �."
    if danish or (b"\x1b" not in data and data.translate(None, _MARC8_BYTES)):
        remark = remark or "The text is neither UTF-8 nor MARC-8, and was read as Windows-1252."
        return lambda: lambda raw: raw.decode("cp1252", "replace"), remark
    return _marc8, "The leader says UTF-8, but the text is MARC-8." if data[9:10] == b"a" else ""


def _unicode(raw: bytes) -> str:
    return raw.decode("utf-8", "replace")


def _with_references(raw: bytes) -> str:
    return _dereferenced(raw.decode())


def _dereferenced(text: str) -> str:
    """MARC-8 gives a character that it lacks by its number."""
    return re.sub(r"&#x[0-9A-Fa-f]{4,6};", lambda found: html.unescape(found[0]), text)


def _marc8() -> Callable[[bytes], str]:
    # A change of character set lasts to the end of its field.
    converter = MARC8ToUnicode(quiet=True)

    def decode(raw: bytes) -> str:
        try:
            return _dereferenced(converter.translate(raw))
        except (TypeError, IndexError, UnicodeError) as error:
            raise BadInput("The record has a broken MARC-8 escape sequence.") from error

    return decode


def _detect(file: Input) -> int:
    return 95 if _START.match(file.head.lstrip(_PADDING)) else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    for number, data in enumerate(_records(file), 1):
        place = f"{file.name} record {number}"
        try:
            if not data.endswith(_END_OF_RECORD):
                raise BadInput("The file ends in the middle of this record.")
            marc, remark = parse(data)
            if number == 1 and marc.is_unimarc:
                break
            record = describe(marc, reading)
        except BadInput as error:
            reading.report.fail(str(error), place)
            continue
        if marc.leader[5] == "d":
            # Exports carry this status long after the fact, so it is not taken as an order.
            reading.report.warn("Its leader marks it as deleted; it was imported anyway.", place)
        if remark:
            reading.report.warn(remark, place)
        record.place, record.original = place, OriginalData(MEDIA_TYPE, data)
        yield record
    else:
        return
    raise BadInput(f"{file.name} is {UNIMARC}")


def _records(file: Input) -> Iterator[bytes]:
    held = b""
    with file.open() as stream:
        while block := stream.read(262_144):
            *whole, held = (held + block).split(_END_OF_RECORD)
            yield from (r + _END_OF_RECORD for each in whole if (r := each.lstrip(_PADDING)))
            if len(held) > _LONGEST:
                raise BadInput(
                    f"{file.name} stops being MARC: no record ends in {_LONGEST:,} bytes."
                )
    if held.strip(_PADDING + b" "):
        yield held


FORMATS = [Format("marc", "MARC 21", MEDIA_TYPE, "mrc", _detect, _read)]
