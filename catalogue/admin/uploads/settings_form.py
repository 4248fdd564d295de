"""The form that says how an upload is read. Only what a person changes becomes an option."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.uploads import columns
from catalogue.files.importing import check_options
from catalogue.formats.base import Column, ImportOptions
from catalogue.formats.sheets.choices import remembered
from catalogue.jobs.models import Upload
from catalogue.models import Source
from schemas.errors import BadInput
from schemas.naming import Namer
from schemas.vocabulary import vocabulary

# A change in one of these can change the columns themselves.
_SHAPING = ("sheet", "header", "delimiter", "encoding")
_OF_SHEETS = (*_SHAPING, "language", "dates")
_AUTOMATIC = _("Automatic")


def _text(label: Any, help_text: Any, **more: Any) -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, required=False, max_length=200, **more)


class SettingsForm(forms.Form):
    source = _text(_("Source"), _("A later file with the same source updates these records."))
    key = forms.ChoiceField(
        label=_("Key"), required=False, help_text=_("The column that tells the rows apart.")
    )
    schema = forms.ChoiceField(
        label=_("Schema"), required=False, help_text=_("The rules that the records should follow.")
    )
    strict = forms.BooleanField(
        label=_("All or nothing: import no record if one fails or breaks a rule"), required=False
    )
    remembered = forms.BooleanField(label=_("Use the choices made last time"), required=False)
    sheet = _text(_("Sheet"), _("Its name in the workbook."))
    header = _text(_("Row of headings"), _("Its number, or 0 if there is none."))
    delimiter = _text(_("Between cells"), _("One character, or “tab”."))
    encoding = _text(_("Encoding"), _("Such as utf-8 or cp1253."))
    language = _text(
        _("Language"), _("Of titles, subjects and prose."), validators=[columns.check_language]
    )
    dates = forms.ChoiceField(
        label=_("Dates begin with"),
        required=False,
        help_text=_("For dates such as 04/05/1985."),
        choices=[("", _AUTOMATIC), ("day", _("The day")), ("month", _("The month"))],
    )
    base = _text(_("Base address"), _("For the relative addresses of an RDF file."))

    def __init__(self, upload: Upload, data: Any = None) -> None:
        job = upload.inspection
        self.done, self.found = job.done, job.result
        self.given = ImportOptions(**self.found.get("options", job.arguments["options"]))
        proposed = self.given.extra | {
            "source": self.given.source,
            "schema": self.given.schema,
            "strict": job.arguments["strict"],
            "remembered": "remembered" not in self.given.extra,
        }
        super().__init__(data, initial=proposed | upload.choices, label_suffix="")
        self.layout = self.found["layouts"][0] if self.found.get("adjustable") else {}
        self.columns: list[columns.ColumnFields] = []
        self._add_columns()
        self._fit_to_the_file()

    def _add_columns(self) -> None:
        sheet = [Column(**column) for column in self.layout.get("columns", ())]
        menu = columns.menu(sheet, self.layout.get("schema", ""))
        for at, column in enumerate(sheet):
            mapped = self.layout["remembered"]["map"].get(column.heading)
            self.columns.append(columns.ColumnFields(at, column, mapped))
            self.fields |= self.columns[-1].fields(menu)

    def _fit_to_the_file(self) -> None:
        schemas = sorted(vocabulary().schemas.items(), key=lambda pair: pair[1].label)
        menus = {
            # By position, as a browser alters the line breaks in a heading.
            "key": [(str(at), each.column.heading) for at, each in enumerate(self.columns)],
            "schema": [(name, schema.label) for name, schema in schemas],
        }
        for name, menu in menus.items():
            chosen = None if getattr(self.given, name) else self.layout.get(name)
            automatic = gettext("Automatic (%(chosen)s)") % {"chosen": chosen}
            field = self.fields[name]
            assert isinstance(field, forms.ChoiceField)
            field.choices = [("", automatic if chosen else _AUTOMATIC), *menu]
        positions = {heading: at for at, heading in menus["key"]}
        self.initial.setdefault("key", positions.get(self.given.key, ""))
        placeholder = ", ".join(self.found.get("sources", ()))
        self.fields["source"].widget.attrs |= {"list": "sources", "placeholder": placeholder}
        sheets = self.found.get("spreadsheet")
        wanted = {"key": self.columns, "remembered": self.found.get("remembered")}
        wanted |= {"base": not sheets} | dict.fromkeys(_OF_SHEETS, sheets or not self.done)
        self.fields = {name: f for name, f in self.fields.items() if wanted.get(name, True)}

    def main_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in ("source", "key", "schema") if name in self.fields]

    def reading_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in (*_OF_SHEETS, "base") if name in self.fields]

    def rows(self) -> Iterator[dict[str, Any]]:
        for each in self.columns:
            bound = {name: self[each.prefix + name] for name in each.proposed}
            errors = [error for field in bound.values() for error in field.errors]
            is_key = each.column.heading == self.layout["key"]
            yield bound | {"column": each.column, "errors": errors, "is_key": is_key}

    def known_sources(self) -> list[str]:
        return list(Source.objects.values_list("name", flat=True)[:1_000])

    def known_attributes(self) -> list[tuple[str, str]]:
        return [(name, each.label) for name, each in sorted(vocabulary().attributes.items())]

    def clean_source(self) -> str:
        source: str = self.cleaned_data["source"]
        try:
            check_options(ImportOptions(source), Namer())
        except BadInput as error:
            raise forms.ValidationError(str(error)) from error
        return source

    def changes_the_proposals(self) -> bool:
        """Whether the file has to be read again, and its columns shown again, before a dry run."""
        if not self.done or self._reshaped():
            return True
        source = self.cleaned_data["source"]
        if source == self.given.source or [source] == self.found["sources"]:
            return False
        remembers = Source.objects.filter(name=source).exclude(mapping={}).exists()
        return bool(self.found["spreadsheet"] and (remembers or self.found["remembered"]))

    def options(self) -> ImportOptions:
        values = self.cleaned_data
        options = ImportOptions() if self._reshaped() else deepcopy(self.given)
        options.source, options.schema = values["source"], values["schema"]
        options.extra = self._extra()
        if self.columns and not self._reshaped():
            options.key = self.columns[int(values["key"])].column.heading if values["key"] else ""
            namer = Namer(settings.STRATALOG_BASE_URL)
            old = namer.own_prefix(self.layout["source"])
            own = namer.own_prefix(options.source) if options.source else old
            for heading, target in options.map.items():
                if target.startswith(f"{old}:"):
                    options.map[heading] = own + target.removeprefix(old)
            # The reader lets a guess give way to a choice, which would contradict what was shown.
            pin = any(each.reassigned(values) for each in self.columns)
            source = options.source or self.layout["source"]
            # Another source's memory is to be shown first, not overruled.
            kept = remembered(source) if source == self.layout["source"] else ImportOptions()
            for each in self.columns:
                each.apply(values, options, kept, own, pin=pin)
        return options

    def _extra(self) -> dict[str, str]:
        values = self.cleaned_data
        extra = {name: values[name] for name in (*_OF_SHEETS, "base") if values.get(name)}
        remembering = values.get("remembered", "remembered" not in self.given.extra)
        return extra if remembering else extra | {"remembered": "no"}

    def _reshaped(self) -> bool:
        now, before = self._extra(), self.given.extra
        return any(now.get(name) != before.get(name) for name in (*_SHAPING, "remembered"))
