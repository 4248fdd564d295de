"""Tags and filters for the staff pages."""

from django import template
from django.template import Context
from django.utils.translation import gettext as _

from catalogue.contexts import NOW, START
from catalogue.dates import DateRange
from portal.accounts import tasks
from portal.wording import period_in_words

register = template.Library()


@register.simple_tag(takes_context=True)
def staff_shortcuts(context: Context) -> list[tasks.Offer]:
    return tasks.shortcuts(context["request"])


register.simple_tag(tasks.sections, name="staff_sections")


@register.simple_tag(takes_context=True)
def staff_task(context: Context) -> tasks.Offer | None:
    """The task that this page belongs to, worded as on the front page."""
    request = context["request"]
    sections = tasks.sections(request, context.get("available_apps") or [])
    offers = (offer for _heading, some in sections for offer in some)
    return next((offer for offer in offers if request.path.startswith(offer.url)), None)


@register.filter
def date_in_words(date: DateRange) -> str:
    first = START if date.earliest is None else date.earliest
    words = period_in_words(first, NOW if date.latest is None else date.latest)
    return _("about %(date)s") % {"date": words} if date.approximate else words
