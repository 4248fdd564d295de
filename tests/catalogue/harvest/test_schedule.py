from datetime import timedelta

import pytest
from django.utils import timezone

from catalogue.harvest.models import Repository
from catalogue.harvest.schedule import run_due
from catalogue.models import Batch, Record
from tests.repository import Reply, dc, error, page

FIRST, LAST = page(dc("a"), token="t1"), page(dc("b"))


@pytest.fixture
def due(remote):
    return Repository.objects.create(url=remote.url, source="far", hours=24, due=timezone.now())


def hours_ahead():
    return round((Repository.objects.get().due - timezone.now()) / timedelta(hours=1), 1)


def test_a_due_harvest_runs_once_and_is_planned_again(remote, due, django_assert_num_queries):
    rivals = []

    def connect(repository):
        rivals.append(run_due(remote.client))
        return remote.client(repository)

    remote.script = [FIRST, LAST]
    assert (run_due(connect), rivals, Record.objects.count()) == (1, [0], 2)
    assert hours_ahead() == 24
    with django_assert_num_queries(1):
        assert run_due() == 0


def test_it_goes_on_after_a_crash_once_the_lease_lapses(remote, due):
    def crash(seconds):
        raise SystemExit

    def doomed(repository):
        client = remote.client(repository)
        client.sleep = crash
        return client

    remote.script = [FIRST, Reply("down", 500), LAST]
    with pytest.raises(SystemExit):
        run_due(doomed)
    assert run_due(remote.client) == 0
    Repository.objects.update(leased_until=timezone.now())
    assert run_due(remote.client) == 1
    assert remote.asked[-1] == {"resumptionToken": "t1"}
    assert Record.objects.count() == 2
    assert not Batch.objects.filter(finished=None).exists()


@pytest.mark.parametrize(("reply", "hours"), [(Reply("down", 500), 0.5), (error("badVerb"), 24)])
def test_a_failure_is_stored_and_tried_later(remote, due, reply, hours):
    remote.script = [reply]
    run_due(remote.client)
    due.refresh_from_db()
    assert (bool(due.last_error), due.running, hours_ahead()) == (True, False, hours)


def test_a_request_made_during_a_harvest_is_not_lost(remote, due):
    def connect(repository):
        Repository.objects.update(due=timezone.now(), full_due=True)
        return remote.client(repository)

    remote.script = [LAST]
    run_due(connect)
    assert (hours_ahead(), Repository.objects.get().full_due) == (0, True)


@pytest.mark.parametrize("trusted", [True, False])
def test_only_an_address_from_the_command_line_may_be_loopback(remote, due, trusted):
    Repository.objects.update(trusted=trusted)
    remote.script = [LAST]
    run_due()
    assert bool(remote.asked) == trusted
    assert ("private network" in Repository.objects.get().last_error) != trusted
