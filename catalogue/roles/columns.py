"""A spreadsheet's column of roles that runs in parallel with a column of names."""

import re
from collections.abc import Sequence
from functools import lru_cache

from catalogue.formats.base import Column, Reading
from catalogue.records import StatementData
from catalogue.roles.splitting import KEEP, agent_attributes, role_choice, role_name

_HEADING = re.compile(r"(?P<whose>.*?)[\W_]*(roles?|rôles?|rollen?|relators?)(?P<number>[\W\d_]*)")


class RoleColumns:
    def __init__(self, columns: Sequence[Column], reading: Reading) -> None:
        self._columns, self._report = columns, reading.report
        # The place of each column of names that has roles, and the place of those.
        self.beside: dict[int, int] = {}
        if role_choice(reading.options.extra) == KEEP:
            return
        agents = agent_attributes(reading.namer.vocabulary)
        headings = [column.heading.strip().lower() for column in columns]
        roles = {
            at: found for at, text in enumerate(headings) if (found := _HEADING.fullmatch(text))
        }
        names = [at for at, c in enumerate(columns) if c.attribute in agents and at not in roles]
        for at, found in roles.items():
            # "Artist role" belongs to "Artist"; a plain "Roles" to the nearest names before it.
            theirs = [n for n in names if headings[n].startswith(found["whose"])]
            if columns[at].attribute and theirs:
                self.beside.setdefault(max((n for n in theirs if n < at), default=theirs[0]), at)

    def cast(
        self, said: Sequence[StatementData], at: int, cells: list[str], place: str
    ) -> Sequence[StatementData]:
        """What the names at `at` say, each with its role."""
        other = self.beside[at]
        own, theirs = self._columns[at], self._columns[other]
        roles = _roles(cells[at], own.separator, cells[other], theirs.separator or own.separator)
        if roles is None or len(roles) != len(said):
            message = (
                f"“{theirs.heading}” does not have one role for each of “{own.heading}”, "
                "so the names were left without roles."
            )
            self._report.warn(message, place, kind="roles out of step")
            return said
        pairs = zip(said, roles, strict=True)
        return [s._replace(role=role) for s, held in pairs for role in held or ("",)]


@lru_cache(10_000)
def _roles(
    names: str, separator: str, roles: str, role_separator: str
) -> tuple[tuple[str, ...], ...] | None:
    """For each name that is not empty. Empty places keep the two lists in step."""
    people = [name.strip() for name in (names.split(separator) if separator else [names])]
    parts = [role.strip() for role in (roles.split(role_separator) if role_separator else [roles])]
    held = [(role_name(part),) if part else () for part in parts]
    if len(people) == 1 or not any(parts):
        every = tuple(dict.fromkeys(role for each in held for role in each))
        return tuple(every for name in people if name)
    if len(people) != len(held):
        return None
    return tuple(each for name, each in zip(people, held, strict=True) if name)
