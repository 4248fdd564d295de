"""Schemathesis, against a real server and the demo catalogue."""

import subprocess
import sys

from tests.whole.routes import EXAMPLES

OPTIONS = [
    *("--checks", "not_a_server_error", "--mode", "all", "--suppress-health-check", "all"),
    *("--max-examples", str(EXAMPLES), "--seed", "1", "--generation-database", "none"),
    *("--phases", "fuzzing" if EXAMPLES < 10 else "coverage,fuzzing", "--request-timeout", "60"),
]


def test_no_request_that_the_description_suggests_makes_the_server_fail(installation, tmp_path):
    token = installation.run("user", "keeper", "--role", "editor", "--token").stdout.split()[-1]
    editor = ["--header", f"Authorization: Token {token}"]
    with installation.serving("demo") as address:
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{address}/api/openapi.json"]
        for who in ([], editor):
            run = subprocess.run(
                [*command, *OPTIONS, *who],
                cwd=tmp_path,
                env=installation.environment | {"NO_PROXY": "*"},
                capture_output=True,
                text=True,
            )
            assert run.returncode == 0, run.stdout[-5_000:] + run.stderr[-2_000:]
            assert " passed" in run.stdout
