import threading
import time
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import pytest
from django.db import connection

from catalogue.editing.locking import write_lock
from catalogue.editing.writer import Put, Writer
from catalogue.jobs import notes, queue, running
from catalogue.jobs.models import Job
from catalogue.models import Batch
from schemas.errors import BadInput
from tests.making import record


@pytest.fixture
def ask(monkeypatch):
    def asked(function):
        monkeypatch.setitem(queue.TASKS, "trial", function)
        return queue.enqueue("trial", "A trial", "keeper")

    return asked


def fresh(job):
    return Job.objects.get(pk=job.pk)


def elsewhere(function):
    """As another process would: on a connection of its own."""
    try:
        return function()
    finally:
        connection.close()


def writing(names, between=lambda run: None):
    def write(run):
        writer = Writer("bulk", batch=run.batch("bulk", "Some records"))
        for at, name in enumerate(names, 1):
            writer.write([Put(record(name, name))])
            between(run)
            run.progress(at, at / len(names))
        return writer.finish().as_json()

    return write


def die(run):
    raise SystemExit


def cut_off(job):
    with pytest.raises(SystemExit):
        running.run_due()
    assert running.run_due() == 0, "the lease has not lapsed yet"
    with mock.patch("time.time", return_value=time.time() - queue.SILENCE - 1):
        notes.post(fresh(job).lease)


def test_a_page_follows_a_job_and_says_when_no_worker_runs(ask, staff_client):
    job = ask(writing("ab"))
    address = f"/admin/jobs/job/{job.pk}/"
    assert "No worker is running" in staff_client.get(address).text
    running.beat()
    assert "No worker is running" not in staff_client.get(address).text
    assert running.run_due() == 1
    assert "2 created" in staff_client.get(address).text
    assert "A trial" in staff_client.get("/admin/jobs/job/").text


def test_a_waiting_job_that_is_stopped_never_runs(ask, staff_client):
    job = ask(die)
    answer = staff_client.post(f"/admin/jobs/job/{job.pk}/cancel/", {"next": "//example.org/"})
    assert answer.url == f"/admin/jobs/job/{job.pk}/"
    assert (running.run_due(), fresh(job).state) == (0, "cancelled")


def test_a_stopped_job_leaves_a_batch_of_what_it_did(db, ask):
    job = ask(writing("abc", lambda run: queue.cancel(run.job)))
    running.run_due()
    job = fresh(job)
    assert (job.state, job.batch.report["created"]) == ("cancelled", 1)
    assert job.batch.finished


@pytest.mark.parametrize(
    ("fault", "said"), [(BadInput("No such\x00 column."), "No such column."), (KeyError(), "log")]
)
def test_a_failure_is_stored_and_leaves_no_empty_batch(db, ask, fault, said):
    def fail(run):
        run.batch("bulk", "")
        raise fault

    job = ask(fail)
    running.run_due()
    assert fresh(job).state == "failed"
    assert said in fresh(job).error
    assert not Batch.objects.exists()


def test_a_resumed_job_is_one_batch_with_true_counts(db, ask):
    job = ask(writing("abc", lambda run: run.job.attempts == 1 and die(run)))
    cut_off(job)
    assert queue.status(fresh(job)).cut_off
    running.run_due()
    report = Batch.objects.get().report
    assert (fresh(job).state, report["created"], report["unchanged"]) == ("done", 3, 0)


def test_a_job_that_keeps_dying_is_given_up(db, ask):
    job = ask(die)
    for _ in range(running.ATTEMPTS):
        cut_off(job)
    running.run_due()
    assert "cut off 3 times" in fresh(job).error


def test_a_request_to_stop_outlives_the_worker(db, ask):
    job = ask(die)
    cut_off(job)
    queue.cancel(job)
    running.run_due()
    assert fresh(job).state == "cancelled"


def test_a_worker_that_was_taken_for_dead_gives_way(db, ask):
    def overtaken(run):
        notes.remove(run.job.lease)
        assert running.claim(fresh(run.job))

    job = ask(writing("abc", overtaken))
    running.run_due()
    job = fresh(job)
    assert (job.state, job.attempts, job.batch.changes.count()) == ("running", 2, 1)


def test_one_of_several_workers_gets_a_job(transactional_db, ask):
    job, together = ask(die), threading.Barrier(4)

    def claim():
        seen = fresh(job)
        together.wait()
        return running.claim(seen)

    with ThreadPoolExecutor(4) as pool:
        assert sum(run is not None for run in pool.map(elsewhere, [claim] * 4)) == 1
    assert fresh(job).attempts == 1


def test_progress_and_stopping_get_past_the_write_lock(transactional_db, ask):
    seen = []

    def watch():
        running.beat()
        seen.extend([queue.status(fresh(job))[:2], running.run_due()])
        queue.cancel(job)

    def strict(run):
        with ThreadPoolExecutor(1) as pool, write_lock():
            Writer("import").write([Put(record("a", "A"))])
            run.progress(7, 0.5)
            pool.submit(elsewhere, watch).result(timeout=60)
            run.progress(8)

    job = ask(strict)
    running.run_due()
    assert (seen, fresh(job).state) == ([(7, 50), 0], "cancelled")
    assert not Batch.objects.exists()
