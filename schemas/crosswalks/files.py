"""A crosswalk as a YAML file."""

from collections.abc import Iterator
from importlib.resources import files
from typing import Any

import yaml

from schemas.crosswalks.crm import SCHEMA, Crm, code
from schemas.crosswalks.crosswalk import Crosswalk, Route
from schemas.crosswalks.parsing import PathError, parse_path
from schemas.errors import BadInput

LARGEST = 200_000

_KEYS = ("schema", "extends", "class", "classes", "paths", "also_reads", "no_path")
_MISPRINTED_PREFIXES = {"marcel": "marcrel"}


def builtin_texts() -> list[str]:
    found = sorted(files(__package__).joinpath("builtin").iterdir(), key=lambda file: file.name)
    return [file.read_text("utf-8") for file in found]


def read_crosswalk(text: str | bytes, crm: Crm) -> Crosswalk:
    """Raises BadInput, naming the line, for what cannot be read. Validation is a later step."""
    top = dict(_entries(_compose(text), known=_KEYS))
    if "schema" not in top or "paths" not in top:
        raise BadInput("A crosswalk needs “schema” and “paths”.")
    schema = _text(top["schema"])
    if schema == SCHEMA:
        raise _fault(top["schema"], "the CRM needs no crosswalk to itself.")
    routes, changes = [], []
    for key in ("paths", "also_reads"):
        for name, value in _entries(top.get(key)):
            attribute = attribute_name(name)
            for node in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                try:
                    parsed = parse_path(_text(node), crm)
                except PathError as error:
                    raise _fault(node, f"{attribute}: {error}") from error
                routes.append(Route(attribute, parsed.path, written=key == "paths"))
                changes += [(attribute, change) for change in parsed.changes]
    if not routes:
        raise _fault(top["paths"], "“paths” is empty.")
    return Crosswalk(
        schema,
        _entity(top["class"], crm) if "class" in top else routes[0].path.start,
        {name: _entity(value, crm) for name, value in _entries(top.get("classes"))},
        tuple(dict.fromkeys(routes)),
        {attribute_name(name): _text(value) for name, value in _entries(top.get("no_path"))},
        _text(top["extends"]) if "extends" in top else "",
        tuple(changes),
    )


def write_crosswalk(crosswalk: Crosswalk) -> str:
    """Takes the crosswalk as it was read, before it inherits anything."""

    def paths(*, written: bool) -> dict[str, Any]:
        found: dict[str, list[str]] = {}
        for route in crosswalk.routes:
            if route.written == written:
                found.setdefault(route.attribute, []).append(route.path.notation)
        return {name: texts if len(texts) > 1 else texts[0] for name, texts in found.items()}

    values = (
        *(crosswalk.schema, crosswalk.extends, code(crosswalk.entity)),
        {name: code(entity) for name, entity in crosswalk.classes.items()},
        *(paths(written=True), paths(written=False), crosswalk.no_path),
    )
    data = {key: value for key, value in zip(_KEYS, values, strict=True) if value}
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1_000)


def attribute_name(text: str) -> str:
    """Also takes `DCCAP->dc:title`, as printed crosswalks have it."""
    prefix, colon, local = text.rpartition("->")[2].strip().partition(":")
    return f"{_MISPRINTED_PREFIXES.get(prefix, prefix)}{colon}{local}"


def _compose(text: str | bytes) -> yaml.Node | None:
    if len(text) > LARGEST:
        raise BadInput(f"A crosswalk can have {LARGEST:,} characters at most.")
    try:
        # Nodes, not values: they know their lines, and a repeated key is still there to be seen.
        node: yaml.Node | None = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        line = f"Line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise BadInput(f"{line}this is not YAML: {error.problem}.") from error
    except yaml.YAMLError as error:
        raise BadInput("A crosswalk must be plain text, saved as UTF-8 or UTF-16.") from error
    except RecursionError as error:
        raise BadInput("The file is nested too deeply to be a crosswalk.") from error
    return node


def _entries(
    node: yaml.Node | None, known: tuple[str, ...] = ()
) -> Iterator[tuple[str, yaml.Node]]:
    if node is None or node.value == "":
        return
    if not isinstance(node, yaml.MappingNode):
        raise _fault(node, "expected lines of the form “name: value”.")
    seen = set()
    for key, value in node.value:
        name = _text(key)
        if name in seen:
            raise _fault(key, f"“{name[:80]}” is given twice. List several paths under one name.")
        if known and name not in known:
            raise _fault(key, f"“{name[:80]}” is not one of {', '.join(known)}.")
        seen.add(name)
        yield name, value


def _text(node: yaml.Node) -> str:
    text = " ".join(node.value.split()) if isinstance(node, yaml.ScalarNode) else "\0"
    if not text.isprintable():
        raise _fault(node, "expected a line of text.")
    return text


def _entity(node: yaml.Node, crm: Crm) -> str:
    name = crm.find(code(_text(node)))
    if not (name.startswith("crm:E") and name in crm.vocabulary.classes):
        raise _fault(node, f"“{_text(node)[:80]}” is not a CRM class such as E78.")
    return name


def _fault(node: yaml.Node, reason: str) -> BadInput:
    return BadInput(f"Line {node.start_mark.line + 1}: {reason}")
