"""What each provider says of an object, side by side."""

from collections import defaultdict
from typing import Any, NamedTuple

from catalogue.formats.edm.folding import EUROPEANA
from catalogue.formats.edm.reading import PROVIDER
from catalogue.records import RECORD, URI, RecordData, StatementData
from catalogue.search.descriptions import DESCRIBES, other_descriptions
from catalogue.search.text import fold
from portal.links import web_address
from portal.pages.panels import Panel, RecordPage

_UNCOMPARED = ("edm:dataProvider", DESCRIBES)
# Each provider has its own of these, which is no disagreement.
_THEIR_OWN = ("dc:identifier", "dc:description", "dc:rights", "edm:rights", "edm:provider")


class Voice(NamedTuple):
    """One provider's part of one record."""

    name: str
    record: str


class Cell(NamedTuple):
    text: str
    language: str
    role: str
    url: str


def _context(page: RecordPage) -> dict[str, Any] | None:
    said: defaultdict[str, defaultdict[Voice, list[Cell]]] = defaultdict(lambda: defaultdict(list))
    voices: dict[Voice, None] = {}
    records = [page.record, *other_descriptions(page.record, page.snapshot)]
    for record in records:
        usual = _usual_credit(record)
        for statement in record.statements:
            credit = statement.qualifier(PROVIDER) or usual
            # Europeana's additions are credited where they stand, and contradict nobody.
            if credit != EUROPEANA and statement.attribute not in _UNCOMPARED:
                voices[voice := Voice(credit, record.id)] = None
                said[statement.attribute][voice].append(_cell(statement, record, page))
    if len(voices) < 2:
        return None
    terms = page.snapshot.vocabulary
    own = {
        name for root in (*_THEIR_OWN, "ore:aggregates") for name in terms.refinement.below(root)
    }
    order = {name: at for at, name in enumerate(terms.schemas["EDM"].members)}
    rows = [
        (name, name not in own and _differ(said[name]), [(v, said[name].get(v)) for v in voices])
        for name in sorted(said, key=lambda name: order.get(name, len(order)))
    ]
    return {"voices": list(voices), "rows": rows}


def _notice(page: RecordPage) -> dict[str, Any] | None:
    """The table may be far down the page, and a visitor should know that there is more."""
    credits = {s.qualifier(PROVIDER) for s in page.record.statements} - {"", EUROPEANA}
    return {} if len(credits) > 1 or other_descriptions(page.record, page.snapshot) else None


def _usual_credit(record: RecordData) -> str:
    named = (s for s in record.statements if s.attribute == "edm:dataProvider")
    return next((record.label(s) for s in named if not s.qualifier(PROVIDER)), record.source)


def _cell(statement: StatementData, record: RecordData, page: RecordPage) -> Cell:
    url = web_address(statement.value) if statement.kind == URI else ""
    if statement.kind == RECORD and statement.value in record.links:
        url = page.links.record(statement.value)
    return Cell(record.label(statement), statement.language, statement.role, url)


def _differ(cells: dict[Voice, list[Cell]]) -> bool:
    return len({frozenset(fold(cell.text) for cell in each) for each in cells.values()}) > 1


PANELS = [
    Panel("main", 52, "edm/providers.html", _context, "stratalog/css/edm.css"),
    Panel("actions", 15, "edm/providers_link.html", _notice),
]
