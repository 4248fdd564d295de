"""An agent's roles, organisations and works along one axis of time."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.http import HttpRequest

from catalogue.contexts import NOW, START
from catalogue.dates import days
from catalogue.dates.periods import read_period
from catalogue.roles.careers import Period, Post, career_of_name, dated_within
from catalogue.roles.splitting import agent_attributes
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import LINK
from portal.links import Links
from portal.pages.time_axis import Tick, percent
from portal.wording import day_in_words, period_in_words

_WORKS_LISTED = 8
_MOST_TICKS = 5
_STEPS = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1_000, 2_000, 5_000)


class Scale(NamedTuple):
    """Whole years, evenly spaced, so that the lengths of posts can be compared."""

    first: int
    last: int

    def place(self, day: int) -> float:
        start, end = days.day_number(self.first), days.day_number(self.last)
        return 100 * (min(max(day, start), end) - start) / (end - start)

    def bar(self, period: Period) -> tuple[str, str]:
        x = self.place(period[0])
        return percent(x), percent(max(self.place(period[1]) - x, 0.6))

    def ticks(self) -> list[Tick]:
        years = self.last - self.first
        step = next((step for step in _STEPS if years <= step * _MOST_TICKS), years)
        ticks = []
        for year in range(-(-self.first // step) * step, self.last + 1, step):
            x = self.place(day := days.day_number(year))
            anchor = "start" if x < 6 else "end" if x > 94 else "middle"
            ticks.append(Tick(percent(x), day_in_words(day, upper=False), anchor))
        return ticks


def career_chart(
    request: HttpRequest,
    links: Links,
    posts_in: Callable[[Period | None], list[Post]],
    works: Search,
) -> dict[str, Any] | None:
    """For `edm/career.html`. `works` is the search for all of the agent's works."""
    if not (everything := posts_in(None)):
        return None
    asked, point = request.GET.get("during", "").strip()[:40], links.world.points.get("v")
    during = read_period(asked) if asked else (point, point) if isinstance(point, int) else None
    scale = _scale(everything)
    works = Search((*works, *(dated_within(during) if during else ()), ("sort", "date")))
    kept = [(name, value) for name, value in request.GET.items() if name != "during"]
    return {
        "posts": [
            _drawn(post, scale, links.records(works.setting("role", post.role)))
            for post in (posts_in(during) if during else everything)
        ],
        "chart": scale and {"ticks": scale.ticks()},
        "chosen": scale.bar(during) if scale and during else None,
        "asked": asked,
        "when": period_in_words(*during) if during else "",
        "kept": kept,
        "all_years": f"?{urlencode(kept)}",
    }


def chart_of_name(
    request: HttpRequest, snapshot: Snapshot, attribute: str, name: str
) -> dict[str, Any] | None:
    """For the page of a value that names an agent."""
    if attribute not in agent_attributes(snapshot.vocabulary) or name.startswith(LINK):
        return None
    posts_in = partial(career_of_name, attribute, name, snapshot)
    works = Search(((f"f.{attribute}", name),))
    return career_chart(request, Links(snapshot.view.world), posts_in, works)


def _scale(posts: list[Post]) -> Scale | None:
    periods = [period for post in posts for period in post.periods]
    periods += [work.period for post in posts for work in post.works if work.period]
    bounds = {day for period in periods for day in period}
    years = [days.year_of(day) for day in bounds - {START, NOW}]
    if not years:
        return None
    # An open end needs room to show.
    room = max((max(years) - min(years)) // 4, 2)
    return Scale(min(years) - room * (START in bounds), max(years) + 1 + room * (NOW in bounds))


def _drawn(post: Post, scale: Scale | None, works_url: str) -> dict[str, Any]:
    dated = [(work, sum(work.period) // 2) for work in post.works if work.period]
    # No search finds just the works that were made for one organisation, so they are all listed.
    listed = post.works if post.organisations else post.works[:_WORKS_LISTED]
    return {
        "post": post,
        "when": ", ".join(period_in_words(*period) for period in post.periods),
        "bars": [scale.bar(period) for period in post.periods] if scale else [],
        # Dots for only the first and last works would make the years between look idle.
        "dots": [(w, percent(scale.place(day))) for w, day in dated if scale and not post.more],
        "works": listed,
        "all_url": works_url if len(listed) < len(post.works) else "",
    }
