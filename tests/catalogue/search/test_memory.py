import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from catalogue.search import memory
from catalogue.search.memory import Memory


def test_the_least_recently_used_go_when_lists_fill_the_room(monkeypatch):
    monkeypatch.setattr(memory, "_ROOM", 2_500)
    kept = Memory()
    for key in "abac":
        kept.get(key, lambda: {"column": [0] * 1_000})
    assert [kept.get(key, lambda: None) is None for key in "acb"] == [False, False, True]


def test_threads_that_ask_together_work_it_out_once():
    kept, calls, together = Memory(), [], threading.Barrier(8)

    def work_out():
        calls.append(1)
        return sum(range(2_000_000))

    def ask(_):
        together.wait()
        return kept.get("sum", work_out)

    with ThreadPoolExecutor(8) as pool:
        assert set(pool.map(ask, range(8))) == {1_999_999_000_000}
    assert calls == [1]


def test_a_failure_is_not_kept():
    kept = Memory()
    with pytest.raises(ZeroDivisionError):
        kept.get("share", lambda: 1 / 0)
    assert kept.get("share", lambda: 1) == 1
