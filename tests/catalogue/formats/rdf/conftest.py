import pytest

from catalogue.files.importing import import_files
from catalogue.formats.base import ImportOptions
from tests.catalogue.formats.rdf.exchange import PREFIXES


@pytest.fixture
def take(db, tmp_path):
    """Imports content as a file. Turtle text gets the usual prefixes."""

    def taken(content, name="data.ttl", extra=None, **options):
        if isinstance(content, str):
            content = (PREFIXES * name.endswith((".ttl", ".n3", ".trig")) + content).encode()
        (tmp_path / name).write_bytes(content)
        return import_files([tmp_path / name], ImportOptions(extra=extra or {}), **options)

    return taken
