"""Tags that draw CRM paths, and find an attribute's equivalents."""

from typing import Any, NamedTuple

from django import template
from django.template import Context

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.translation import by_paths
from portal.links import Links
from schemas.crosswalks.crm import LITERAL, code
from schemas.crosswalks.crosswalk import nearest
from schemas.crosswalks.paths import Path
from schemas.definitions import SchemaDefinition
from schemas.vocabulary import vocabulary

register = template.Library()


class Term(NamedTuple):
    code: str
    label: str
    url: str


class Equivalents(NamedTuple):
    # Each path, with the schemas in which the attribute takes it.
    paths: list[tuple[Path, list[SchemaDefinition]]]
    others: list[tuple[SchemaDefinition, list[str]]]
    # Why it has no path, if a crosswalk says.
    reason: str


def crm_term(name: str, links: Links) -> Term:
    terms = vocabulary()
    url = links.attribute(name) if name in terms.attributes else links.resource_class(name)
    return Term("" if name == LITERAL else code(name), terms.label(name), url)


@register.inclusion_tag("mediator/path.html", takes_context=True)
def crm_path(context: Context, path: Path) -> dict[str, Any]:
    links = context["links"]
    steps = [(crm_term(s.property, links), crm_term(s.entity, links), s) for s in path.steps]
    return {"start": crm_term(path.start, links), "steps": steps, "path": path}


@register.simple_tag
def equivalents(name: str) -> Equivalents | None:
    """None for an attribute that no crosswalk has anything to say of."""
    known = crosswalks()
    terms, every = known.vocabulary, list(known.by_schema.values())
    homes = [each for each in every if name in known.attributes_of(each.schema)]
    paths: dict[str, tuple[Path, list[SchemaDefinition]]] = {}
    others: dict[str, list[str]] = {each.schema: [] for each in every}
    for home in homes or [known.serving("")]:
        for route in (route for route in home.routes_for(name, terms) if route.written):
            schemas = paths.setdefault(str(route.path).partition("-")[2], (route.path, []))[1]
            schemas.append(terms.schemas[home.schema])
        for target in (each for each in every if each not in homes):
            others[target.schema] += by_paths(name, home, target, known)
    for each in every:
        own = known.attributes_of(each.schema)
        using = (r.attribute for r in each.routes if any(s.property == name for s in r.path.steps))
        others[each.schema] += [name] if each in homes else [a for a in using if a in own]
    reasons = (h.no_path.get(nearest(name, h.no_path, terms), "") for h in homes or every[:1])
    reason = "" if paths else next(filter(None, reasons), "")
    found = [(terms.schemas[s], list(dict.fromkeys(names))) for s, names in others.items() if names]
    if not (paths or reason or (found and not homes)):
        return None
    return Equivalents(list(paths.values()), found, reason)


@register.simple_tag(takes_context=True)
def ask_url(context: Context, name: str) -> str:
    links: Links = context["links"]
    return links.page("mediator/", [("attribute", name)])
