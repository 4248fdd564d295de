"""The crosswalks, each drawn path by path with its validation."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, reverse
from django.utils.http import content_disposition_header, urlencode

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.models import StoredCrosswalk
from catalogue.mediator.validation import NO_PATH, NOTE, validate
from portal.links import Links
from schemas.crosswalks.files import write_crosswalk

_CHANGE = "mediator.change_storedcrosswalk"


def crosswalk_list(request: HttpRequest) -> HttpResponse:
    known, links = crosswalks(), Links.of(request)
    rows = [
        {
            "schema": known.vocabulary.schemas[name],
            "url": links.page(f"crosswalks/{name}/"),
            "verdict": validate(known.given[name], known),
            "attributes": len(known.attributes_of(name)),
        }
        for name in known.by_schema
    ]
    context = {"level": "schemas", "rows": rows, "json_url": links.page("api/crosswalks/")}
    return render(request, "mediator/crosswalks.html", context)


def crosswalk_page(request: HttpRequest, name: str) -> HttpResponse:
    known, links = crosswalks(), Links.of(request)
    crosswalk, terms = known[name], known.vocabulary
    verdict = validate(known.given[name], known)
    rows = [
        {
            "attribute": attribute,
            "routes": crosswalk.routes_for(attribute, terms),
            "findings": [f for f in verdict.findings if f.attribute == attribute],
        }
        for attribute in known.attributes_of(name)
    ]
    context = {
        "level": "schemas",
        "schema": terms.schemas[name],
        "crosswalk": crosswalk,
        "parent_url": crosswalk.extends and links.page(f"crosswalks/{crosswalk.extends}/"),
        "verdict": verdict,
        "problems": [f for f in verdict.findings if f.kind not in (NOTE, NO_PATH)],
        "rows": rows,
        "file_url": links.page(f"crosswalks/{name}/file"),
        "edit_url": _edit_url(name) if request.user.has_perm(_CHANGE) else "",
        "json_url": links.page(f"api/crosswalks/{name}/"),
    }
    return render(request, "mediator/crosswalk.html", context)


def crosswalk_file(request: HttpRequest, name: str) -> HttpResponse:
    known = crosswalks()
    text = write_crosswalk(known.given[known[name].schema])
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.yaml") or ""}
    return HttpResponse(text, "application/yaml; charset=utf-8", headers=headers)


def _edit_url(name: str) -> str:
    if stored := StoredCrosswalk.objects.filter(schema=name).first():
        return reverse("admin:mediator_storedcrosswalk_change", args=[stored.pk])
    return f"{reverse('admin:mediator_storedcrosswalk_add')}?{urlencode({'copy': name})}"


urlpatterns = [
    path("crosswalks/", crosswalk_list, name="crosswalks"),
    path("crosswalks/<str:name>/", crosswalk_page, name="crosswalk"),
    path("crosswalks/<str:name>/file", crosswalk_file, name="crosswalk-file"),
]
