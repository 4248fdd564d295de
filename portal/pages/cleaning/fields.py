"""The fields that several cleaning forms have."""

from typing import Any

from django import forms
from django.http import HttpRequest
from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.admin.editor import inputs, linking
from catalogue.cleaning.values import one_line_end
from catalogue.reduction import EVERYTHING
from catalogue.search.snapshot import snapshot
from catalogue.search.terms import LINK
from catalogue.search.text import fold
from schemas.errors import BadParameter
from schemas.vocabulary import vocabulary


class Text(forms.CharField):
    """Spaces count: a stray one is often the very thing to mend."""

    def __init__(self, **options: Any) -> None:
        super().__init__(strip=False, widget=forms.Textarea({"rows": 1, "dir": "auto"}), **options)

    def to_python(self, value: Any) -> str:
        return one_line_end(super().to_python(value) or "")


def existing(record_id: str) -> str:
    if not storage.load_faces([record_id]):
        wording = _("There is no record with the id “%(id)s”.")
        raise forms.ValidationError(wording % {"id": record_id[:80]})
    return record_id


def storable(value: str) -> str:
    if not value.strip():
        raise forms.ValidationError(_("Give the new value."))
    if value.startswith(LINK):
        existing(value.removeprefix(LINK))
    return value


def attribute_of(request: HttpRequest) -> str:
    if (name := request.GET.get("attribute", "")) not in vocabulary().attributes:
        raise BadParameter("attribute", f"there is no attribute “{name[:80]}”.")
    return name


def term_choices(names: Any) -> list[tuple[str, str]]:
    label = vocabulary().label
    return sorted(((n, f"{label(n)} ({n})") for n in names), key=lambda choice: fold(choice[1]))


def offers(
    request: HttpRequest, field: str, words: str, attribute: str, but: str = ""
) -> list[dict[str, str]]:
    """Records named like `words`, each with the address of the preview that has it in `field`."""
    found = linking.candidates(snapshot(EVERYTHING), words, inputs.input_for(attribute, ""), [])
    offered = []
    for record in found:
        if record.id != but:
            asked = request.GET.copy()
            asked[field], asked["preview"] = record.id, "1"
            note = linking.describe(record)
            offered.append({"title": record.title, "note": note, "url": f"?{asked.urlencode()}"})
    return offered
