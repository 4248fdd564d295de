"""Worlds and contexts in words, so that a visitor never needs the bracket syntax."""

from datetime import date

from django.utils import dateformat
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from catalogue.contexts import NOW, START, Choices, Context, Periods, World
from catalogue.dates import days
from catalogue.dimensions import dimensions


def day_in_words(day: int, *, upper: bool = True) -> str:
    """As a year or a month if the day ends one (or, unless `upper`, begins one)."""
    return _date(day, days.precision(day, upper=upper))


def period_in_words(first: int, last: int) -> str:
    if first == START:
        return _("always") if last == NOW else _("until %(date)s") % {"date": day_in_words(last)}
    if last == NOW:
        return _("from %(date)s") % {"date": day_in_words(first, upper=False)}
    since, until = map(_date, (first, last), days.precisions(first, last))
    return since if since == until else f"{since}–{until}"


def context_in_words(context: Context) -> str:
    parts = []
    for name, allowed in context.constraints.items():
        if isinstance(allowed, Periods):
            text = ", ".join(period_in_words(*period) for period in allowed.ranges)
        else:
            text = _choices_in_words(allowed)
        wordings = {"t": _("in the catalogue %(when)s"), "v": _("in history %(when)s")}
        wording = wordings.get(name)
        parts.append(wording % {"when": text} if wording else f"{dimension_label(name)}: {text}")
    return "; ".join(parts)


def world_in_words(world: World) -> str:
    """Such as "As catalogued in 2002, about the year 1700". Empty for the default world."""
    parts = []
    if "t" not in world.points:
        parts.append(_("as catalogued at any time"))
    for name, point in world.points.items():
        if name == "t" and point == days.today():
            continue
        shown = {"date": day_in_words(point) if isinstance(point, int) else point}
        if name == "t":
            exact = isinstance(point, int) and days.precision(point, upper=True) == 3
            wording = _("as catalogued on %(date)s") if exact else _("as catalogued in %(date)s")
            parts.insert(0, wording % shown)
        elif name == "v":
            whole = isinstance(point, int) and days.civil(point)[1:] == (12, 31)
            parts.append((_("about the year %(date)s") if whole else _("about %(date)s")) % shown)
        else:
            parts.append(f"{dimension_label(name)}: {shown['date']}")
    text = ", ".join(parts)
    return text[:1].upper() + text[1:]


def dimension_label(name: str) -> str:
    built_in = {"t": _("As catalogued in"), "v": _("About the year")}
    return built_in.get(name) or dimensions()[name].label


def _date(day: int, precision: int) -> str:
    year, month, of_month = days.civil(day)
    shown = str(year) if year > 0 else _("%(year)s BCE") % {"year": 1 - year}
    if precision == 1:
        return shown
    # Translators: Django's date format for a month before its year. It follows "from" and "until"
    # and also stands alone, so a language with cases may prefer the short form, M.
    month_alone = pgettext("date format", "F")
    # Translators: the same for a day and its month. E is the month in the case that a day needs.
    pattern = pgettext("date format", "j F") if precision == 3 else month_alone
    # A leap year stands in for the real one, which `date` may not reach.
    return f"{dateformat.format(date(2000, month, of_month), pattern)} {shown}"


def _choices_in_words(allowed: Choices) -> str:
    values = ", ".join(sorted(allowed.values))
    return _("except %(values)s") % {"values": values} if allowed.negated else values
