"""The options of an import, joined with those that its source remembers."""

from dataclasses import replace
from difflib import get_close_matches

from catalogue.dates.order import DAY, MONTH
from catalogue.formats.base import ImportOptions, Reading
from catalogue.formats.sheets.headings import FIELDS, marked
from catalogue.formats.sheets.tables import Table
from catalogue.models import Source
from schemas.errors import BadInput
from schemas.naming import NAME

# The others describe one file, which may be saved differently the next time.
_LASTING = ("language", "dates")


def remembered(source: str) -> ImportOptions:
    stored = Source.objects.filter(name=source).values_list("mapping", flat=True).first() or {}
    return ImportOptions(**{name: stored[name] for name in vars(ImportOptions()) if name in stored})


def chosen(table: Table, reading: Reading, earlier: ImportOptions) -> ImportOptions:
    """With columns named exactly as the table names them. A given option that names something
    missing is refused; a remembered one is passed over."""
    given = reading.options
    if given.extra.get("remembered") == "no":
        earlier = ImportOptions()
    extra = {n: v for n in _LASTING if (v := given.extra.get(n, earlier.extra.get(n, "")))}
    if extra.get("dates", DAY) not in (DAY, MONTH):
        raise BadInput(f"The option dates={extra['dates']} must be {DAY} or {MONTH}.")
    if "language" in extra and not marked(f"[{extra['language']}]").language:
        raise BadInput(f"The option language={extra['language']} must be a tag such as pt-BR.")
    for target in given.map.values():
        _check_attribute(marked(target).name, table, reading)

    def by_heading(old: dict[str, str], new: dict[str, str]) -> dict[str, str]:
        kept = {found: v for name, v in old.items() if (found := _find(name, table))}
        return old | kept | {_column(name, table): value for name, value in new.items()}

    return replace(
        given,
        schema=given.schema or earlier.schema * reading.namer.has_schema(earlier.schema),
        key=_column(given.key, table) if given.key else _find(earlier.key, table),
        map=by_heading(earlier.map, given.map),
        split=by_heading(earlier.split, given.split),
        extra=extra,
    )


def _find(name: str, table: Table) -> str:
    if name.strip() in table.headings:
        return name.strip()
    return next((h for h in table.headings if h.casefold() == name.strip().casefold()), "")


def _column(name: str, table: Table) -> str:
    if found := _find(name, table):
        return found
    listed = ", ".join(table.headings[:60])
    raise BadInput(f"{table.name} has no column “{name}”. Its columns are: {listed}.")


def _check_attribute(name: str, table: Table, reading: Reading) -> None:
    namer = reading.namer
    own = NAME.fullmatch(name) and name.startswith(f"{namer.own_prefix(table.source)}:")
    if not name or own or name in FIELDS or namer.has_attribute(name):
        return
    close = get_close_matches(name if ":" in name else f"dc:{name}", namer.vocabulary.attributes, 1)
    hint = f" Did you mean {close[0]}?" if close else ""
    raise BadInput(f"There is no attribute “{name}” for a column of {table.name}.{hint}")
