"""Every route of the URL configuration, and sample addresses for it.

A new route is covered without a change here, unless it has an argument with no samples: then every
test of this package fails until it has some.
"""

import os
from itertools import product
from typing import NamedTuple
from urllib.parse import quote, urlencode

from django.urls import get_resolver
from django.utils.regex_helper import normalize

from catalogue.formats import formats
from portal.oai.formats import metadata_formats
from portal.pages.record_views import record_views

# How many random requests each route gets. Raise it for a longer search.
EXAMPLES = int(os.environ.get("STRATALOG_FUZZ_EXAMPLES", "3"))
SECRET = "zqxsecret"
# What a catalogue under test calls its records. The first is public.
IDS = ["jug", "shelf", "maker", "pots", "withdrawn", f"{SECRET}id", "erased", "merged"]

_ATTRIBUTES = ["dc:title", "dc:creator", "dc:subject", "dcterms:provenance", "dc:date"]
_VIEWS = [view.name for view in record_views()]
_THINGS = [
    *(("id", each) for each in IDS),
    ("schemas", "Folklore"),
    ("terms", "role/potter"),
    ("terms", f"role/{SECRET}role"),
    ("contexts", "[t in {1960..1970}]"),
]
# By an argument's name, or by what comes before it in the path.
_SAMPLES = {
    "id": IDS,
    "attributes/name": _ATTRIBUTES,
    "classes/name": ["dcmitype:Collection", "foaf:Person", "dcmitype:Sound"],
    "schemas/name": ["Folklore", "RSLP"],
    "crosswalks/name": ["Folklore"],
    "crosswalks/schema": ["Folklore"],
    "as/name": _VIEWS,
    "as/schema": _VIEWS,
    "rule": ["range"],
    "attribute": ["dc:date"],
    "action": ["add"],
    "extension": ["trig"],
    "app_label": ["catalogue"],
    "url": ["nowhere"],
    **{name: ["1"] for name in ("number", "version", "object_id", "content_type_id")},
}

_SEARCHES = [
    {},
    {"at.t": "any", "listed": "any"},
    {"at.t": "1965", "at.v": "1700"},
    {"q": SECRET[:5] + "*", "at.t": "any"},
    {"q": f"{SECRET}titel"},
    {"q": "jug"},
]
_FILTERS = [
    *({"q": f"{SECRET}{place}"} for place in ("title", "note", "name", "old")),
    {"q": f"jug -{SECRET}note"},
    {"f.dcterms:provenance": f"{SECRET}note"},
    {"f.dc:creator": f"/id/{SECRET}id"},
    {"role": f"{SECRET}role"},
    {"source": f"{SECRET}source"},
    {"has": "dcterms:provenance"},
    {"lacks": "dc:rights"},
    {"from": "1200", "to": "1300"},
    *({"sort": order} for order in ("date", "title")),
    *({relation: "shelf"} for relation in ("within", "links_to")),
    *({relation: f"{SECRET}id"} for relation in ("within", "links_to", "about", "shows")),
    {"about": "pots"},
    {"links_to": "maker"},
    {"facet": [*_ATTRIBUTES, "schema", "type", "source", "role"], "listed": "any", "at.t": "any"},
]
_VALUES = [{}, {"at.t": "any", "sort": "name"}, {"q": SECRET[:3]}, {"starts": "z"}]
_ONE_VALUE = [{"value": each} for each in ("Jug", "Pottery", f"{SECRET}note", f"/id/{SECRET}id")]
_CHANGES = [{}, {"was.t": "1965"}, {"was.t": "1965", "after": f"{SECRET}id"}]
_MEDIATED = [*_SEARCHES, {"path": "E78-P102-E35"}, {"attribute": "dc:creator"}]
_WORLDS = [{}, {"at.t": "any"}, {"at.t": "1965", "at.v": "1700"}]
_EVERYTHING = "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } } ORDER BY ?g ?s ?p ?o"
_PREFIXES = [{"metadataPrefix": prefix} for prefix in metadata_formats()]
_SETS = ["collection-shelf", f"collection-{SECRET}id", f"source-{SECRET}source"]
_QUERIES = {
    "records": [*_SEARCHES, *_FILTERS],
    "api-records": [*_SEARCHES, *_FILTERS, {"cursor": "*"}],
    "facet": [{"facet": name} for name in (*_ATTRIBUTES, "source", "role", "type", "schema")],
    "value-list": _VALUES,
    "api-values": _VALUES,
    "value": _ONE_VALUE,
    "api-value": _ONE_VALUE,
    "changes": _CHANGES,
    "api-changes": _CHANGES,
    "mediator": _MEDIATED,
    "api-mediate": _MEDIATED,
    **{name: [{}] for name in ("api-docs", "api-description", "health", "/oai/", "robots")},
    "original": [{}, {"download": "1"}],
    "sparql": [{}, {"query": _EVERYTHING}, {"query": _EVERYTHING, "at.t": "any"}],
    "export": [
        {"format": name, **scope}
        for name, each in formats().items()
        if each.write
        for scope in ({}, {"root": "jug", "at.t": "1965"}, {"q": "jug"}, {"id": f"{SECRET}id"})
    ],
    "oai": [
        *({"verb": verb} for verb in ("Identify", "ListSets")),
        *({"verb": verb, **p} for verb in ("ListRecords", "ListIdentifiers") for p in _PREFIXES),
        *({"verb": "ListIdentifiers", **_PREFIXES[0], "set": name} for name in _SETS),
        *(
            {**asked, "identifier": f"oai:stratalog.localhost:{each}"}
            for each in IDS
            for asked in ({"verb": "GetRecord", **_PREFIXES[-1]}, {"verb": "ListMetadataFormats"})
        ),
    ],
    **dict.fromkeys(("search", "api-search", "locate", "api-locate"), _SEARCHES),
}


