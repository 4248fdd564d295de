"""Tags for the frame and the front page of the staff pages."""

from typing import Any

from django import template
from django.template import Context

from portal.accounts import tasks

register = template.Library()


@register.simple_tag(takes_context=True)
def staff_shortcuts(context: Context) -> list[tasks.Offer]:
    return tasks.shortcuts(context["request"])


@register.simple_tag(takes_context=True)
def staff_sections(context: Context, apps: list[Any]) -> list[tuple[str, list[tasks.Offer]]]:
    return tasks.sections(context["request"], apps)
