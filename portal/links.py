"""Addresses of the portal's pages. Each keeps the world, so it stays as one follows links."""

from collections.abc import Iterable
from urllib.parse import quote, urlencode

from django.http import HttpRequest
from django.urls import get_script_prefix

from catalogue.contexts import World
from catalogue.search.state import Pair, Search
from portal.requests import world_of
from schemas.errors import BadParameter


class Links:
    def __init__(self, world: World) -> None:
        self.world = world
        self.parameters = world.parameters()
        self._root = get_script_prefix()

    @classmethod
    def of(cls, request: HttpRequest) -> "Links":
        try:
            return cls(world_of(request))
        except BadParameter:
            # The page that reports the bad parameter needs links too.
            return cls(World.default())

    def page(self, path: str, pairs: Iterable[Pair] = ()) -> str:
        """`path` is from the portal's root, without its first slash."""
        own = [pair for pair in pairs if not pair[0].startswith("at.")]
        query = urlencode([*own, *self.parameters.items()], safe=":/")
        return f"{self._root}{quote(path, safe='/:@,=+~')}{'?' if query else ''}{query}"

    def record(self, record_id: str) -> str:
        return self.page(f"records/{record_id}/")

    def records(self, search: Search | Iterable[Pair] = ()) -> str:
        return self.page("records/", search)

    def schema(self, name: str) -> str:
        return self.page(f"schemas/{name}/")

    def attribute(self, name: str) -> str:
        return self.page(f"attributes/{name}/")

    def resource_class(self, name: str) -> str:
        return self.page(f"classes/{name}/")

    def values(self, attribute: str, pairs: Iterable[Pair] = ()) -> str:
        return self.page(f"attributes/{attribute}/values/", pairs)

    def value(self, attribute: str, value: str) -> str:
        """`value` is as `f.ATTR` takes it."""
        return self.page(f"attributes/{attribute}/value/", [("value", value)])


def web_address(uri: str) -> str:
    """The URI if a browser may follow it; empty for `javascript:` and every other scheme."""
    return uri if uri[:8].lower().startswith(("http://", "https://", "ftp://")) else ""
