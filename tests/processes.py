"""The product as users run it: real processes on a catalogue of their own."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx

ROOT = Path(__file__).resolve().parent.parent


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Installation:
    """On SQLite unless `environment` gives a DATABASE_URL."""

    def __init__(self, home, **environment):
        self.home = Path(home)
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("STRATALOG_", "DJANGO_", "DATABASE_"))
        }
        own = {"STRATALOG_HOME": str(home), "STRATALOG_RATE_LIMIT": "off", "PYTHONPATH": str(ROOT)}
        self.environment = inherited | own | environment

    def start(self, *arguments, **options):
        command = [sys.executable, "-m", "portal", *map(str, arguments)]
        return subprocess.Popen(command, env=self.environment, start_new_session=True, **options)

    def run(self, *arguments, check=True):
        process = self.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        stdout, stderr = process.communicate(timeout=600)
        assert "Traceback" not in stderr, stderr
        assert not (check and process.returncode), stderr
        return subprocess.CompletedProcess(arguments, process.returncode, stdout, stderr)

    def json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").stdout)

    @contextmanager
    def serving(self, *arguments):
        """Gives the server's address. The command defaults to `serve` with one worker."""
        port = free_port()
        process = self.start(*(arguments or ("serve", "--workers", "1")), "--port", port)
        address = f"http://127.0.0.1:{port}"
        try:
            _wait_for(address, process)
            yield address
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def _wait_for(address, process):
    deadline = time.monotonic() + 180
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(httpx.TransportError):
            if httpx.get(f"{address}/api/records/", timeout=60, trust_env=False).is_success:
                return
        time.sleep(0.1)
    raise AssertionError(f"The server did not start (exit code {process.poll()}).")
