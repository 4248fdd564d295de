"""Content negotiation, and the sharing of public data with scripts on other sites."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotAllowed
from django.utils.cache import patch_vary_headers
from django.views.decorators.csrf import csrf_exempt

HTML = "html"

View = Callable[..., HttpResponseBase]

# Other names under which clients ask for what we have.
_ALSO = {
    "text/html": ("application/xhtml+xml",),
    "text/turtle": ("application/x-turtle", "application/turtle", "text/n3", "text/rdf+n3"),
    "application/ld+json": ("application/json",),
    "application/rdf+xml": ("application/xml", "text/xml"),
    "application/sparql-results+json": ("application/json",),
    "application/sparql-results+xml": ("application/xml", "text/xml"),
}


def preferred(request: HttpRequest, offers: Mapping[str, str]) -> str:
    """The name of the media type that suits the Accept header best, or "". Ties go to the first.

    Django's own choice ignores `q=0` beside a wildcard, and any type sent with a charset.
    """
    accepted = _qualities(request.headers.get("Accept", "").strip() or "*/*")

    def fit(name: str) -> tuple[float, int]:
        media_type = offers[name]
        wildcards = (f"{media_type.partition('/')[0]}/*", "*/*")
        for vagueness, each in enumerate((media_type, *_ALSO.get(media_type, ()), *wildcards)):
            if each in accepted:
                return accepted[each], -10 * each.count("*") - bool(vagueness)
        return 0, 0

    best = max(offers, key=fit)
    return best if fit(best)[0] > 0 else ""


def _qualities(header: str) -> dict[str, float]:
    qualities: dict[str, float] = {}
    for entry in header.lower().split(","):
        media_type, *parameters = (part.strip() for part in entry.split(";"))
        given = next((each[2:] for each in parameters if each.startswith("q=")), "1")
        quality = float(given) if given.replace(".", "", 1).isdecimal() else 1
        qualities[media_type] = max(min(quality, 1), qualities.get(media_type, 0))
    return qualities


def plain(message: str, status: int, headers: Mapping[str, str] | None = None) -> HttpResponse:
    return HttpResponse(f"{message}\n", "text/plain; charset=utf-8", status, headers=headers)


def not_acceptable(offers: Mapping[str, str]) -> HttpResponse:
    return plain(f"This is available as: {', '.join(offers.values())}.", 406)


def open_data(*more_methods: str) -> Callable[[View], View]:
    """For a view that changes nothing, answers by Accept, and may be read from any site."""
    methods = ("GET", "HEAD", *more_methods, "OPTIONS")

    def decorate(view: View) -> View:
        @wraps(view)
        def answer(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            response: HttpResponseBase
            if request.method not in methods:
                response = HttpResponseNotAllowed(methods)
            elif request.method == "OPTIONS":
                response = HttpResponse(status=204, headers={"Allow": ", ".join(methods)})
                response["Access-Control-Allow-Methods"] = response["Allow"]
                response["Access-Control-Allow-Headers"] = "Accept, Content-Type"
            else:
                response = view(request, **arguments)
            patch_vary_headers(response, ["Accept"])
            if not request.user.is_authenticated:
                response["Access-Control-Allow-Origin"] = "*"
            return response

        return csrf_exempt(answer)

    return decorate
