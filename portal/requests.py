"""What a request asks for: a view of the catalogue, and a search."""

from django.http import HttpRequest
from rest_framework.request import Request

from catalogue.contexts import World, parse_world
from catalogue.dimensions import dimensions
from catalogue.reduction import View
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.state import Search

AnyRequest = HttpRequest | Request


def world_of(request: AnyRequest, start: World | None = None) -> World:
    """`start` is the world when no `at.` parameter is given. Exports start from everywhere."""
    texts = {name[3:]: request.GET[name] for name in request.GET if name.startswith("at.")}
    return parse_world(texts, dimensions(), start or World.default())


def view_of(request: AnyRequest, start: World | None = None) -> View:
    """Every account is at least a reader, and sees private material."""
    return View(world_of(request, start), staff=request.user.is_authenticated)


def snapshot_of(request: AnyRequest, start: World | None = None) -> Snapshot:
    return snapshot(view_of(request, start))


def search_of(request: AnyRequest) -> Search:
    return Search.parse((name, v) for name, values in request.GET.lists() for v in values)