class Route(NamedTuple):
    """`template` is the path, with `%(name)s` for each argument."""

    name: str
    template: str
    arguments: list[str]

    @property
    def for_staff(self):
        return self.template.startswith("/admin/")

    def paths(self, **chosen):
        """The first path is of something public. `chosen` takes the place of samples."""
        choices = [[{a: each} for each in self._samples(a, chosen)] for a in self._plain()]
        if "kind" in self.arguments:
            choices.append([{"kind": kind, "name": name} for kind, name in _THINGS])
        merged = ({a: v for part in parts for a, v in part.items()} for parts in product(*choices))
        return [quote(self.template % arguments, safe="/:") for arguments in merged]

    def addresses(self):
        """Only the public samples are worth asking for in several worlds."""
        paths = self.paths()
        if self.for_staff:
            return paths[:1]
        queries = _QUERIES.get(self.name) or _WORLDS
        few = queries if self.name in _QUERIES else queries[1:2]
        return [
            f"{path}?{urlencode(query, doseq=True)}"
            for path in paths
            for query in (queries if path == paths[0] else few)
        ]

    def _plain(self):
        paired = ("kind", "name") if "kind" in self.arguments else ()
        return [argument for argument in self.arguments if argument not in paired]

    def _samples(self, argument, chosen):
        if argument in chosen:
            return [chosen[argument]]
        before = self.template.partition(f"/%({argument})s")[0].rpartition("/")[2]
        samples = _SAMPLES.get(f"{before}/{argument}") or _SAMPLES.get(argument)
        assert samples, f"Add samples of “{argument}” in {self.template} to {__name__}."
        return samples


def routes(patterns=None, above="/"):
    found = []
    for each in get_resolver().url_patterns if patterns is None else patterns:
        template = above + normalize(each.pattern.regex.pattern)[0][0]
        if hasattr(each, "url_patterns"):
            found += routes(each.url_patterns, template)
        else:
            arguments = [part.partition(")")[0] for part in template.split("%(")[1:]]
            found.append(Route(each.name or template, template, arguments))
    return found
