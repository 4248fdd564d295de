"""The readers' warnings advise flags of the command line. Here they name the form's fields."""

import re

from django.utils.translation import gettext as _

from catalogue.admin.uploads.columns import PUBLIC_LABEL
from catalogue.admin.uploads.settings_form import SettingsForm

_SETTING = re.compile(r"(?<= )--(?:option (\w+)=|(source) |(key)(?=\.))('.*'(?=\.$)|[\w-]*)")
_WHOLE_CELLS = re.compile(r"use --split '.*='(?=\.$)", re.S)
_PUBLIC = re.compile(r"use --map '.*=record\.public'(?=\.$)", re.S)


def for_the_browser(warning: str) -> str:
    warning = _WHOLE_CELLS.sub(lambda _match: _("empty its “Split at”"), warning)
    read_as = _("read the column as “%(label)s”") % {"label": PUBLIC_LABEL}
    return _SETTING.sub(_setting, _PUBLIC.sub(lambda _match: read_as, warning))


def _setting(match: re.Match[str]) -> str:
    field = SettingsForm.base_fields.get(match[1] or match[2] or match[3])
    if field is None:
        return match[0]
    value = match[4].removeprefix("'").removesuffix("'")
    setting = field.label if value in ("", "NAME") else f"{field.label}: {value}"
    return _("the setting “%(setting)s”") % {"setting": setting}
