import pytest

from catalogue.editing import saving
from tests.making import entry, load, say


@pytest.fixture
def second(open_form):
    """A form with changes of its own, opened before someone else saved theirs."""
    load(entry("a", "Jug", say("dc:date", "1900"), say("dc:format", "Clay"), say("dc:type", "Pot")))
    first, second = open_form("a/change/"), open_form("a/change/")
    first.enter("dc:date", "1901").enter("dc:format", "Stoneware").set("private", True).save()
    return second.enter("dc:title", "Ewer").enter("dc:format", "Porcelain")


def values():
    return [statement.value for statement in saving.current("a").statements]


def test_the_second_save_shows_the_conflict_and_keeps_its_input(second):
    for _ in range(2):
        assert second.press().response.status_code == 409
        assert second.texts("dc:title") == ["Ewer"]
    shown = second.page.find_class("conflict")[0].text_content()
    assert "edda changed this record" in shown
    assert "Stoneware" in shown
    assert values() == ["Jug", "1901", "Stoneware", "Pot"]


def test_combining_keeps_the_changes_of_both(second):
    second.press().press("combine").save()
    assert sorted(values()) == ["1901", "Ewer", "Porcelain", "Pot", "Stoneware"]
    assert not saving.current("a").public


def test_overwriting_holds_only_for_the_version_that_was_shown(second, open_form):
    second.press()
    open_form("a/change/").enter("dc:type", "Vessel").save()
    assert second.press("overwrite 2").response.status_code == 409
    second.save("overwrite 3")
    assert values() == ["Ewer", "1900", "Porcelain", "Pot"]


def test_a_deleted_record_comes_back_only_when_asked(second):
    saving.delete("a", actor="dora")
    assert "dora deleted this record" in second.press().page.text_content()
    second.save("overwrite 0")
    assert values()[0] == "Ewer"
