"""Reads an element tree by the rules of a file in mappings/. docs/formats-xml.md lists the keys."""

import re
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

import yaml

from catalogue.formats.marc import relators
from catalogue.formats.xml.describing import Description
from catalogue.formats.xml.parsing import Element, attribute, local
from catalogue.formats.xml.prose import own_text, prose
from catalogue.records import READS_AS
from schemas.definitions import label_from_name

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_STEP = re.compile(r"([^\[]+)(?:\[@(\w+)=(.*)\])?")
# Where an element without text has its value.
_VALUE_ATTRIBUTES = (
    "href",
    "resource",
    "value",
    "normal",
    "langcode",
    "scriptcode",
    "rightsURI",
    "resourceTypeGeneral",
    "standarddatetime",
)
_AUTHORITY_ATTRIBUTES = ("valueURI", "authfilenumber", "identifier")


@lru_cache(maxsize=4_096)
def _fold(name: str) -> str:
    return re.sub(r"[-_ ]", "", name).lower()


class _Step:
    """`name|other[@type=this|that]`. Case, hyphens and namespaces make no difference."""

    def __init__(self, text: str) -> None:
        found = _STEP.fullmatch(text)
        assert found, text
        self.names = {_fold(name) for name in found[1].split("|")}
        self._attribute = found[2]
        self._values = {_fold(value) for value in (found[3] or "").split("|")}

    def takes(self, element: Element) -> bool:
        return _fold(local(element)) in self.names and (
            not self._attribute or _fold(attribute(element, self._attribute)) in self._values
        )


@dataclass
class Rule:
    attribute: str = ""
    # Without `attribute`: the label of the source's own attribute.
    label: str = ""
    parts: dict[str, str] | None = None
    reorder: bool = False
    prose_only: bool = False
    split: str = ""
    role: list[str] = field(default_factory=list)
    other_roles: str = ""
    link: str = ""
    prefix: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.steps = [(_Step(step), gap) for step, gap in (self.parts or {}).items()]


_Open = list[tuple[list[_Step], Rule]]


class Mapping:
    def __init__(self, data: dict[str, Any]) -> None:
        self._through = {_fold(name) for name in data.get("through", ())}
        self._headings = {_fold(name) for name in data.get("headings", ())}
        self._rules: dict[str, _Open] = {}
        for path, given in data.get("elements", {}).items():
            details = {"attribute": given} if isinstance(given, str) else given
            steps = [_Step(step) for step in path.split("/")]
            for name in steps[0].names:
                entry = steps, Rule(**data.get("defaults", {}) | details)
                self._rules.setdefault(name, []).append(entry)

    def read(self, element: Element, into: Description, *, public: bool = True) -> None:
        """Read one child of a record. The first rule that fits takes it. It may alter the tree."""
        self._read(element, self._rules.get(_fold(local(element)), []), "", into, public)

    def _read(
        self, element: Element, rules: _Open, path: str, into: Description, public: bool
    ) -> None:
        public = public and not is_internal(element)
        name = _fold(local(element))
        if name in self._headings:
            return
        if not path and name in self._through:
            for child in element:
                self.read(child, into, public=public)
            if text := own_text(element):
                into.say(into.own_attribute(local(element)), text, public=public)
            return
        path += local(element)
        fitting = [(steps[1:], rule) for steps, rule in rules if steps[0].takes(element)]
        # Text with elements inside it is prose; elements alone are a structure.
        is_prose = not len(element) or bool(own_text(element))
        ending = (rule for rest, rule in fitting if not rest and (is_prose or not rule.prose_only))
        rule = next(ending, _PROSE if is_prose else _STRUCTURE)
        deeper = [(rest, rule) for rest, rule in fitting if rest]
        for child in self._apply(rule, element, path, into, public):
            self._read(child, deeper, f"{path}/", into, public)

    def _apply(
        self, rule: Rule, element: Element, path: str, into: Description, public: bool
    ) -> list[Element]:
        """Returns the children that the rule leaves for others."""
        roles = _take_roles(rule, element)
        heading = ""
        if len(element) and _fold(local(element[0])) in self._headings:
            heading = "" if is_internal(element[0]) else prose(element[0])
            _detach(element[0])
        withheld = _take_internal(element) if public and rule is not _STRUCTURE else []
        text, rest = _value(rule, element)
        if not (text or withheld):
            return rest
        name = rule.attribute or into.own_attribute(path, rule.label or _label(path))
        qualifiers = {"heading": heading, READS_AS: attribute(element, "normal")}
        if not rule.attribute or name not in into.reading.namer.vocabulary.date_attributes:
            qualifiers[READS_AS] = ""
        qualifiers["authority"] = _first(element, _AUTHORITY_ATTRIBUTES)
        language = element.get(_XML_LANG) or element.get("lang") or ""
        for value in text.split(rule.split) if rule.split else (text,):
            for role in roles or ("",):
                chosen = name if relators.is_creative(role) else rule.other_roles or name
                into.say(
                    chosen,
                    value.strip(),
                    language=language,
                    role="" if role == "creator" else role,
                    public=public,
                    qualifiers=qualifiers,
                )
        for secret in withheld:
            into.say(name, secret, public=False)
        return rest


