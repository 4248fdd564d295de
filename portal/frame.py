"""What the frame of every page shows: the site, its navigation and the time control."""

from typing import Any

from django.http import HttpRequest

from catalogue.dimensions import dimensions
from portal.links import Links
from portal.models import site
from portal.wording import dimension_label, world_in_words


def frame(request: HttpRequest) -> dict[str, Any]:
    links = Links.of(request)
    others = [
        (name, value)
        for name, values in request.GET.lists()
        for value in values
        if not name.startswith("at.") and name != "page"
    ]
    controls = [
        {
            "name": f"at.{name}",
            "label": dimension_label(name),
            "value": links.parameters.get(f"at.{name}", ""),
            "choices": dimension.values,
            "temporal": dimension.temporal,
        }
        for name, dimension in dimensions().items()
    ]
    present = request.GET.copy()
    for name in [name for name in present if name.startswith("at.") or name == "page"]:
        del present[name]
    return {
        "portal": site(),
        "links": links,
        "time": {
            "words": world_in_words(links.world),
            "controls": controls,
            "others": others,
            "back": f"?{present.urlencode()}",
        },
    }
