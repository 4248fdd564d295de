"""Chooses the column that tells rows apart."""

from catalogue.editing.report import Report
from catalogue.formats.sheets.headings import key_rank
from catalogue.formats.sheets.survey import Survey
from catalogue.formats.sheets.tables import Table

_CANDIDATES = 5


def candidates(table: Table) -> dict[int, bool]:
    """Positions, best first, each with whether it is taken only if it is flawless."""
    ranks = {
        at: rank
        for at, heading in enumerate(table.headings)
        if (rank := key_rank(heading, first=at == 0))
    }
    return {at: ranks[at][1] for at in sorted(ranks, key=ranks.__getitem__)[:_CANDIDATES]}


def choose_key(table: Table, found: Survey, report: Report) -> int | None:
    """One that is filled and never repeats; failing that, one whose few repeats look like slips,
    which the import then reports. Many repeats mean that the column is about something else."""
    rows, flawed, repeating = len(found.numbers), None, []
    for at, lesser in candidates(table).items():
        profile = found.profiles[at]
        repeats, pair = profile.repeats()
        if not repeats and profile.filled == rows:
            flawed = at
            break
        slips = repeats <= max(1, rows // 100) and profile.filled > rows / 2
        if slips and not lesser and flawed is None:
            flawed = at
        if pair and not lesser:
            repeating.append((at, repeats, pair))
    for at, repeats, (one, other) in repeating[:1]:
        if at != flawed:
            first, second = (f"{table.unit} {found.numbers[row]}" for row in (one, other))
            report.warn(
                f"“{table.headings[at]}” is not used as the key, since {first} and {second} have "
                f"the same one (repeats in all: {repeats:,}). Each row is a record of its own.",
                table.name,
            )
    return flawed
