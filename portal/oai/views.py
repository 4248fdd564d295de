"""The OAI-PMH 2.0 endpoint."""

import re
from importlib.resources import files

from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils import timezone, translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe
from lxml import etree

from catalogue.database import on_primary
from catalogue.formats.xml.oai import NAMESPACE, OaiError
from portal.oai.arguments import checked
from portal.oai.elements import XSI, add, datestamp, legal
from portal.oai.verbs import VERBS, base_url

_URI = re.compile(r"[A-Za-z][\w+.-]*:(?!//.*:)([\w.~!$&'()*+,;=:@/?-]|%[0-9A-Fa-f]{2})*", re.ASCII)


@csrf_exempt
@require_http_methods(["GET", "HEAD", "POST"])
def oai(request: HttpRequest) -> HttpResponse:
    root = etree.Element(
        f"{{{NAMESPACE}}}OAI-PMH",
        {f"{{{XSI}}}schemaLocation": f"{NAMESPACE} {NAMESPACE}OAI-PMH.xsd"},
        nsmap={None: NAMESPACE, "xsi": XSI},  # type: ignore[dict-item]
    )
    add(root, "responseDate", datestamp(timezone.now()))
    echo = add(root, "request", base_url())
    try:
        arguments = checked(
            (request.POST or request.GET) if request.method == "POST" else request.GET
        )
        for name, value in arguments.items():
            # Echoing an identifier that is no URI would make the response invalid.
            if name != "identifier" or _URI.fullmatch(value):
                echo.set(name, legal(value))
        # A replica that lagged would hide changes from before the response's date for good.
        with on_primary(), translation.override("en"):
            VERBS[arguments["verb"]](arguments, add(root, arguments["verb"]))
    except OaiError as error:
        del root[2:]
        if error.code == "badArgument":
            echo.attrib.clear()
        add(root, "error", str(error), code=error.code)
    content = etree.tostring(root, encoding="UTF-8", xml_declaration=True)
    return HttpResponse(content, content_type="text/xml; charset=utf-8")


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    content = files("catalogue.formats.xml").joinpath("stratalog.xsd").read_bytes()
    return HttpResponse(content, content_type="text/xml; charset=utf-8")


urlpatterns = [
    path("oai", oai, name="oai"),
    path("oai/", oai),
    path("oai/stratalog.xsd", schema, name="oai_schema"),
]
