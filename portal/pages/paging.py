"""The links between the pages of a list, for `parts/pager.html`."""

from typing import NamedTuple

from django.http import HttpRequest

from catalogue.limits import limits


class Pager(NamedTuple):
    page: int
    previous: str
    next: str
    # A number of 0 stands for pages left out.
    pages: list[tuple[int, str]]


def pager(request: HttpRequest, page: int, page_size: int, total: int) -> Pager:
    def address(number: int) -> str:
        query = request.GET.copy()
        query["page"] = str(number)
        return f"?{query.urlencode(safe=':/')}"

    last = max(-(-min(total, limits().paging) // page_size), 1)
    pages: list[tuple[int, str]] = []
    for number in sorted({1, last, *range(max(page - 2, 1), min(page + 2, last) + 1)}):
        if pages and number > pages[-1][0] + 1:
            pages.append((0, ""))
        pages.append((number, address(number)))
    previous = address(min(page - 1, last)) if page > 1 else ""
    return Pager(page, previous, address(page + 1) if page < last else "", pages)
