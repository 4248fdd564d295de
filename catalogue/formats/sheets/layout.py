"""Decides how each column of a table is read."""

import re
from dataclasses import dataclass, replace

from catalogue.dates import read_date
from catalogue.editing.identifiers import identifier_for
from catalogue.editing.matching import known_ids
from catalogue.formats.base import Column, ImportOptions, Layout, Reading
from catalogue.formats.sheets import choices, keys
from catalogue.formats.sheets.headings import FIELDS, PRIVATE, Meaning, folded, marked, meaning
from catalogue.formats.sheets.survey import Profile, Survey, list_separator, survey
from catalogue.formats.sheets.tables import Table
from catalogue.records import RECORD
from schemas.errors import BadInput
from schemas.naming import NAME, Namer, as_local_name
from schemas.vocabulary import Vocabulary

BAR = "|"
YES = frozenset({"true", "yes", "y", "1", "x", "public", "published"})
NO = frozenset({"false", "no", "n", "0", "private", "draft"})

_LISTS = ("dc:subject", "dc:creator", "dc:contributor", "dc:type", "dc:language", "dcterms:spatial")
_PROSE = ("dc:title", "dc:description", "dc:rights")
_LINKS = ("dc:relation", "skos:broader")
_PICTURES = ("foaf:page", "foaf:thumbnail", "foaf:depiction")


@dataclass
class Plan:
    """A layout, with what the reading of rows needs besides."""

    layout: Layout
    # For each column, what square brackets say of it, and whether its values are dates.
    marks: list[frozenset[str]]
    dated: list[bool]
    key: int | None
    # Whether a row without a key is a fault, as it is when the user named the column.
    key_required: bool
    # Whether this is an export of ours, whose cells are escaped.
    exported: bool
    # The name of the file that the source last came from.
    earlier_file: str = ""
    last_row: int = 0


def plan_table(table: Table, reading: Reading) -> Plan:
    terms, earlier = reading.namer.vocabulary, choices.remembered(table.source)
    exported = not {"record.source", "record.view"}.isdisjoint(table.headings)
    options = choices.chosen(table, reading, ImportOptions() if exported else earlier)
    meanings = _meanings(table, options, terms, exported)
    named = table.headings.index(options.key) if options.key else None
    linking = [at for at, m in enumerate(meanings) if _is_under(m.attribute, _LINKS, terms)]
    found = survey(table, keys.candidates(table) if named is None else [named], linking)
    if not (found.numbers or found.faulty or exported):
        raise BadInput(f"{table.name} has a row of headings, and no rows under it.")
    key = named if options.key or exported else keys.choose_key(table, found, reading.report)

    layout = Layout(table.name, table.source, [], len(found.numbers) + found.faulty)
    layout.key = "" if key is None else table.headings[key]
    plan = Plan(layout, [], [], key, bool(reading.options.key), exported)
    for heading, meant, profile in zip(table.headings, meanings, found.profiles, strict=True):
        _add_column(plan, heading, meant, profile, options, reading)
    if not exported:
        for at in linking:
            _find_links(layout.columns[at], found, at, plan, reading)
        layout.schema = options.schema or _schema(layout, found, reading)
        plan.earlier_file = earlier.extra.get("file", "")
        plan.last_row = found.numbers[-1] if len(found.numbers) > 1 else 0
        _remember(layout, options, earlier, reading)
    return plan


def _meanings(
    table: Table, options: ImportOptions, terms: Vocabulary, exported: bool
) -> list[Meaning]:
    def meant(heading: str) -> Meaning:
        name = marked(heading).name
        if mapped := marked(options.map.get(heading, "")).name:
            return Meaning(mapped, strength=3)
        if exported and (heading == "id" or NAME.fullmatch(name)):
            return Meaning("record.id" if heading == "id" else name)
        return meaning(name, terms, options.schema)

    def outdone(guess: Meaning) -> bool:
        """A synonym gives way to a column that the user mapped; a fallback to any other."""
        if guess.strength == 1:
            return any(m.strength == 3 and m.attribute == guess.attribute for m in found)
        rivals = terms.refinement.above(guess.attribute)
        return not guess.strength and any(m.strength and m.attribute in rivals for m in found)

    found = [meant(heading) for heading in table.headings]
    return [Meaning() if outdone(each) else each for each in found]


def _add_column(
    plan: Plan,
    heading: str,
    meant: Meaning,
    profile: Profile,
    options: ImportOptions,
    reading: Reading,
) -> None:
    namer, terms = reading.namer, reading.namer.vocabulary
    own, mapped = marked(heading), marked(options.map.get(heading, ""))
    if meant.strength == 1 and not _suits(meant.attribute, profile.sample):
        meant = Meaning()
    column = Column(heading, meant.attribute, mapped.language or own.language or meant.language)
    column.samples = [cell[:200] for cell in list(dict.fromkeys(profile.sample))[:5]]
    marks, dated = own.marks | mapped.marks, meant.attribute in terms.date_attributes
    if options.map.get(heading) == "":
        column.attribute = ""
    elif column.attribute not in FIELDS:
        if not column.attribute:
            column.own = True
            column.attribute = _own_attribute(own.name, plan.layout.source, namer)
            dated = column.attribute in terms.date_attributes or _is_dated(heading, profile)
        if profile.filled:
            label = own.name if column.own and re.search(r"[^\w]", own.name) else ""
            hint = "xsd:date" if dated else ""
            label = label[:1].upper() + label[1:]
            namer.attribute(column.attribute, label, refines=meant.refines, range=hint)
            reading.report.unmapped.update({heading: profile.filled} if column.own else {})
        if column.own and PRIVATE not in marks and _withholds(heading, profile):
            advice = f"To keep those rows private, use --map '{heading}=record.public'."
            message = f"“{heading}” marks some rows as not public, but all are published."
            reading.report.warn(f"{message} {advice}", plan.layout.name)
        column.links, column.private = RECORD in marks, PRIVATE in marks
        column.separator = BAR if plan.exported else _separator(column, profile, options, reading)
        if dated:
            shown = next(iter(profile.date_orders)) if len(profile.date_orders) == 1 else ""
            column.date_order = options.extra.get("dates", shown)
        elif not column.language and _is_under(column.attribute, (*_PROSE, "dc:subject"), terms):
            column.language = options.extra.get("language", "")
    plan.layout.columns.append(column)
    plan.marks.append(marks)
    plan.dated.append(dated)


