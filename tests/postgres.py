"""PostgreSQL clusters of our own, on loopback.

`python -m tests.postgres COMMAND...` runs a command with DATABASE_URL pointing at a fresh one.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.processes import free_port

# PostgreSQL refuses to run as root.
_USER = "postgres" if hasattr(os, "geteuid") and os.geteuid() == 0 else None


def binaries():
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    found = debian[-1] if debian else shutil.which("initdb")
    return Path(found).parent if found else None


class Cluster:
    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"postgresql://stratalog@127.0.0.1:{self.port}/postgres"

    def run(self, program, *arguments):
        command = [binaries() / program, *map(str, arguments)]
        subprocess.run(command, user=_USER, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)

    def start(self):
        # Killing the server, as tests do, loses nothing without fsync; only losing power would.
        options = f"-p {self.port} -h 127.0.0.1 -k '' -F"
        self.run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start")

    def crash(self):
        if (self.folder / "data" / "postmaster.pid").exists():
            self.run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop")


@contextmanager
def cluster(replica_of=None):
    with tempfile.TemporaryDirectory(prefix="stratalog-postgres-") as folder:
        if _USER:
            shutil.chown(folder, _USER)
        made = Cluster(Path(folder))
        if replica_of:
            made.run("pg_basebackup", "-D", "data", "-d", replica_of.url, "-R", "-N", "-c", "fast")
        else:
            options = ("-U", "stratalog", "-A", "trust", "-E", "UTF8", "--locale", "C", "-N")
            made.run("initdb", "-D", "data", *options)
        made.start()
        try:
            yield made
        finally:
            made.crash()


if __name__ == "__main__":
    with cluster() as fresh:
        status = subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": fresh.url})
    sys.exit(status)
