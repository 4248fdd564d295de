"""The fields for each column of a sheet, and the options that their values stand for."""

from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.formats.base import Column, ImportOptions
from catalogue.formats.sheets.headings import FIELDS, PRIVATE, marked
from schemas.naming import as_local_name
from schemas.vocabulary import vocabulary

OWN, LEFT_OUT = "own", "out"
PUBLIC_LABEL = _("Whether the record is public")

_USUAL = (
    *("dcterms:created", "dcterms:extent", "dcterms:medium", "dcterms:spatial"),
    *("dcterms:provenance", "dcterms:isPartOf", "foaf:thumbnail", "foaf:page"),
)

Menu = list[tuple[str, Any]]


def label_of(attribute: str) -> str:
    if attribute == "record.public":
        return str(PUBLIC_LABEL)
    return attribute if attribute in FIELDS else f"{vocabulary().label(attribute)} ({attribute})"


def menu(columns: list[Column], schema: str) -> Menu:
    """The likely attributes. A menu of every one, for every column, would run to megabytes."""
    terms = vocabulary()
    names = {c.attribute for c in columns if c.attribute and not c.own}
    names |= terms.attributes.keys() & _USUAL
    for name in {"DublinCore", schema} & terms.schemas.keys():
        names |= terms.schemas[name].members.keys()
    names -= {c.attribute for c in columns if c.own} - {c.attribute for c in columns if not c.own}
    attributes = sorted(((n, label_of(n)) for n in names - {*FIELDS}), key=lambda pair: pair[1])
    fields = [(n, label_of(n)) for n in FIELDS if n in names or n == "record.public"]
    return [
        (OWN, gettext("Keep under its own heading")),
        (LEFT_OUT, gettext("Leave out")),
        (gettext("Attributes"), attributes),
        (gettext("About the record"), fields),
    ]


def check_language(tag: str) -> None:
    if marked(f"dc:title[{tag}]").language != tag.replace("_", "-"):
        raise forms.ValidationError(gettext("A language is a tag such as en, el or pt-BR."))


def _check_attribute(name: str) -> None:
    if name not in vocabulary().attributes and name not in FIELDS:
        message = gettext("There is no attribute “%(name)s”.")
        raise forms.ValidationError(message, params={"name": name})


class ColumnFields:
    """`mapped` is how an option, given or remembered, has mapped the column so far."""

    def __init__(self, at: int, column: Column, mapped: str | None) -> None:
        self.column, self.prefix, self.mapped = column, f"c{at}-", mapped
        self.marks = marked(mapped or "").marks
        self.always_private = PRIVATE in marked(column.heading).marks
        self.proposed = {
            "attribute": OWN if column.own else column.attribute or LEFT_OUT,
            "other": "",
            "language": column.language,
            "separator": column.separator.replace("\n", "\\n").replace("\t", "\\t"),
            "private": self.always_private or PRIVATE in self.marks,
        }

    def fields(self, choices: Menu) -> dict[str, forms.Field]:
        made: dict[str, forms.Field] = {
            "attribute": forms.ChoiceField(label=_("Read as"), choices=choices),
            "other": forms.CharField(label=_("Another attribute"), validators=[_check_attribute]),
            "language": forms.CharField(
                label=_("Language"), max_length=35, validators=[check_language]
            ),
            "separator": forms.CharField(label=_("Split at"), max_length=10, strip=False),
            "private": forms.BooleanField(label=_("Private"), disabled=self.always_private),
        }
        made["other"].widget.attrs["list"] = "attributes"
        for name, field in made.items():
            field.initial, field.required = self.proposed[name], name == "attribute"
            field.widget.attrs["aria-label"] = f"{self.column.heading}: {field.label}"
        return {self.prefix + name: field for name, field in made.items()}

    def reassigned(self, values: dict[str, Any]) -> bool:
        return self._target(values) != self.proposed["attribute"]

    def apply(
        self,
        values: dict[str, Any],
        options: ImportOptions,
        kept: ImportOptions,
        own: str,
        *,
        pin: bool,
    ) -> None:
        """Add what differs from the proposal; with `pin`, the attribute even if it does not.

        `kept` is what the source remembers now, which an import may have changed since the
        proposal was made. `own` is the prefix of the source's own attributes.
        """
        heading, target = self.column.heading, self._target(values)
        language, separator, private = (
            values[self.prefix + name] for name in ("language", "separator", "private")
        )
        if {self.proposed["separator"], kept.split.get(heading, separator)} != {separator}:
            options.split[heading] = separator
        marked_anew = (language, private) != (self.proposed["language"], self.proposed["private"])
        outdated = kept.map.get(heading, self.mapped) != self.mapped
        if not (marked_anew or outdated or self.reassigned(values) or (pin and target != OWN)):
            return
        if target == LEFT_OUT:
            options.map[heading] = ""
            return
        if target == OWN:
            # With no name, the reader goes on choosing one, and a label with it.
            target = "" if self.column.own else f"{own}:{as_local_name(marked(heading).name)}"
        marks = [language, *sorted(self.marks - {PRIVATE}), PRIVATE if private else ""]
        options.map[heading] = target + "".join(f"[{mark}]" for mark in marks if mark) or "[]"

    def _target(self, values: dict[str, Any]) -> str:
        return str(values[f"{self.prefix}other"] or values[f"{self.prefix}attribute"])
