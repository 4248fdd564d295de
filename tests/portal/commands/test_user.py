import pytest
from click.testing import CliRunner
from django.contrib.auth.models import User

from portal import startup
from portal.accounts.models import holder_of
from portal.accounts.roles import role_of
from portal.commands.user import command


@pytest.fixture
def run(db, monkeypatch):
    # The test database is prepared already.
    monkeypatch.setattr(startup, "prepare", lambda: None)
    return lambda line, typed=None: CliRunner().invoke(command, line.split(), typed)


def test_a_new_account_gets_a_password_and_the_token_comes_last(run):
    first, last = run("ann --role editor --token").stdout.splitlines()
    password = first.removeprefix("Password: ")
    assert holder_of(last).check_password(password)
    assert run("ann --role reader").stdout == ""
    assert (role_of(holder_of(last)), holder_of(last).check_password(password)) == ("reader", True)
    renewed = run("ann --role reader --new-password").stdout.split()[-1]
    assert renewed != password
    assert User.objects.get().check_password(renewed)


def test_a_chosen_password_comes_from_standard_input_and_must_be_sound(run):
    assert "too short" in str(run("ann --role admin --password", "abc\n").exception)
    assert not User.objects.exists()
    assert run("ann --role admin --password", "a long phrase\n").stdout == ""
    assert User.objects.get().check_password("a long phrase")


def test_the_real_command_needs_no_terminal(installation):
    lines = installation.run("user", "ann", "--role", "admin", "--token").stdout.splitlines()
    assert [len(line.split()[-1]) for line in lines] == [23, 48]
