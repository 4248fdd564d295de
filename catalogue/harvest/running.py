"""One harvest of one repository: a list, page by page, from wherever the last one stopped."""

import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime, timedelta
from hashlib import sha256

from django.conf import settings
from django.utils import timezone

from catalogue.database import on_primary
from catalogue.editing.locking import write_lock
from catalogue.editing.report import Report
from catalogue.editing.writer import Writer
from catalogue.formats.base import ImportOptions, Reading
from catalogue.formats.xml.oai import Entry, OaiError, Response
from catalogue.harvest import applying, discovery, leases
from catalogue.harvest.addresses import shown
from catalogue.harvest.client import Client
from catalogue.harvest.models import Repository
from catalogue.models import Batch
from catalogue.search.following import catch_up
from schemas import revision
from schemas.errors import BadInput, StratalogError
from schemas.naming import Namer

# Takes the number of records so far, and the length of the list if the repository gives it.
Progress = Callable[[int, int | None], None]

_RESTARTS = 3
_EMPTY_PAGES = 200
_SECONDS_BETWEEN_INDEXING = 10
# How long a repository may take to show a change that it has already stamped.
_LAG = timedelta(hours=1)
_LONGEST_IDENTIFIER = 2_000


@dataclass
class Place:
    """`Repository.checkpoint`. Moments are ISO 8601 text."""

    # The `from` of the list; empty for a list of everything.
    start: str = ""
    # Whether records that the list does not bring are to be deleted.
    full: bool = False
    token: str = ""
    # When the list began, by the repository's clock, and its latest datestamp so far.
    began: str = ""
    newest: str = ""
    received: int = 0
    size: int | None = None


def run(
    repository: Repository,
    client: Client,
    *,
    full: bool = False,
    actor: str = "",
    progress: Progress | None = None,
) -> Report:
    """The caller holds the repository's lease, and releases it afterwards. One run is one batch."""
    summary = f"{repository} from {shown(repository.url)}"
    namer = Namer(settings.STRATALOG_BASE_URL)
    writer = Writer(applying.KIND, actor, summary, coin_terms=True, namer=namer)
    client.alive = lambda: leases.save(repository)
    failure = "The harvest was interrupted."
    try:
        with on_primary(), closing(client):
            _Run(repository, client, writer, progress).harvest(full)
        writer.open_batch()
        failure = ""
    except StratalogError as error:
        failure = str(error)
        if repository.checkpoint.get("token") and not isinstance(error, leases.LeaseLost):
            failure += " What has arrived is kept, and the next harvest goes on from here."
            error.args = (failure,)
        raise
    finally:
        # A batch that was opened in a transaction that failed is not there to finish.
        batch = Batch.objects.filter(pk=writer.report.batch or 0).first()
        if batch:
            writer.finish()
        last = batch or repository.last_batch
        with suppress(leases.LeaseLost):
            leases.save(repository, last_run=timezone.now(), last_error=failure, last_batch=last)
        catch_up(wait=2)
    return writer.report


