"""Things that several files of one import describe, as a folder of RDF files often does."""

import sqlite3
from collections.abc import Iterable, Iterator
from weakref import WeakKeyDictionary

from catalogue.editing.rows import content_digest
from catalogue.formats.base import Reading
from catalogue.records import RECORD, RecordData, StatementData
from schemas.naming import Namer

# A namer lives as long as its import. What was seen is on disk, so that memory stays flat.
_SEEN: WeakKeyDictionary[Namer, sqlite3.Connection] = WeakKeyDictionary()


def without_repeats(
    records: Iterable[RecordData], reading: Reading, file_name: str
) -> Iterator[RecordData]:
    """The same description again is left out. Another one becomes a record beside the first."""
    if reading.namer not in _SEEN:
        _SEEN[reading.namer] = db = sqlite3.connect("", check_same_thread=False)
        db.execute("CREATE TABLE seen (key, digest, PRIMARY KEY (key, digest)) WITHOUT ROWID")
    db = _SEEN[reading.namer]
    for record in records:
        key = f"{record.source or reading.source}\x1f{record.key or record.id}"
        earlier = [each for (each,) in db.execute("SELECT digest FROM seen WHERE key = ?", (key,))]
        if (digest := content_digest(record)) in earlier:
            continue
        db.execute("INSERT INTO seen VALUES (?, ?)", (key, digest))
        # One with an id is a whole record from another portal, and then the key really clashes.
        if earlier and not record.id:
            message = "An earlier file describes this too. Both are kept, linked by owl:sameAs."
            reading.report.warn(message, record.place, kind="things described twice")
            same = reading.namer.attribute("owl:sameAs", "Same as")
            record.statements.append(StatementData(same, record.key, RECORD))
            record.key, record.iri = (
                f"{record.key} in {file_name.partition('/')[2] or file_name}",
                "",
            )
        yield record