_PROSE, _STRUCTURE = Rule(), Rule(parts={})


@cache
def mapping(name: str) -> Mapping:
    text = files(__package__).joinpath("mappings", f"{name}.yaml").read_text("utf-8")
    return Mapping(yaml.safe_load(text))


def is_internal(element: Element) -> bool:
    """As EAD and MODS mark what is for staff alone."""
    return element.get("audience") == "internal" or element.get("shareable") == "no"


def _value(rule: Rule, element: Element) -> tuple[str, list[Element]]:
    if rule.link:
        return attribute(element, rule.link).replace(" ", "%20"), list(element)
    text, rest = (prose(element), []) if rule.parts is None else _joined(rule, element)
    text = text or _first(element, _VALUE_ATTRIBUTES)
    if text.startswith(("http://", "https://")) and rule.attribute.startswith("foaf:"):
        text = text.replace(" ", "%20")
    prefix = _first(element, rule.prefix)
    return f"{prefix[:1].upper()}{prefix[1:]} {text}" if prefix and text else text, rest


def _joined(rule: Rule, element: Element) -> tuple[str, list[Element]]:
    parts, rest = [], []
    for child in element:
        rank = next((n for n, (step, _) in enumerate(rule.steps) if step.takes(child)), None)
        if rank is None:
            rest.append(child)
        elif part := prose(child):
            parts.append((rank, part))
    text = own_text(element)
    for rank, part in sorted(parts, key=lambda each: each[0]) if rule.reorder else parts:
        gap = rule.steps[rank][1]
        if not text or (gap == " " and text.endswith(("'", "’"))):
            gap = ""
        text += (" " if gap.strip() and text.endswith(gap.strip()) else gap) + part
    return text, rest


def _take_roles(rule: Rule, element: Element) -> list[str]:
    roles = []
    for where in rule.role:
        if where.startswith("@"):
            roles.append(attribute(element, where[1:]))
            continue
        for child in element.findall(f"{{*}}{where}"):
            # One role may be given both as a code and in words.
            terms = sorted(child, key=lambda term: term.get("type") == "code") or [child]
            roles.append(prose(terms[0]))
            _detach(child)
    return list(dict.fromkeys(relators.role(each) for each in roles if each))


def _take_internal(element: Element) -> list[str]:
    withheld = []
    for child in list(element):
        if is_internal(child):
            withheld.append(prose(child) or _first(child, _VALUE_ATTRIBUTES))
            _detach(child)
        else:
            withheld += _take_internal(child)
    return withheld


def _detach(element: Element) -> None:
    """Remove an element, and leave the text that follows it."""
    parent, previous = element.getparent(), element.getprevious()
    assert parent is not None
    if previous is None:
        parent.text = (parent.text or "") + (element.tail or "")
    else:
        previous.tail = (previous.tail or "") + (element.tail or "")
    parent.remove(element)


def _first(element: Element, names: tuple[str, ...] | list[str]) -> str:
    if not element.attrib:
        return ""
    return next(filter(None, (attribute(element, name) for name in names)), "")


def _label(path: str) -> str:
    return ": ".join(label_from_name(step.replace("-", " ")) for step in path.split("/")[-2:])
