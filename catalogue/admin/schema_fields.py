"""Form fields for what is stored as JSON, so that a curator never has to type any."""

import re
from collections.abc import Mapping
from typing import Any

from django import forms
from django.conf import settings
from django.core.validators import ProhibitNullCharactersValidator
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

_LANGUAGE = re.compile(r"([a-z]{2,8}(-[a-z0-9]{1,8})*)?")

Rows = list[tuple[str, str]]


class LinesField(forms.CharField):
    """A list of texts, one to a line."""

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": 4}), required=False, **options)

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        lines = (line.strip() for line in super().clean(value).splitlines())
        return list(dict.fromkeys(filter(None, lines)))

    def has_changed(self, initial: Any, data: Any) -> bool:
        return (initial or []) != (data or "").splitlines()


class _TextsWidget(forms.Widget):
    def __init__(self, label: str, lines: int) -> None:
        super().__init__()
        self.label, self.lines = label, lines

    def value_from_datadict(self, data: Any, files: Any, name: str) -> Rows:
        languages, texts = data.getlist(f"{name}-language"), data.getlist(name)
        languages += [""] * len(texts)
        return [row for row in zip(languages, texts, strict=False) if row[1].strip()]

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        rows = list(value.items() if isinstance(value, Mapping) else value or ())
        rows.append(("" if rows else settings.LANGUAGE_CODE, ""))
        identifier = (attrs or {}).get("id", name)
        cells = [
            {
                "name": name,
                "id": f"{identifier}-{at}" if at else identifier,
                "lines": self.lines,
                "label": self.label,
                "text": text,
                "hint": _("The same in another language") if at and not text else "",
                "language": language,
                "language_label": _("Language"),
            }
            for at, (language, text) in enumerate(rows)
        ]
        row = (
            '<textarea name="{name}" id="{id}" rows="{lines}" aria-label="{label}" dir="auto" '
            'placeholder="{hint}">{text}</textarea><input name="{name}-language" '
            'value="{language}" aria-label="{language_label}" placeholder="{language_label}">'
        )
        return format_html('<div class="texts">{}</div>', format_html_join("", row, cells))


class TextsField(forms.Field):
    """A text in each of several languages, with an empty row for one more."""

    def __init__(self, label: Any, lines: int, **options: Any) -> None:
        super().__init__(label=label, widget=_TextsWidget(label, lines), required=False, **options)

    def to_python(self, value: Any) -> dict[str, str]:
        texts: dict[str, str] = {}
        for given, text in value or ():
            ProhibitNullCharactersValidator()(text)
            language = given.strip().lower()
            if not _LANGUAGE.fullmatch(language):
                message = _("“%(tag)s” is no language tag. Use one such as en, el or pt-BR.")
                raise forms.ValidationError(message % {"tag": given})
            if language in texts:
                raise forms.ValidationError(_("Give one text for each language."))
            texts[language] = text.replace("\r\n", "\n").strip()
        return texts
