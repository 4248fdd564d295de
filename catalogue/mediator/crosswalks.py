"""The crosswalks in force: the built-in ones, and those that staff have stored."""

import logging
from collections.abc import Iterable
from functools import cached_property

from catalogue.mediator.models import StoredCrosswalk
from schemas import revision
from schemas.crosswalks.crm import Crm
from schemas.crosswalks.crosswalk import Crosswalk
from schemas.crosswalks.files import builtin_texts, read_crosswalk
from schemas.errors import BadInput, NotFound
from schemas.vocabulary import Vocabulary, vocabulary

# Serves every record whose schema has no crosswalk.
FALLBACK = "DublinCore"
# An attribute that several schemas share is taken to be this one's, unless the asker says.
PREFERRED = "DCCAP"


class Crosswalks:
    """Read-only and shared between threads. Get it from `crosswalks()`."""

    def __init__(self, terms: Vocabulary, given: Iterable[Crosswalk]) -> None:
        self.vocabulary = terms
        self.crm = Crm(terms)
        # As their files have them, before inheritance.
        self.given = {each.schema: each for each in given if each.schema in terms.schemas}
        order = sorted(self.given, key=lambda name: (name != PREFERRED, name != FALLBACK, name))
        self.by_schema = {name: self._complete(name, ()) for name in order}

    def __getitem__(self, schema: str) -> Crosswalk:
        if schema not in self.by_schema:
            known = ", ".join(self.by_schema)
            raise NotFound(f"There is no crosswalk for “{schema[:80]}”; there are {known}.")
        return self.by_schema[schema]

    def serving(self, schema: str) -> Crosswalk:
        return self.by_schema.get(schema) or self.by_schema[FALLBACK]

    def attributes_of(self, schema: str) -> list[str]:
        """The schema's attributes, and any others that its own crosswalk maps."""
        mapped = (route.attribute for route in self.given[schema].routes)
        return list(dict.fromkeys([*self.vocabulary.schemas[schema].members, *mapped]))

    def with_draft(self, draft: Crosswalk) -> "Crosswalks":
        return Crosswalks(self.vocabulary, [*self.given.values(), draft])

    @cached_property
    def fixed_types(self) -> dict[tuple[str, str], dict[str, str]]:
        """By property and entity, the types that set a node apart, each under its key."""
        found: dict[tuple[str, str], dict[str, str]] = {}
        for step in (s for each in self.given.values() for r in each.routes for s in r.path.steps):
            if step.type:
                found.setdefault((step.property, step.entity), {})[step.type_key] = step.type
        return found

    def _complete(self, name: str, children: tuple[str, ...]) -> Crosswalk:
        own = self.given[name]
        if own.extends not in self.given or own.extends in (name, *children):
            return own
        return own.inheriting(self._complete(own.extends, (name, *children)))


@revision.cached
def crosswalks() -> Crosswalks:
    terms = vocabulary()
    crm = Crm(terms)
    given = [read_crosswalk(text, crm) for text in builtin_texts()]
    for schema, text in StoredCrosswalk.objects.values_list("schema", "text"):
        try:
            given.append(read_crosswalk(text, crm))
        except BadInput as error:
            # A term that it uses has since been deleted. The other schemas must go on working.
            logging.getLogger(__name__).warning("The crosswalk of %s: %s", schema, error)
    return Crosswalks(terms, given)
