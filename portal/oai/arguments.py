"""What a request asks for, checked as the protocol demands."""

import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta

from django.http import QueryDict

from catalogue.formats.xml.oai import OaiError

# For each verb: the arguments that it needs, and those that it allows besides.
_LIST = ({"metadataPrefix"}, {"from", "until", "set", "resumptionToken"})
_VERBS: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), {"resumptionToken"}),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}
_WORD = r"[A-Za-z0-9_.!~*'()-]+"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
_SYNTAX = {"metadataPrefix": _WORD, "set": f"{_WORD}(?::{_WORD})*", "from": _DATE, "until": _DATE}
_COUNT = "([0-9]{1,15})"
_TOKEN = re.compile(f"({_WORD}),({_WORD})?,({_DATE})?,({_DATE})?,{_COUNT},{_COUNT},{_COUNT}")


def checked(query: QueryDict) -> dict[str, str]:
    """The arguments, with the verb among them."""
    verbs = query.getlist("verb")
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise OaiError("badVerb", f"Give one verb, of: {', '.join(_VERBS)}.")
    needed, allowed = _VERBS[verbs[0]]
    for name, values in query.lists():
        if name != "verb" and name not in needed | allowed:
            raise OaiError("badArgument", f"{verbs[0]} takes no argument “{name[:80]}”.")
        if len(values) > 1:
            raise OaiError("badArgument", f"{name} is given more than once.")
        if not re.fullmatch(_SYNTAX.get(name, r"[\s\S]+"), values[0]):
            raise OaiError("badArgument", f"“{values[0][:80]}” is not a valid {name}.")
    if "resumptionToken" in query:
        if len(query) > 2:
            raise OaiError("badArgument", "resumptionToken takes no other argument beside it.")
    elif missing := needed - query.keys():
        raise OaiError("badArgument", f"{verbs[0]} needs {' and '.join(sorted(missing))}.")
    return {name: query.getlist(name)[0] for name in query}


@dataclass(frozen=True)
class Selection:
    """A list and a place in it. As a token it is all the state there is, so it never expires."""

    prefix: str
    set: str = ""
    start: str = ""
    until: str = ""
    # The number of the last record sent. An edit never changes a record's number.
    after: int = 0
    cursor: int = 0
    size: int = 0

    @classmethod
    def of(cls, arguments: dict[str, str]) -> "Selection":
        if "resumptionToken" not in arguments:
            names = ("metadataPrefix", "set", "from", "until")
            prefix, spec, start, until = (arguments.get(name, "") for name in names)
            selection = cls(prefix, spec, start, until)
            selection.window()
            return selection
        if found := _TOKEN.fullmatch(arguments["resumptionToken"]):
            prefix, spec, start, until, *counts = found.groups("")
            selection = cls(prefix, spec, start, until, *map(int, counts))
            try:
                selection.window()
            except OaiError:
                raise bad_token() from None
            return selection
        raise bad_token()

    def window(self) -> tuple[datetime | None, datetime | None]:
        """The first moment in it, and the first after it."""
        if self.start and self.until:
            if len(self.start) != len(self.until):
                raise OaiError("badArgument", "from and until must both be days, or both seconds.")
            if self.start > self.until:
                raise OaiError("badArgument", "from is later than until.")
        start, end = _moment(self.start), _moment(self.until)
        step = timedelta(seconds=1) if "T" in self.until else timedelta(days=1)
        return start, end + step if end and end.year < 9999 else None

    def moved(self, after: int, sent: int) -> "Selection":
        return replace(self, after=after, cursor=self.cursor + sent)

    @property
    def token(self) -> str:
        parts = (self.prefix, self.set, self.start, self.until, self.after, self.cursor, self.size)
        return ",".join(map(str, parts))


def bad_token() -> OaiError:
    return OaiError("badResumptionToken", "This repository did not give out that token.")


def _moment(text: str) -> datetime | None:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=UTC) if text else None
    except ValueError:
        raise OaiError("badArgument", f"There is no such date as {text}.") from None
