"""Chooses attributes by what the schema level says of them, for pages and the API alike."""

import unicodedata
from collections.abc import Callable, Container, Iterable, Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_filters import CharFilter, ChoiceFilter, FilterSet

from schemas.definitions import AttributeDefinition, TermDefinition
from schemas.errors import BadParameter
from schemas.models import Attribute
from schemas.vocabulary import vocabulary

Attributes = QuerySet[Attribute]


def _known(names: Container[str], name: str, message: str) -> None:
    if name not in names:
        raise ValidationError(message % {"name": name[:80]})


def _schema(name: str) -> None:
    _known(vocabulary().schemas, name, gettext("there is no schema “%(name)s”."))


def _class(name: str) -> None:
    _known(vocabulary().classes, name, gettext("there is no class “%(name)s”."))


def _attribute(name: str) -> None:
    _known(vocabulary().attributes, name, gettext("there is no attribute “%(name)s”."))


class AttributeFilter(FilterSet):
    """A class stands for its subclasses, and a hint counts as a domain or range."""

    schema = CharFilter("schemas__name", label=_("Schema"), validators=[_schema])
    domain = CharFilter(method="by_class", label=_("Domain"), validators=[_class])
    range = CharFilter(method="by_class", label=_("Range"), validators=[_class])
    refines = CharFilter(method="by_refinement", label=_("Refines"), validators=[_attribute])
    q = CharFilter(method="by_words", label=_("Words"), max_length=2_000)
    exact = ChoiceFilter(
        method=lambda queryset, *_unused: queryset,
        label=_("Leave out subclasses and indirect refinements"),
        choices=[(choice, choice) for choice in ("0", "1", "true", "false")],
    )

    class Meta:
        model = Attribute
        fields = ()

    @property
    def _exact(self) -> bool:
        return self.form.cleaned_data.get("exact") in ("1", "true")

    def by_class(self, queryset: Attributes, relation: str, name: str) -> Attributes:
        wanted = {name} if self._exact else vocabulary().subclassing.below(name)
        return _keep(
            queryset,
            lambda a: not wanted.isdisjoint(getattr(a, relation) + getattr(a, f"{relation}_hints")),
        )

    def by_refinement(self, queryset: Attributes, _relation: str, name: str) -> Attributes:
        refinement = vocabulary().refinement
        below = refinement.children.get(name, ()) if self._exact else refinement.below(name)
        return queryset.filter(name__in=set(below) - {name})

    def by_words(self, queryset: Attributes, _relation: str, words: str) -> Attributes:
        return queryset.filter(name__in=with_words(vocabulary().attributes.values(), words))


def find_attributes(parameters: Mapping[str, Any]) -> list[str]:
    """The names that pass `AttributeFilter`, sorted. Other parameters are ignored."""
    chosen = AttributeFilter(parameters)
    for parameter, reasons in chosen.errors.items():
        raise BadParameter(parameter, reasons[0])
    # Another process may have added an attribute since this request read the vocabulary.
    return sorted(vocabulary().attributes.keys() & set(chosen.qs.values_list("name", flat=True)))


def with_words(terms: Iterable[TermDefinition], words: str) -> list[str]:
    """Names of the terms with every word in a name, label or definition, in any language."""
    wanted = _plain(words).split()
    found = []
    for term in terms:
        text = _plain(" ".join([term.name, *term.labels.values(), *term.definitions.values()]))
        if all(word in text for word in wanted):
            found.append(term.name)
    return found


def _keep(queryset: Attributes, wanted: Callable[[AttributeDefinition], bool]) -> Attributes:
    return queryset.filter(name__in=[n for n, a in vocabulary().attributes.items() if wanted(a)])


def _plain(text: str) -> str:
    if text.isascii():
        return text.lower()
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    return "".join(each for each in decomposed if not unicodedata.combining(each))
