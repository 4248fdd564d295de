"""Settles what a harvest and a local edit both changed."""

from dataclasses import replace

import orjson

from catalogue import storage
from catalogue.editing.locking import write_lock
from catalogue.editing.writer import Delete, Put, Writer
from catalogue.harvest.applying import last_sent
from catalogue.harvest.merging import FIELDS, WHOLE, by_attribute, with_values
from catalogue.harvest.models import HarvestedRecord
from catalogue.records import RecordData


def sides(row: HarvestedRecord) -> tuple[list[str], RecordData | None, RecordData | None]:
    """What is in dispute, our record and theirs."""
    ours = storage.load([row.record_id]).get(row.record_id)
    return orjson.loads(row.disputed or "[]"), ours, last_sent(row)


def keep_ours(row: HarvestedRecord) -> None:
    """The conflict comes back only if the repository changes the same thing again."""
    HarvestedRecord.objects.filter(pk=row.pk).update(disputed="")


def take_theirs(row: HarvestedRecord, actor: str) -> None:
    """Local edits that were not in dispute stay."""
    with write_lock():
        row = HarvestedRecord.objects.get(pk=row.pk)
        names, ours, theirs = sides(row)
        if not names:
            return
        if ours and theirs and WHOLE not in names:
            for name in names:
                if name in FIELDS:
                    setattr(ours, name, getattr(theirs, name))
                else:
                    values = by_attribute(theirs).get(name, [])
                    ours.statements = with_values(ours.statements, name, values)
            theirs = ours
        writer = Writer("edit", actor, f"Took the version of {row.repository}", coin_terms=True)
        request = Put(replace(theirs, id=row.record_id)) if theirs else Delete(row.record_id)
        [outcome] = writer.write([request], then=writer.finish)
        if outcome.error:
            raise outcome.error
        keep_ours(row)