class _Run:
    def __init__(
        self, repository: Repository, client: Client, writer: Writer, progress: Progress | None
    ) -> None:
        self.repository, self.client, self.writer = repository, client, writer
        self.progress = progress
        self.prefix, self.pages = "", 0
        self.indexed = time.monotonic()

    def harvest(self, full: bool) -> None:
        place = self._starting_place(full)
        restarts = empty = 0
        # What the pages of this pass have held. A token proves nothing: some never change.
        seen: set[bytes] = set()
        while True:
            try:
                response, page, stamps = self._read(place)
            except OaiError as error:
                if error.code == "noRecordsMatch":
                    # In the middle of a list it leaves doubt that the list was whole.
                    return self._finish(replace(place, full=False))
                # Some repositories call a stale token a bad argument.
                if not (place.token and error.code in ("badResumptionToken", "badArgument")):
                    raise
                place, restarts, seen = self._rewound(place), restarts + 1, set()
                if restarts > _RESTARTS:
                    raise BadInput(f"{error} The list was begun {restarts} times.") from None
                self.writer.report.warn("A resumption token expired, so the list was begun again.")
                continue
            content = sha256(repr(sorted(stamps) or response.token).encode()).digest()
            empty = 0 if stamps else empty + 1
            if response.token and (content in seen or empty > _EMPTY_PAGES):
                self._rewound(place)
                raise BadInput(
                    f"{shown(self.client.url)} repeats itself: the resumption token "
                    f"“{place.token[:200]}” gives the same page again, so the harvest stopped. "
                    "What has arrived is kept."
                )
            seen.add(content)
            place = _after(place, response, stamps)
            self._store(page, place)
            if not place.token:
                return self._finish(place)

    def _starting_place(self, full: bool) -> Place:
        repository, by_second = self.repository, False
        # The list itself will show what is wrong with a repository that cannot answer these.
        with suppress(BadInput):
            by_second = "T" in discovery.identify(self.client)["granularity"]
        self.prefix = repository.prefix or self._best_format()
        Batch.objects.filter(pk=repository.last_batch_id or 0, finished=None).update(
            finished=timezone.now()
        )
        asked = [repository.url, self.prefix, repository.set_spec]
        undone = Batch.objects.filter(
            undoes__kind=applying.KIND,
            undoes__summary=self.writer.summary,
            id__gt=repository.last_batch_id or 0,
        )
        if asked != repository.harvested_as or undone.exists():
            leases.save(repository, harvested_as=asked, since=None, checkpoint={})
        if repository.checkpoint:
            place = Place(**repository.checkpoint)
            if place.token and not (full and place.start):
                return replace(place, full=full or place.full)
            full = full or place.full
        since = None if full else repository.since
        form = "%Y-%m-%dT%H:%M:%SZ" if by_second else "%Y-%m-%d"
        place = Place(since.astimezone(UTC).strftime(form) if since else "", full)
        leases.save(repository, round=repository.round + 1, checkpoint=asdict(place))
        return place

    def _best_format(self) -> str:
        try:
            return discovery.best_format(discovery.formats(self.client))
        except BadInput:
            return str((self.repository.harvested_as or ["", "oai_dc"])[1])

    def _read(self, place: Place) -> tuple[Response, applying.Page, list[tuple[str, str]]]:
        """The page after a place, and the identifier and datestamp of each record on it."""
        repository, report = self.repository, self.writer.report
        first = {"metadataPrefix": self.prefix, "set": repository.set_spec, "from": place.start}
        given = {"resumptionToken": place.token} if place.token else first
        arguments = {"verb": "ListRecords"} | {name: v for name, v in given.items() if v}
        self.pages += 1
        opening = not place.began
        place.began = place.began or timezone.now().isoformat()
        file = self.client.fetch(arguments, f"Page {self.pages} of {shown(repository.url)}")
        response, page, stamps = Response(file, report), applying.Page(), []
        response.address, response.prefix = shown(repository.url), self.prefix
        reading = Reading(repository.source, ImportOptions(), self.writer.namer, report)
        try:
            with revision.pinned():
                for entry in response.entries():
                    stamps.append((entry.identifier, entry.datestamp))
                    _take(entry, response, reading, page)
        finally:
            if opening and (answered := _moment(response.date)):
                place.began = answered.isoformat()
        return response, page, stamps

    def _store(self, page: applying.Page, place: Place) -> None:
        with revision.pinned(), write_lock():
            applying.apply(page, self.repository, self.writer)
            self._save(checkpoint=asdict(place))
        if self.progress:
            self.progress(place.received, place.size)
        if time.monotonic() - self.indexed > _SECONDS_BETWEEN_INDEXING:
            catch_up()
            self.indexed = time.monotonic()

    def _save(self, **fields: object) -> None:
        """With the report so far, so that a batch which is cut off still tells what it did."""
        if batch := self.writer.batch:
            Batch.objects.filter(pk=batch.pk).update(report=self.writer.report.as_json())
        leases.save(self.repository, last_batch=batch or self.repository.last_batch, **fields)

    def _rewound(self, place: Place) -> Place:
        place = replace(place, token="", received=0)
        leases.save(self.repository, checkpoint=asdict(place))
        return place

    def _finish(self, place: Place) -> None:
        repository = self.repository
        if place.full and place.received < (place.size or 1):
            message = "The list was empty or shorter than announced, so absent records were kept."
            self.writer.report.warn(message)
        elif place.full:
            after = 0
            while rows := list(
                applying.missing(repository).filter(id__gt=after).order_by("id")[:500]
            ):
                with revision.pinned(), write_lock():
                    applying.withdraw(rows, repository, self.writer)
                    self._save()
                after = rows[-1].pk
        began = datetime.fromisoformat(place.began)
        known = [began - _LAG, repository.since, _moment(place.newest)]
        self._save(checkpoint={}, since=min(began, max(filter(None, known))))


def _take(entry: Entry, response: Response, reading: Reading, page: applying.Page) -> None:
    try:
        if len(entry.identifier.encode()) > _LONGEST_IDENTIFIER:
            raise BadInput(f"The identifier is longer than {_LONGEST_IDENTIFIER:,} bytes.")
        page.items[entry.identifier] = [] if entry.deleted else response.records(entry, reading)
    except BadInput as error:
        reading.report.fail(str(error), entry.place)
        page.unreadable.append(entry.identifier)
    page.items.pop("", None)


def _after(place: Place, response: Response, stamps: list[tuple[str, str]]) -> Place:
    moments = filter(None, map(_moment, {place.newest, *(stamp for _, stamp in stamps)}))
    newest = max(moments, default=None)
    return replace(
        place,
        token=response.token,
        newest=newest.isoformat() if newest else "",
        received=place.received + len(stamps),
        size=response.size or place.size,
    )


def _moment(text: str) -> datetime | None:
    with suppress(ValueError):
        moment = datetime.fromisoformat(text)
        if 1900 < moment.year < 9000:
            return moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    return None
