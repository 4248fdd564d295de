import json
import os

import pytest

from tests import postgres
from tests.making import entry, say


@pytest.fixture
def primary():
    if not postgres.binaries():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL is not installed.")
    with postgres.cluster() as cluster:
        yield cluster


@pytest.fixture
def works(tmp_path):
    """Writes a file of records that each have four statements, all marked with the edition."""

    def written(count, edition="first"):
        path = tmp_path / edition / "works.jsonl"
        path.parent.mkdir()
        said = [say(name, edition) for name in ("dc:type", "dc:subject", "dc:creator")]
        lines = (json.dumps(entry(f"w{n}", f"{edition} {n}", *said)) for n in range(count))
        path.write_text("\n".join(lines))
        return path

    return written
