"""The single write path: validate, log and commit, for one record or for millions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils import timezone

from catalogue import storage
from catalogue.database import chunks
from catalogue.dimensions import dimensions
from catalogue.editing import rows
from catalogue.editing.cleaning import clean
from catalogue.editing.identifiers import is_identifier
from catalogue.editing.locking import write_lock
from catalogue.editing.report import Report
from catalogue.editing.validation import Break, Invalid, Validator
from catalogue.models import Batch, Record, Source
from catalogue.records import RecordData
from schemas.errors import BadInput, Conflict, NotFound, StratalogError
from schemas.naming import NAME, Namer

# The source of records made in the editor or through the API.
LOCAL = "local"


class Put(NamedTuple):
    """Create or replace the record with this id. `expected` is the version that it must have now,
    with 0 for "must not exist"."""

    record: RecordData
    expected: int | None = None


class Delete(NamedTuple):
    id: str
    expected: int | None = None
    merged_into: str = ""


@dataclass(slots=True)
class Outcome:
    """`action` is created, updated, unchanged, deleted or failed."""

    id: str
    action: str
    before: RecordData | None = None
    after: RecordData | None = None
    error: StratalogError | None = None


@dataclass
class Writer:
    """Writes one batch. Each call of `write` is one transaction; call `finish` after the last."""

    kind: str
    actor: str = ""
    summary: str = ""
    # Refuse a record that newly breaks its schema, instead of keeping it with a warning.
    refuse_breaks: bool = False
    # Define unknown attributes, classes and schemas as they come, instead of refusing them.
    coin_terms: bool = False
    # Decide every outcome, and store nothing.
    dry_run: bool = False
    undoes: Batch | None = None
    namer: Namer = field(default_factory=Namer)
    report: Report = field(default_factory=Report)
    batch: Batch | None = None

    def write(
        self, requests: Sequence[Put | Delete], then: Callable[[], object] | None = None
    ) -> list[Outcome]:
        """Name each record once. One that fails is reported, and the rest go in.

        `then` runs in the same transaction, for a checkpoint that has to commit with the records.
        """
        ids = [r.record.id if isinstance(r, Put) else r.id for r in requests]
        if len(set(ids)) < len(ids):
            raise ValueError("A record can change only once in one write.")
        errors = [self._prepare(r.record) if isinstance(r, Put) else None for r in requests]
        if self.dry_run:
            return self._decide(requests, ids, errors)[0]
        with write_lock():
            self.namer.save()
            outcomes, plans = self._decide(requests, ids, errors)
            if plans:
                sources = _source_ids({plan.after.source for plan in plans if plan.after})
                rows.store(plans, self.open_batch(), sources, self.namer.vocabulary)
            rows.store_originals(o.after for o in outcomes if o.after and o.action == "unchanged")
            if then:
                then()
        return outcomes

    def open_batch(self) -> Batch:
        if self.batch is None:
            self.batch = Batch.objects.create(
                kind=self.kind, actor=self.actor, summary=self.summary, undoes=self.undoes
            )
        self.report.batch = self.batch.pk
        return self.batch

    def finish(self) -> Report:
        if self.batch:
            self.batch.finished, self.batch.report = timezone.now(), self.report.as_json()
            self.batch.save(update_fields=("finished", "report"))
        return self.report

    def _prepare(self, record: RecordData) -> StratalogError | None:
        """The checks that need no lock."""
        try:
            if not is_identifier(record.id):
                raise BadInput(f"“{record.id[:80]}” cannot be an id: use letters, digits, - and _.")
            for note in clean(record):
                self.report.warn(note, record.place or record.id, kind="broken characters")
            self._check_terms(record)
        except BadInput as error:
            return error
        return None

    def _check_terms(self, record: RecordData) -> None:
        namer = self.namer
        unknown = {s.attribute for s in record.statements} - namer.vocabulary.attributes.keys()
        missing: list[tuple[str, str, Callable[[str], str]]] = [
            *(("attribute", n, namer.attribute) for n in unknown if not namer.has_attribute(n)),
            *(("class", n, namer.resource_class) for n in record.types if not namer.has_class(n)),
        ]
        for what, name, _ in missing:
            if not (NAME.fullmatch(name) and name.isprintable()):
                raise BadInput(f"The {what} “{name[:80]}” is not a prefixed name such as dc:title.")
        if record.schema and not namer.has_schema(record.schema):
            if not is_identifier(record.schema):
                raise BadInput(f"“{record.schema[:80]}” cannot be the name of a schema.")
            missing.append(("schema", record.schema, namer.schema))
        for what, name, define in sorted(missing, key=lambda each: each[:2]):
            if not self.coin_terms:
                raise BadInput(f"There is no {what} “{name}”.")
            define(name)
            self.report.warn(f"The {what} {name} is new here.", record.place, kind="new terms")

    def _decide(
        self, requests: Sequence[Put | Delete], ids: list[str], errors: list[StratalogError | None]
    ) -> tuple[list[Outcome], list[rows.Planned]]:
        stored = {
            row.identifier: row
            for some in chunks(filter(is_identifier, ids), 5_000)
            for row in Record.objects.filter(identifier__in=some).select_related("source")
        }
        plans: dict[str, rows.Planned] = {}
        outcomes = []
        for request, id_, error in zip(requests, ids, errors, strict=True):
            outcome = Outcome(id_, "unchanged", error=error)
            outcome.after = request.record if isinstance(request, Put) else None
            try:
                if not error and (plan := _plan(request, stored.get(id_))):
                    plans[id_] = plan
            except (Conflict, NotFound) as refusal:
                outcome.error = refusal
            outcomes.append(outcome)
        for id_, before in storage.load([id_ for id_, plan in plans.items() if plan.row]).items():
            plans[id_].before = before
        self._validate(outcomes, plans)
        for outcome in outcomes:
            self._settle(outcome, plans)
        return outcomes, list(plans.values())

    def _validate(self, outcomes: list[Outcome], plans: dict[str, rows.Planned]) -> None:
        written = {id_: plan.after for id_, plan in plans.items() if plan.after}
        linked = {target for record in written.values() for target in record.linked_ids()}
        targets = storage.load_faces(linked - written.keys()) | written
        validator = Validator(self.namer.vocabulary, dimensions())
        for outcome in outcomes:
            if (record := written.get(outcome.id)) is None:
                continue
            breaks = validator.breaks(record, targets)
            if breaks and (before := plans[outcome.id].before):
                breaks = _fresh(breaks, record, validator.breaks(before, targets), before)
            if breaks and self.refuse_breaks:
                outcome.error = Invalid(breaks)
                continue
            for found in breaks:
                kind = f"{found.attribute} ({found.rule})"
                self.report.warn(found.message, record.place or record.id, kind=kind)

    def _settle(self, outcome: Outcome, plans: dict[str, rows.Planned]) -> None:
        if outcome.error:
            outcome.action = "failed"
            plans.pop(outcome.id, None)
            self.report.fail(
                str(outcome.error), (outcome.after and outcome.after.place) or outcome.id
            )
            return
        if plan := plans.get(outcome.id):
            outcome.action, outcome.before = plan.action, plan.before
        setattr(self.report, outcome.action, getattr(self.report, outcome.action) + 1)


def _plan(request: Put | Delete, row: Record | None) -> rows.Planned | None:
    """None if there is nothing to change."""
    version = row.version if row and not row.deleted else 0
    id_ = request.record.id if isinstance(request, Put) else request.id
    if request.expected is not None and request.expected != version:
        if not request.expected:
            raise Conflict(f"A record with the id “{id_}” already exists.")
        if row is None:
            raise NotFound(f"There is no record “{id_}”.")
        now = f"is now at version {version}" if version else "has been deleted"
        raise Conflict(f"“{id_}” was read at version {request.expected}, and {now}.")
    if isinstance(request, Delete):
        return rows.Planned(row, None, None, merged_into=request.merged_into) if version else None
    record = request.record
    if row:
        record.source, record.key = row.source.name, row.key
        record.number, record.version, record.modified = row.id, row.version, row.modified
    else:
        record.source, record.key = record.source or LOCAL, record.key or record.id
        record.version = min(record.version, 1_000_000)
    digest = rows.content_digest(record)
    return None if row and row.digest == digest else rows.Planned(row, None, record, digest)


def _fresh(
    breaks: list[Break], record: RecordData, earlier: list[Break], before: RecordData
) -> list[Break]:
    """Breaks that came with an import must not bar every later correction of the record."""

    def identity(found: Break, of: RecordData) -> tuple[str, str]:
        return found.message, "" if found.position is None else of.statements[found.position].value

    known = {identity(found, before) for found in earlier}
    return [found for found in breaks if identity(found, record) not in known]


def _source_ids(names: set[str]) -> dict[str, int]:
    return {name: Source.objects.get_or_create(name=name)[0].pk for name in names}
