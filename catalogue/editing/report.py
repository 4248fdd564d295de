"""What a batch did."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

# A fault repeated in a million rows is one fault: show a few and count the rest.
_SHOWN_OF_A_KIND = 20
_SHOWN_IN_ALL = 1_000


@dataclass
class Report:
    batch: int | None = None
    created: int = 0
    updated: int = 0
    unchanged: int = 0
    deleted: int = 0
    failed: int = 0
    # Parts of the input that no standard attribute took, with how often each came.
    unmapped: Counter[str] = field(default_factory=Counter)
    first_failure: str = ""
    _shown: list[str] = field(default_factory=list)
    _kinds: Counter[str] = field(default_factory=Counter)
    _hidden: Counter[str] = field(default_factory=Counter)

    def warn(self, message: str, place: str = "", *, kind: str = "") -> None:
        """`kind` groups warnings that differ only in detail, and reads after "more about"."""
        kind = kind or message
        self._kinds[kind] += 1
        if len(self._shown) >= _SHOWN_IN_ALL:
            self._hidden["other matters"] += 1
        elif self._kinds[kind] > _SHOWN_OF_A_KIND and kind != "failed records":
            self._hidden[kind] += 1
        else:
            self._shown.append(f"{place}: {message}" if place else message)

    def fail(self, message: str, place: str = "") -> None:
        self.failed += 1
        self.first_failure = self.first_failure or (f"{place}: {message}" if place else message)
        self.warn(message, place, kind="failed records")

    @property
    def warnings(self) -> list[str]:
        return self._shown + [f"{n:,} more about {kind}" for kind, n in self._hidden.items()]

    def as_json(self) -> dict[str, Any]:
        counts = ("batch", "created", "updated", "unchanged", "deleted", "failed")
        details = {"warnings": self.warnings, "unmapped": dict(self.unmapped)}
        return {name: getattr(self, name) for name in counts} | details