def _own_attribute(heading: str, source: str, namer: Namer) -> str:
    """A heading that was retyped in another case is still the same column."""
    name = f"{namer.own_prefix(source)}:{as_local_name(heading)}"
    known = (*namer.vocabulary.attributes, *namer.new.attributes)
    return name if name in known else next((n for n in known if n.lower() == name.lower()), name)


def _suits(attribute: str, sample: list[str]) -> bool:
    """Whether the cells bear out what a synonym suggests."""
    if attribute == "record.public":
        return bool(sample) and all(cell.lower() in YES | NO for cell in sample)
    if attribute in _PICTURES:
        return sum(cell.startswith(("http://", "https://")) for cell in sample) >= len(sample) / 2
    return True


def _withholds(heading: str, profile: Profile) -> bool:
    status = re.search("status|visibility|access", heading, re.I)
    return bool(status) and any(cell.lower() in ("draft", "private") for cell in profile.sample)


def _is_dated(heading: str, profile: Profile) -> bool:
    sample = profile.sample[:50]
    dates = sum(bool(re.search(r"\d{4}", cell) and read_date(cell)) for cell in sample)
    return (
        bool(re.search(r"(?i:\b|_)(?i:date|year)|Date|Year", heading)) and dates > len(sample) * 0.8
    )


def _separator(column: Column, profile: Profile, options: ImportOptions, reading: Reading) -> str:
    if column.heading in options.split:
        return options.split[column.heading].replace("\\n", "\n").replace("\\t", "\t")
    terms = reading.namer.vocabulary
    prose = _is_under(column.attribute, _PROSE, terms)
    if profile.with_bars:
        # A bar in one title of hundreds is punctuation.
        return "" if prose and profile.with_bars < profile.filled / 200 else BAR
    if prose or column.attribute in terms.date_attributes:
        return ""
    expected = _is_under(column.attribute, _LISTS, terms)
    tags = folded(column.heading) in ("tag", "keyword")
    if separator := list_separator(profile.sample, expected=expected, tags=tags):
        options.split[column.heading] = separator
        reading.report.warn(
            f"The column “{column.heading}” looks like a list, and is split at “{separator}”. "
            f"To keep its cells whole, use --split '{column.heading}='.",
            kind="lists",
        )
    return separator


def _find_links(column: Column, found: Survey, at: int, plan: Plan, reading: Reading) -> None:
    """A column of relations holds links if most of what it names are the keys of records."""
    cells = found.profiles[at].names
    names = {n.strip() for c in cells for n in c.split(column.separator or "\x00")} - {""}
    if not (names and column.attribute) or plan.key is None:
        return
    by_hash = {hash(name): name for name in names}
    missing = names - {by_hash[each] for each in by_hash.keys() & found.profiles[plan.key].hashes}
    missing -= {name for _, name in known_ids((plan.layout.source, name) for name in missing)}
    column.links = column.links or len(missing) <= len(names) / 2
    if column.links and missing:
        examples = ", ".join(f"“{name[:40]}”" for name in sorted(missing)[:5])
        reading.report.warn(
            f"The column “{column.heading}” names records that this source does not have "
            f"({len(missing):,}, such as {examples}). Those links show once the records exist.",
            plan.layout.name,
        )


def _schema(layout: Layout, found: Survey, reading: Reading) -> str:
    schemas = reading.namer.vocabulary.schemas
    used = [
        column.attribute
        for column, profile in zip(layout.columns, found.profiles, strict=True)
        if profile.filled and column.attribute and column.attribute not in FIELDS
    ]
    name = identifier_for("_".join(layout.source.split()))
    if name not in schemas and set(used) <= schemas["DublinCore"].members.keys():
        return "DublinCore"
    if name in schemas and schemas[name].builtin:
        name += "_columns"
    return reading.namer.schema(name, *used)


def _remember(
    layout: Layout, options: ImportOptions, earlier: ImportOptions, reading: Reading
) -> None:
    layout.remembered = replace(
        options, key=layout.key, extra=options.extra | {"file": layout.name}
    )
    if "file" in earlier.extra and earlier.key.casefold() != layout.key.casefold():
        was, now = (f"“{key}”" if key else "their content" for key in (earlier.key, layout.key))
        reading.report.warn(
            f"Rows of the source {layout.source} were told apart by {was}, and now are by {now}. "
            "Records whose key differs are added a second time; undo this import if that is wrong.",
            layout.name,
        )


def _is_under(attribute: str, roots: tuple[str, ...], terms: Vocabulary) -> bool:
    return not terms.refinement.above(attribute).isdisjoint(roots)
