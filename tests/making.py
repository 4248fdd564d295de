"""Short ways to make records."""

from catalogue.contexts import EVERYWHERE, World, parse_world
from catalogue.dimensions import context_reader, dimensions
from catalogue.editing.importing import import_records
from catalogue.editing.writer import Writer
from catalogue.record_json import from_json
from catalogue.reduction import View


def say(attribute, value=None, **more):
    """A statement as JSON: say("dc:title", "Spoons"), say("dc:creator", record="ryther")."""
    return {"attribute": attribute, **({} if value is None else {"value": value}), **more}


def entry(record_id, title=None, *statements, **fields):
    """A record as JSON."""
    titled = [] if title is None else [say("dc:title", title)]
    return {"id": record_id, "statements": [*titled, *statements], **fields}


def record(*arguments, **fields):
    return from_json(entry(*arguments, **fields), context_reader())


def load(*entries, source="test"):
    """Import records given as JSON, all of which must go in."""
    records = [from_json(each, context_reader()) for each in entries]
    report = import_records(records, Writer("import", coin_terms=True), source)
    assert not report.failed, report.warnings
    return report


def view(staff=False, **at):
    """view(t=2002, v=1700), view(t="any"); the default world without arguments."""
    return View(
        parse_world({n: str(p) for n, p in at.items()}, dimensions(), World.default()), staff
    )


PUBLIC_EVERYWHERE = View(EVERYWHERE)
