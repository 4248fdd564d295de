"""Finding aids in EAD 2002 and EAD3. Each component is a record, part of the one above it."""

import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from pathlib import PurePath

from lxml import etree

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.xml.describing import Description
from catalogue.formats.xml.mapping import is_internal, mapping
from catalogue.formats.xml.parsing import (
    Element,
    events,
    local,
    opening_tags,
    original,
    place,
    release,
    text_at,
)
from catalogue.formats.xml.prose import prose
from catalogue.records import RECORD, RecordData, StatementData
from schemas.errors import BadInput

_COMPONENT = re.compile(r"c(0[1-9]|1[0-2])?")
_LEVELS = {"recordgrp": "record group", "subgrp": "subgroup"}


@dataclass(slots=True)
class _Unit:
    key: str
    public: bool
    parts: int = 0


def _detect(file: Input) -> int:
    names = [tag.rpartition("}")[2] for tag in opening_tags(file)[:3]]
    return 85 if "ead" in names else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    """A unit is yielded when it closes, so that no more than one branch is ever in memory."""
    units: list[_Unit] = []
    aids = 0
    for opens, element in events(file, reading.report):
        name = local(element)
        if name == "archdesc" and opens:
            aids += 1
            units = [_Unit(_aid_key(element, file, aids), _is_public(element, file, reading))]
        elif name == "ead" and units and not opens:
            yield _record(element, units.pop(), None, file, reading)
            release(element)
        elif units and _COMPONENT.fullmatch(name):
            if opens:
                above = units[-1]
                above.parts += 1
                own = element.get("id")
                key = f"{units[0].key}-{own}" if own else f"{above.key}.{above.parts}"
                units.append(_Unit(key, above.public and _is_public(element, file, reading)))
            else:
                yield _record(element, units.pop(), units[-1], file, reading)
                release(element)
    if not aids:
        raise BadInput(f"{file.name} is EAD without an <archdesc>, so it describes nothing.")


def _aid_key(archdesc: Element, file: Input, number: int) -> str:
    aid = archdesc.getparent()
    paths = ("eadheader/eadid", "control/recordid")
    given = "" if aid is None else " ".join("".join(text_at(aid, path) for path in paths).split())
    return given or PurePath(file.name).stem + (f"-{number}" if number > 1 else "")


def _is_public(element: Element, file: Input, reading: Reading) -> bool:
    if not any(map(is_internal, (element, *element.iterancestors()))):
        return True
    message = "This unit is marked audience=“internal”, so it and its parts are private."
    reading.report.warn(message, place(file, element), kind="internal units")
    return False


def _record(
    element: Element, unit: _Unit, above: _Unit | None, file: Input, reading: Reading
) -> RecordData:
    own = deepcopy(element)
    for shell in [e for e in own.iterdescendants() if _COMPONENT.fullmatch(local(e))]:
        _remove(shell)
    kept = original(own)
    _write_out_dates(own)
    described = own if above else own.find(".//{*}archdesc")
    assert described is not None
    description = Description(reading)
    level = described.get("otherlevel") or described.get("level", "")
    level = "" if level == "otherlevel" else _LEVELS.get(level, level)
    description.say("isadg:levelOfDescription", level)
    for child in [*described, *(() if above else (e for e in own if e is not described))]:
        mapping("ead").read(child, description)
    record = description.record("ISADG", unit.key)
    if not record.values("isadg:title"):
        # A file is often known by its dates alone.
        names = [s for s in record.statements if s.attribute == "isadg:dates" and s.public]
        record.statements += [StatementData("rdfs:label", name.value) for name in names[:1]]
    if above:
        record.statements.append(StatementData("dcterms:isPartOf", above.key, RECORD))
    else:
        record.types = ["dcmitype:Collection"]
    record.public, record.place, record.original = unit.public, place(file, element), kept
    return record


def _write_out_dates(unit: Element) -> None:
    """Give every date of the unit as a <unitdate> of its <did>."""
    for did in unit.iter("{*}did"):
        for date in did.findall("{*}unittitle/{*}unitdate"):
            copied = deepcopy(date)
            copied.tail = None
            if any(map(is_internal, date.iterancestors("{*}unittitle"))):
                copied.set("audience", "internal")
            did.append(copied)
        in_words = did.find("{*}unitdate") is not None
        for structured in did.findall("{*}unitdatestructured"):
            for date in structured.iter("{*}datesingle", "{*}daterange"):
                ends = [date] if local(date) == "datesingle" else _ends(date)
                shown = [prose(end) or end.get("standarddate", "") for end in ends]
                normal = [e.get("standarddate") or prose(e) or ".." for e in ends]
                text = "–".join(dict.fromkeys(shown))
                if in_words and text.replace("–", "-") in _dates_in(did):
                    continue
                written = etree.SubElement(did, "unitdate", normal="/".join(normal))
                written.text = text
                if any(map(is_internal, (structured, *structured.iterdescendants()))):
                    written.set("audience", "internal")
            _remove(structured)


def _ends(span: Element) -> list[Element]:
    found = (span.find(f"{{*}}{name}") for name in ("fromdate", "todate"))
    return [etree.Element("open") if end is None else end for end in found]


def _dates_in(did: Element) -> set[str]:
    return {prose(date).replace("–", "-") for date in did.iterfind("{*}unitdate")}


def _remove(element: Element) -> None:
    parent = element.getparent()
    assert parent is not None
    parent.remove(element)


FORMAT = Format("ead", "EAD", "application/xml", "xml", _detect, _read)
