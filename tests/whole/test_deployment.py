import subprocess
import sys

import pytest
from django.core.management import call_command

from tests.processes import ROOT


def test_the_deployment_checks_pass_behind_https(installation):
    def check(base_url):
        return subprocess.run(
            [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level", "WARNING"],
            env=installation.environment | {"STRATALOG_BASE_URL": base_url},
            capture_output=True,
            text=True,
        )

    secure = check("https://catalogue.example.org")
    assert "no issues (0 silenced)" in secure.stdout, secure.stderr
    assert "SECURE_SSL_REDIRECT" in check("http://catalogue.example.org").stderr


def test_no_migration_is_missing(db):
    call_command("makemigrations", "--check", "--dry-run")


@pytest.mark.parametrize("address", ["/", "/api/records/"])
def test_an_unknown_host_is_told_which_setting_admits_it(client, address):
    response = client.get(address, headers={"Host": "elsewhere.example"})
    assert (response.status_code, "STRATALOG_ALLOWED_HOSTS" in response.text) == (400, True)
