"""Answers one query, in a process of its own so that it can be killed.

It is run as a script, and imports nothing of the project, to start in a few milliseconds. The job
comes as JSON on standard input. Solutions go out as TSV, and a graph as N-Triples.
"""

import json
import os
import re
import resource
import signal
import sys
from typing import Any, NoReturn

from pyoxigraph import (
    DefaultGraph,
    NamedNode,
    QueryBoolean,
    QueryResultsFormat,
    QueryTriples,
    RdfFormat,
    Store,
)

# Exit codes. Python itself uses 1 and 2.
SOLUTIONS, BOOLEAN, GRAPH, MALFORMED, OUTSIDE, ROWS, MEMORY, DAMAGED = range(10, 18)

_OUTSIDE_WORDS = re.compile("service|from", re.IGNORECASE | re.ASCII)
_ESCAPED_LETTER = re.compile(r"\\(?:u00|U000000)(4[1-9A-Fa-f]|6[1-9A-Fa-f]|[57][0-9Aa])")


def _leave(code: int, message: str = "") -> NoReturn:
    sys.stdout.buffer.flush()
    sys.stderr.buffer.write(message.encode("utf-8", "replace"))
    sys.stderr.buffer.flush()
    os._exit(code)


class _Output:
    def __init__(self, lines: int, size: int) -> None:
        self._lines, self._size = lines, size

    def write(self, data: bytes) -> int:
        self._lines -= data.count(b"\n")
        self._size -= len(data)
        if self._lines < 0 or self._size < 0:
            _leave(ROWS if self._lines < 0 else MEMORY)
        return sys.stdout.buffer.write(data)

    def flush(self) -> None:
        sys.stdout.buffer.flush()


def _refuse_outside(query: str, prefixes: dict[str, str], base: str) -> None:
    """Let the engine's own parser say whether SERVICE or FROM is used as a keyword.

    With the two words misspelt wherever they occur, a query still parses if they were only parts
    of names, text or comments. A scanner of ours could disagree with the engine; this cannot.
    """
    query = _ESCAPED_LETTER.sub(lambda found: chr(int(found[1], 16)), query)
    if not _OUTSIDE_WORDS.search(query):
        return
    taken = f"{query} {' '.join(prefixes)}".lower()
    free = (c for c in "qxzjkvw" if f"servic{c}" not in taken and f"fro{c}" not in taken)
    letter = next(free, None) or _leave(OUTSIDE)

    def misspelt(text: str) -> str:
        return _OUTSIDE_WORDS.sub(
            lambda word: word[0][:-1] + (letter.upper() if word[0][-1].isupper() else letter), text
        )

    try:
        known = {misspelt(prefix): iri for prefix, iri in prefixes.items()}
        Store().query(misspelt(query), prefixes=known, base_iri=base)
    except SyntaxError as error:
        clause = r"(?i)(?<![\w?$:/#])(service|from)\s*(silent\b|named\b|[<?$#]|[\w-]*:)"
        _leave(OUTSIDE if re.search(clause, query) else MALFORMED, str(error))


def _answer(job: dict[str, Any]) -> NoReturn:
    # The server kills this process on time. The alarm is for when the server has itself died.
    signal.alarm(job["seconds"] + 2)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.nice(5)
    store = Store.read_only(job["store"])
    # Only now, as the stacks of the store's threads count too, and their number varies.
    resource.setrlimit(resource.RLIMIT_DATA, (job["bytes"] + _allocated(), resource.RLIM_INFINITY))
    _refuse_outside(job["query"], job["prefixes"], job["base"])
    results = store.query(
        job["query"],
        base_iri=job["base"],
        prefixes=job["prefixes"],
        default_graph=[DefaultGraph(), *map(NamedNode, job["graphs"])],
        named_graphs=[],
    )
    if isinstance(results, QueryTriples):
        output: Any = _Output(job["rows"], job["bytes"])
        results.serialize(output, RdfFormat.N_TRIPLES)
        _leave(GRAPH)
    output = _Output(job["rows"] + 1, job["bytes"])
    results.serialize(output, QueryResultsFormat.TSV)
    _leave(BOOLEAN if isinstance(results, QueryBoolean) else SOLUTIONS)


def _allocated() -> int:
    try:
        with open("/proc/self/statm") as sizes:  # noqa: PTH123 - pathlib is slow to import
            return int(sizes.read().split()[5]) * resource.getpagesize()
    except OSError:
        return 0


if __name__ == "__main__":
    try:
        _answer(json.load(sys.stdin.buffer))
    except MemoryError:
        _leave(MEMORY)
    except OSError as failure:
        _leave(DAMAGED, str(failure))
    except (SyntaxError, ValueError) as fault:
        _leave(MALFORMED, str(fault))
    except RuntimeError as fault:
        _leave(DAMAGED if "orruption" in str(fault) else MALFORMED, str(fault))
