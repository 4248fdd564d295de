"""Tags and filters that every template has."""

from typing import Any

from django import template
from django.template import Context
from django.utils import formats
from django.utils.html import format_html
from django.utils.safestring import SafeString

from portal import wording
from portal.links import Links, web_address
from schemas.vocabulary import vocabulary

register = template.Library()
register.filter("in_words", wording.context_in_words)
register.filter("web_address", web_address)


@register.simple_tag(takes_context=True)
def href(context: Context, kind: str, *arguments: Any) -> str:
    """`{% href "record" id %}` calls that method of `Links`."""
    links: Links = context["links"]
    return str(getattr(links, kind)(*arguments))


@register.simple_tag(takes_context=True)
def term_link(context: Context, name: str, schema: str = "") -> SafeString:
    """An attribute or class as a link: its label first, and its prefixed name second and small."""
    terms, links = vocabulary(), context["links"]
    address = links.attribute(name) if name in terms.attributes else links.resource_class(name)
    markup = '<a href="{}">{}</a> <small class="name">{}</small>'
    return format_html(markup, address, terms.label(name, schema), name)


@register.filter
def label(name: str, schema: str = "") -> str:
    return vocabulary().label(name, schema)


@register.filter
def grouped(number: int) -> str:
    """With the reader's thousands separator. Years must not have one, so it is not the default."""
    separator = formats.get_format("THOUSAND_SEPARATOR")
    return f"{number:,}".replace(",", separator)
