"""Timing requests and commands."""

import statistics
import subprocess
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import httpx

from tests.processes import Installation


class Timings(NamedTuple):
    milliseconds: list[float]

    @property
    def median(self) -> float:
        return statistics.median(self.milliseconds)

    @property
    def p95(self) -> float:
        return statistics.quantiles(self.milliseconds, n=20, method="inclusive")[-1]

    def __str__(self) -> str:
        worst = max(self.milliseconds)
        return f"median {self.median:.0f} ms, p95 {self.p95:.0f} ms, max {worst:.0f} ms"


class Run(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:.0f} MB"


def client(address: str, token: str = "") -> httpx.Client:
    headers = {"Authorization": f"Token {token}"} if token else {}
    return httpx.Client(base_url=address, headers=headers, timeout=300, trust_env=False)


def timed(http: httpx.Client, paths: Iterable[str]) -> Timings:
    found = []
    for path in paths:
        start = time.perf_counter()
        http.get(path).raise_for_status()
        found.append((time.perf_counter() - start) * 1000)
    return Timings(found)


def run(installation: Installation, *arguments: object) -> Run:
    """Memory is the peak, over the command and its children, of what is not a mapped file."""
    start, peak = time.perf_counter(), 0
    process = installation.start(*arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while process.poll() is None:
        peak = max(peak, _kilobytes(process.pid))
        time.sleep(0.05)
    if process.returncode:
        raise SystemExit(f"stratalog {arguments[0]} failed.")
    return Run(time.perf_counter() - start, peak / 1000)


def report(what: str, result: object) -> None:
    print(f"{what:<60}{result}", flush=True)


def _kilobytes(pid: int) -> int:
    with suppress(OSError, IndexError):
        own = Path(f"/proc/{pid}/status").read_text().partition("RssAnon:")[2].split()[0]
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return int(own) + sum(_kilobytes(int(child)) for child in children)
    return 0
