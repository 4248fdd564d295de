"""Terms as the options of a select, for `search/options.html`."""

from collections.abc import Iterable

from catalogue.search.text import fold
from schemas.vocabulary import vocabulary

Options = list[tuple[str, str]]


def term_options(names: Iterable[str], *chosen: str) -> Options:
    """Attributes or classes by label. What is `chosen` is offered even if nothing uses it."""
    terms = vocabulary()
    known = [name for name in chosen if name in terms.attributes or name in terms.classes]
    options = [(name, f"{terms.label(name)} ({name})") for name in {*names, *known}]
    return sorted(options, key=lambda option: fold(option[1]))
