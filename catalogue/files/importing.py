"""Imports files as one batch."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from django.conf import settings

from catalogue.editing.importing import Item, import_records
from catalogue.editing.report import Report
from catalogue.editing.writer import Outcome, Writer
from catalogue.files.inputs import detect, files_under, inputs, size_of, stem
from catalogue.files.strangers import NotData
from catalogue.files.streams import Meter
from catalogue.formats.base import Format, ImportOptions, Input, Layout, Reading
from catalogue.limits import limits
from catalogue.models import Batch, Source
from catalogue.records import RecordData
from catalogue.roles.splitting import SPLIT, role_choice, split_roles
from schemas.errors import BadInput, LimitExceeded
from schemas.naming import Namer

_FAILURES_KEPT = 200_000


class Progress(NamedTuple):
    """`done` and `total` are bytes of the files on disk."""

    records: int
    done: int
    total: int


@dataclass
class ImportReport(Report):
    layouts: list[Layout] = field(default_factory=list)
    # Why each file that could not be read to its end could not.
    failed_files: list[str] = field(default_factory=list)
    # Why each record failed, by its place.
    failures: dict[str, str] = field(default_factory=dict)

    def fail(self, message: str, place: str = "") -> None:
        super().fail(message, place)
        if place and len(self.failures) < _FAILURES_KEPT:
            self.failures.setdefault(place, message)

    def fail_file(self, error: BadInput) -> None:
        self.failed_files.append(str(error))
        self.fail(str(error))

    def as_json(self) -> dict[str, Any]:
        sheets = [
            {"name": each.name, "source": each.source, "key": each.key or None}
            | {"columns": [{"heading": c.heading, "attribute": c.attribute} for c in each.columns]}
            for each in self.layouts[:100]
        ]
        return super().as_json() | ({"sheets": sheets} if sheets else {})


def import_files(
    paths: Sequence[Path],
    options: ImportOptions | None = None,
    *,
    actor: str = "",
    dry_run: bool = False,
    strict: bool = False,
    uploaded: bool = False,
    into: Batch | None = None,
    progress: Callable[[Progress], None] | None = None,
    observe: Callable[[list[Outcome]], None] | None = None,
) -> ImportReport:
    """A bad file among good ones is reported; if no file gives a record, that raises BadInput.

    `progress` and `observe` are called after each chunk of records. `uploaded` applies the limit
    on uploads. `into` is a batch to add to, in place of a new one.
    """
    options, report, meter = options or ImportOptions(), ImportReport(), Meter()
    sizes = [(name, size_of(file)) for path in paths for name, file in files_under(path)]
    for name, size in sizes:
        if uploaded and size > (most := limits().upload_bytes):
            raise LimitExceeded(f"{name} is over the upload limit of {most:,} bytes.")
    namer = Namer(settings.STRATALOG_BASE_URL)
    check_options(options, namer)
    summary = ", ".join(_name(path) for path in paths[:5]) + ", …" * (len(paths) > 5)
    writer = Writer("import", actor, summary, coin_terms=True, dry_run=dry_run, namer=namer)
    writer.report, writer.batch = report, into
    total = sum(size for _, size in sizes)

    def after_chunk(outcomes: list[Outcome]) -> None:
        if observe:
            observe(outcomes)
        if progress:
            count = report.created + report.updated + report.unchanged + report.deleted
            progress(Progress(count, min(meter.finished + meter.position, total), total))

    items = _items(paths, options, writer, report, meter)
    import_records(items, writer, options.source, strict=strict, observe=after_chunk)
    if not dry_run:
        for layout in report.layouts:
            if layout.remembered:
                Source.objects.filter(name=layout.source).update(mapping=asdict(layout.remembered))
    return report


def check_options(options: ImportOptions, namer: Namer) -> None:
    if len(options.source) > 200 or not options.source.isprintable():
        raise BadInput("A source's name is one line of up to 200 characters.")
    if options.schema and not namer.has_schema(options.schema):
        known = ", ".join(sorted(namer.vocabulary.schemas))
        raise BadInput(f"There is no schema “{options.schema}”. There are: {known}.")


def readable(
    paths: Sequence[Path], options: ImportOptions, report: ImportReport, meter: Meter | None = None
) -> Iterator[tuple[Input, Format, str]]:
    """Each file with its format and its source. What cannot be read goes into the report."""
    skipped, found = [], False
    for path in paths:
        named: set[str] = set()
        for file in inputs(path, report.fail_file, meter):
            packed = "/" in file.name
            try:
                format_ = detect(file)
            except BadInput as error:
                if packed and isinstance(error, NotData):
                    skipped.append(file.name)
                    report.warn(f"Skipped: {error}", kind="skipped files")
                else:
                    report.fail_file(error)
                continue
            source = _name(path) if path.is_dir() else stem(path.name)
            if packed and format_.local_keys:
                source = stem(file.name)
                source = stem(file.name.replace("/", "-")) if source in named else source
                named.add(source)
            found = True
            yield file, format_, options.source or source
    if not (found or report.failed_files):
        besides = f", only others such as {skipped[0]}" if skipped else ""
        raise BadInput(f"There are no data files in {', '.join(map(_name, paths))}{besides}.")


def _name(path: Path) -> str:
    return path.resolve().name.encode(errors="replace").decode()[:200]


def _items(
    paths: Sequence[Path],
    options: ImportOptions,
    writer: Writer,
    report: ImportReport,
    meter: Meter,
) -> Iterator[Item]:
    any_read, splitting = False, role_choice(options.extra) == SPLIT
    for file, format_, source in readable(paths, options, report, meter):
        assert format_.read is not None
        reading = Reading(source, options, writer.namer, report, report.layouts, writer.dry_run)
        try:
            for item in format_.read(file, reading):
                item.source = options.source or item.source or source
                if isinstance(item, RecordData):
                    item.schema = options.schema or item.schema
                    if splitting:
                        split_roles(item, writer.namer.vocabulary)
                any_read = True
                yield item
        except BadInput as error:
            named = file.name.rpartition("/")[2] in str(error)
            report.fail_file(error if named else BadInput(f"{file.name}: {error}"))
    if report.failed_files and not any_read:
        more = len(report.failed_files) - 10
        rest = [f"{more:,} more files failed."] if more > 0 else []
        raise BadInput("\n".join(report.failed_files[:10] + rest))
    if (options.key or options.map or options.split) and not report.layouts:
        report.warn("--key, --map and --split had no effect: they are for spreadsheets.")
