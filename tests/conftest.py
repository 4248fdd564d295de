import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from tests.processes import ROOT, Installation

hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
hypothesis_settings.load_profile("seeded")


def pytest_itemcollected(item):
    uses_ours = {"db", "transactional_db"} & {*item.fixturenames}
    if not (uses_ours or item.get_closest_marker("django_db")):
        item.add_marker("own_database")


@pytest.fixture(autouse=True)
def _own_home(settings, tmp_path):
    """Each test has an index, and uploads, of its own."""
    settings.STRATALOG_HOME = tmp_path / "home"


@pytest.fixture(scope="session")
def corpus():
    path = Path(os.environ.get("STRATALOG_CORPUS", ROOT.parent / "shared" / "corpus"))
    if not path.is_dir():
        pytest.skip(f"No corpus at {path}; set STRATALOG_CORPUS.")
    return path


@pytest.fixture(scope="session")
def _migrated_home(tmp_path_factory):
    home = tmp_path_factory.mktemp("migrated")
    Installation(home).run("reindex")
    return home


@pytest.fixture
def installation(_migrated_home, tmp_path):
    """An empty catalogue for real `stratalog` processes, spared the time that migrating takes."""
    return Installation(shutil.copytree(_migrated_home, tmp_path / "installation"))


@pytest.fixture
def staff_client(db, django_user_model):
    from django.test import Client

    client = Client()
    client.force_login(django_user_model.objects.create_superuser("keeper"))
    return client
