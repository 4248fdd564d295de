"""Makes statements of a MARC 21 record, by the rules of marc21.yaml."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from catalogue.dates import read_date
from catalogue.formats.base import Reading
from catalogue.formats.marc import relators
from catalogue.formats.marc.fields import Field, Marc
from catalogue.formats.xml.describing import Description
from catalogue.records import READS_AS, RecordData
from schemas.errors import BadInput

UNIMARC = "UNIMARC, which is not read. Convert it to MARC 21, or export it as Dublin Core."

_NOT_BIBLIOGRAPHIC = {"z": "authority", "w": "classification", **dict.fromkeys("uvxy", "holdings")}
# A full stop that ends a field, unless it belongs to an initial, an ellipsis or an abbreviation.
_FINAL_STOP = re.compile(
    r"(?<!\b\w)(?<!\.)(?<!\b(?:Jr|Sr|Co|St|ed|ca))(?<!\b(?:Inc|Ltd|etc|ill))(?<!\bDept)\.$"
)
_DATES = ("dcterms:issued", "dcterms:created", "dcterms:dateCopyrighted")


@dataclass(frozen=True)
class _Rule:
    attribute: str
    take: str
    prefix: str = ""
    each: bool = False
    sentence: bool = False
    dashes: str = ""
    roles: bool = False
    other_roles: str = ""
    # Conditions: a subfield that the field has, its second indicator, and its tag.
    having: str = ""
    second: str = ""
    tag: str = ""

    def fits(self, field: Field) -> bool:
        return (
            (not self.having or bool(field.all(self.having)))
            and self.second in ("", field.indicators[1:])
            and self.tag in ("", field.tag)
        )


@cache
def _table() -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load(files(__package__).joinpath("marc21.yaml").read_bytes())
    rules = {tags: [_Rule(**rule) for rule in given] for tags, given in data["fields"].items()}
    return data | {"fields": {tag: rules[tags] for tags in rules for tag in tags.split()}}


def describe(marc: Marc, reading: Reading) -> RecordData:
    """Raises BadInput for a record that is not MARC 21 bibliographic."""
    if kind := _NOT_BIBLIOGRAPHIC.get(marc.leader[6:7]):
        raise BadInput(f"This is a MARC {kind} record; only bibliographic records are read.")
    if marc.is_unimarc:
        raise BadInput(f"This record is {UNIMARC}")
    description = Description(reading)
    codes = marc.control("008")
    year = _coded_year(codes)
    for field in marc.fields:
        _read_field(_in_own_script(field), year, description)
    if not any(map(description.values, _DATES)):
        description.say("dcterms:issued", year)
    if re.fullmatch("[a-z]{3}", codes[35:38]) and codes[35:38] not in ("und", "zxx"):
        description.say("dcterms:language", codes[35:38])
    description.say("dcterms:type", _table()["types"].get(marc.leader[6:7], ""))
    return description.record("DCTerms", " ".join(marc.control("001").split()))


def _coded_year(codes: str) -> str:
    first, last = codes[7:11], codes[11:15]
    if not re.fullmatch(r"[0-9]{2}[0-9u]{2}", first) or first in ("0000", "9999"):
        return ""
    if codes[6] in "cdikmq" and last.isdecimal() and first.isdecimal() and last > first:
        return f"{first}/{'..' if last == '9999' else last}"
    return first.replace("u", "X")


def _in_own_script(field: Field) -> Field:
    """Field 880 is another field again, in the script of the item."""
    linked = "".join(field.all("6"))[:3]
    return field._replace(tag=linked) if field.tag == "880" and linked.isdecimal() else field


def _read_field(field: Field, year: str, into: Description) -> None:
    table, tag = _table(), field.tag
    public = not (tag in table["private_fields"] and field.indicators[:1] == "0")
    left = [(code, _normal(text)) for code, text in field.subfields if code not in ("6", "8")]
    left = [(code, text) for code, text in left if text]
    rules = [rule for rule in table["fields"].get(tag, ()) if rule.fits(field)]
    for rule in rules:
        taken = [(code, text) for code, text in left if code in rule.take]
        if not taken:
            continue
        # In the name of a meeting $e is a committee, and the role is in $j.
        role_codes = ("4j" if tag.endswith("11") else "4e") if rule.roles else ""
        roles = dict.fromkeys(relators.role(text) for code, text in left if code in role_codes)
        qualifiers = {
            "authority": next((text for code, text in left if code == "0"), ""),
            "scheme": next((text for code, text in left if code == "2"), ""),
        }
        left = [(code, text) for code, text in left if code not in f"{rule.take}{role_codes}02"]
        for value in _values(rule, taken):
            if rule.attribute in _DATES:
                qualifiers[READS_AS] = "" if read_date(value) else year
            for role in roles or ("",):
                creates = role and relators.is_creative(role)
                name = rule.attribute if creates else rule.other_roles or rule.attribute
                into.say(name, value, role=role, public=public, qualifiers=qualifiers)
    rest: dict[str, list[str]] = {tag: [_normal(field.text)]}
    for code, text in left:
        apart = rules or tag + code in table["private_subfields"]
        rest.setdefault(tag + code if apart else tag, []).append(text)
    for part, texts in rest.items():
        if value := " ".join(texts).strip(" /:;,="):
            label = table["labels"].get(part) or f"MARC {part[:3]} ${part[3:]}".removesuffix(" $")
            shown = public and part not in table["private_subfields"]
            into.say(into.own_attribute(f"marc{part}", label), value, public=shown)


def _values(rule: _Rule, subfields: list[tuple[str, str]]) -> list[str]:
    texts: list[str] = []
    for code, text in subfields:
        if rule.each or not texts:
            texts.append(text)
        elif code in rule.dashes:
            texts[-1] = f"{_bare(texts[-1])} -- {text}"
        else:
            texts[-1] += f" {text}"
    if rule.attribute == "dcterms:language":
        texts = [code for text in texts for code in _codes(text)]
    return [rule.prefix + (text if rule.sentence else _bare(text)) for text in texts]


def _codes(text: str) -> list[str]:
    """Older records run several language codes together."""
    return re.findall("...", text) if re.fullmatch("([a-z]{3})+", text) else [text]


def _bare(text: str) -> str:
    """Without the punctuation that only led to the next subfield."""
    text = _FINAL_STOP.sub("", text.rstrip(" /:;,=")).rstrip()
    if text.count("[") != text.count("]"):
        text = (
            text.removeprefix("[") if text.count("[") > text.count("]") else text.removesuffix("]")
        )
    return text


def _normal(text: str) -> str:
    # U+0098 and U+009C enclose an article that does not file.
    return unicodedata.normalize("NFC", re.sub("[\x98\x9c]", "", text)).strip()
