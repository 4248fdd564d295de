"""Rooted reduction as a page: a record's tree of parts in a world, and what else it reaches."""

from itertools import islice

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.reading import read, stream_rooted
from catalogue.search.neighbours import ancestry
from catalogue.search.part_trees import part_tree
from portal.links import Links
from portal.requests import snapshot_of

_OTHERS = 40


def tree_page(request: HttpRequest, id: str) -> HttpResponse:
    snapshot = snapshot_of(request)
    record, links = read(id, snapshot.view), Links(snapshot.view.world)
    tree = part_tree(record, snapshot)
    drawn = tree.ids()
    reached = (each for each in stream_rooted([id], snapshot.view) if each.id not in drawn)
    others = list(islice(reached, _OTHERS + 1))
    context = {
        "level": "records",
        "record": record,
        "ancestry": [
            (whole, links.page(f"records/{whole.id}/tree/")) for whole in ancestry(record, snapshot)
        ],
        "tree": tree,
        "others": others[:_OTHERS],
        "more": len(others) > _OTHERS,
        "changes_url": links.page("changes/", [("within", id)]),
        "reduction_url": links.page(f"api/records/{id}/reduction/"),
        "json_url": links.page(f"api/records/{id}/tree/"),
    }
    return render(request, "time/tree.html", context)


urlpatterns = [path("records/<str:id>/tree/", tree_page, name="record-tree")]
