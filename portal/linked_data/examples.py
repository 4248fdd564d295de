"""The example queries of the query page."""

from collections.abc import Iterator
from textwrap import dedent
from typing import NamedTuple

from django.conf import settings
from django.utils.translation import gettext as _


class Example(NamedTuple):
    title: str
    query: str


def examples() -> dict[str, list[Example]]:
    """By heading. The second group are the five questions of Fischer and Fuhr's paper."""
    return {
        _("To begin with"): list(_examples(_first_steps())),
        _("Through the three levels"): list(_examples(_levels())),
        _("Roles in time"): list(_examples(_roles())),
    }


def _examples(queries: dict[str, str]) -> Iterator[Example]:
    for title, query in queries.items():
        yield Example(title, dedent(query).strip().replace("BASE", settings.STRATALOG_BASE_URL))


def _first_steps() -> dict[str, str]:
    return {
        _("Some records and their titles"): """
            SELECT ?record ?title WHERE {
              ?record dc:title|dcterms:title ?title .
            }
            LIMIT 25""",
        _("Who made the most?"): """
            SELECT ?creator (COUNT(?record) AS ?records) WHERE {
              ?record dc:creator ?creator .
            }
            GROUP BY ?creator
            ORDER BY DESC(?records)
            LIMIT 25""",
        _("Which schemas are there?"): """
            SELECT ?schema (COUNT(?attribute) AS ?attributes) WHERE {
              ?schema a stratalog:MetadataSchema ;
                stratalog:Attribute ?attribute .
            }
            GROUP BY ?schema
            ORDER BY ?schema""",
    }


def _levels() -> dict[str, str]:
    return {
        _("Which units of BSR GILS are names?"): """
            SELECT ?unit WHERE {
              <BASE/schemas/BSRGILS> stratalog:Attribute ?unit .
              ?unit rdfs:range bsrgils:Name .
            }""",
        _("Which attributes refine dc:relation?"): """
            SELECT DISTINCT ?attribute WHERE {
              ?attribute rdfs:subPropertyOf+ dc:relation .
            }""",
        _("What values does dc:creator have?"): """
            SELECT DISTINCT ?creator WHERE {
              ?record dc:creator ?creator .
            }
            LIMIT 1000""",
        _("What did Dave Beckett create?"): """
            SELECT DISTINCT ?record WHERE {
              { ?record dc:creator "Dave Beckett" }
              UNION
              { ?person ?naming "Dave Beckett" . ?record dc:creator ?person }
            }""",
        _("In which BSR GILS names does “Salton” appear?"): """
            SELECT DISTINCT ?unit WHERE {
              <BASE/schemas/BSRGILS> stratalog:Attribute ?unit .
              ?unit rdfs:range bsrgils:Name .
              ?record ?unit ?value .
              FILTER CONTAINS(STR(?value), "Salton")
            }""",
    }


def _roles() -> dict[str, str]:
    return {
        _("Which roles are held, and how often?"): """
            SELECT ?role (COUNT(?held) AS ?times) WHERE {
              ?held pro:withRole ?role .
            }
            GROUP BY ?role
            ORDER BY DESC(?times)""",
        _("Hetherington’s employers in 2008, and his photos for them"): """
            SELECT DISTINCT ?employer ?photo WHERE {
              ?person pro:holdsRoleInTime ?job ; ?naming ?name .
              ?job pro:relatesToOrganization ?employer ;
                pro:relatesToDocument ?photo ;
                tvc:atTime ?time .
              ?time ti:hasIntervalStartDate ?start ; ti:hasIntervalEndDate ?end .
              FILTER (isLiteral(?name) && CONTAINS(STR(?name), "Hetherington"))
              FILTER (STR(?start) < "2009" && STR(?end) >= "2008")
            }""",
    }
