"""Runs a query within its limits."""

import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO

import orjson
from django.conf import settings

from catalogue.contexts import World
from catalogue.formats.rdf.quads import Iris
from catalogue.limits import limits
from catalogue.sparql import evaluator, generations
from catalogue.sparql.answers import Answer
from catalogue.sparql.following import current
from schemas.errors import BadParameter, LimitExceeded, Unavailable

READ_ONLY = "this endpoint only answers queries. Records are changed through the API."
ONE_GRAPH = (
    "SERVICE and FROM are refused: a query runs on this catalogue's one graph, and nothing is "
    "fetched from elsewhere. Choose a world with at.t and the like."
)

_UPDATE = re.compile(
    r"(?:\s++|#[^\n]*+|prefix\s++[^\s:]*+:\s*+<[^>]*+>|base\s*+<[^>]*+>)*+"
    r"(?:insert|delete|load|clear|drop|create|add|move|copy|with)\b",
    re.IGNORECASE,
)


class _Turns:
    """Half of a server process's threads may be on queries, so that the rest serve pages."""

    def __init__(self) -> None:
        self._free = threading.Semaphore(2)
        self._last_began = 0.0

    @contextmanager
    def taken(self) -> Iterator[None]:
        # Waiting holds a thread too, so it is only worth it behind queries that may be quick.
        while not self._free.acquire(timeout=max(0, self._last_began + 1.5 - time.monotonic())):
            if time.monotonic() > self._last_began + 1.5:
                raise Unavailable("Other queries are running. Try again shortly.")
        self._last_began = time.monotonic()
        try:
            yield
        finally:
            self._free.release()


_turns = _Turns()


def ask(query: str, world: World) -> Answer:
    """The customary prefixes need no declaring. Close the answer when done with it."""
    if len(query) > (most := limits().value_bytes):
        raise LimitExceeded(f"The query is longer than the limit of {most:,} characters.")
    if _UPDATE.match(query):
        raise BadParameter("query", READ_ONLY)
    with _turns.taken(), ExitStack() as on_failure:
        output = on_failure.enter_context(tempfile.TemporaryFile())
        code, message = _evaluate(query, world, output)
        if code == evaluator.DAMAGED:
            code, message = _evaluate(query, world, output)
        if code not in (evaluator.SOLUTIONS, evaluator.BOOLEAN, evaluator.GRAPH):
            raise _refusal(code, message)
        on_failure.pop_all()
    return Answer(output, is_graph=code == evaluator.GRAPH, is_boolean=code == evaluator.BOOLEAN)


def _evaluate(query: str, world: World, output: IO[bytes]) -> tuple[int, str]:
    generation, graphs = current(world)
    limit, base_url = limits(), settings.STRATALOG_BASE_URL
    job = {
        "query": query,
        "store": str(generation.store),
        "graphs": graphs,
        "base": f"{base_url}/",
        "prefixes": Iris(base_url).prefixes(),
        "seconds": limit.sparql_seconds,
        "rows": limit.sparql_rows,
        "bytes": limit.sparql_bytes,
    }
    output.seek(0)
    output.truncate()
    try:
        ended = subprocess.run(  # noqa: S603 - our own script
            [sys.executable, "-P", evaluator.__file__],
            input=orjson.dumps(job),
            stdout=output,
            stderr=subprocess.PIPE,
            timeout=limit.sparql_seconds,
        )
    except subprocess.TimeoutExpired:
        return -signal.SIGALRM, ""
    if ended.returncode == evaluator.DAMAGED:
        generations.discard(generation)
    return ended.returncode, ended.stderr.decode("utf-8", "replace")


def _refusal(code: int, message: str) -> Exception:
    limit = limits()
    if code == evaluator.MALFORMED:
        return BadParameter("query", _explained(message))
    if code == evaluator.OUTSIDE:
        return BadParameter("query", ONE_GRAPH)
    if code == evaluator.ROWS:
        return LimitExceeded(
            f"The answer is over the limit of {limit.sparql_rows:,} rows. Use LIMIT and OFFSET, "
            "or an export."
        )
    if code == -signal.SIGALRM:
        return LimitExceeded(f"The query was stopped at the limit of {limit.sparql_seconds} s.")
    if code in (evaluator.MEMORY, -signal.SIGABRT, -signal.SIGKILL):
        return LimitExceeded(
            f"The query was stopped at the memory limit of {limit.sparql_bytes:,} bytes."
        )
    if code == -signal.SIGSEGV:
        return LimitExceeded("The query is nested too deeply.")
    if code == evaluator.DAMAGED:
        return Unavailable("The SPARQL store cannot be read, and will be rebuilt.")
    return RuntimeError(f"The SPARQL evaluator ended with {code}: {message}")


def _explained(message: str) -> str:
    if not (found := re.match(r"error at (\d+):(\d+): (.*)", message, re.DOTALL)):
        return f"{message[:300]}."
    # Beside any real explanation, the parser lists tokens, seldom the one that is missing.
    said = re.search(r"\b[A-Z]\w+(?: [\w*]+){2,}", found[3])
    reason = said[0] if said else "there is a mistake in the syntax at or before this point"
    if "prefix not found" in found[3].lower():
        reason = "a prefix is not declared"
    return f"line {found[1]}, column {found[2]}: {reason}."
