"""The message files: complete, safe to fill in, and compiled."""

import re
from collections import Counter

import polib
import pytest
from django.conf import settings
from django.utils.translation import override

from catalogue.dates import days
from portal.wording import day_in_words
from schemas import profile_wording
from schemas.vocabulary import vocabulary

TRANSLATED = [code for code, _ in settings.LANGUAGES if code != "en"]


def path(language, ending):
    return str(settings.LOCALE_PATHS[0] / language / "LC_MESSAGES" / f"django.{ending}")


def forms(entry):
    return list(entry.msgstr_plural.values()) if entry.msgid_plural else [entry.msgstr]


def slots(text):
    """Placeholders, and markup, which goes into pages unescaped."""
    return Counter(re.findall(r"%\(\w+\)\w|%.?|<[^>]*>|\"", text))


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_entry_is_translated_with_the_same_placeholders(language):
    entries = polib.pofile(path(language, "po"))
    assert len(entries) > 1_000
    assert [entry.msgid for entry in entries if not entry.translated()] == []
    for entry in entries:
        first, *others = forms(entry)
        assert slots(first) == slots(entry.msgid), entry.msgid
        assert all(slots(form) == slots(entry.msgid_plural) for form in others), entry.msgid


@pytest.mark.parametrize("language", TRANSLATED)
def test_the_compiled_file_matches_its_source(language):
    source, compiled = polib.pofile(path(language, "po")), polib.mofile(path(language, "mo"))
    assert {(e.msgctxt, e.msgid): forms(e) for e in compiled} == {
        (e.msgctxt, e.msgid): forms(e) for e in source
    }
    assert not any(entry.occurrences for entry in source)


@pytest.mark.parametrize(
    ("date", "english", "greek"),
    [
        ((1998, 5, 17), "17 May 1998", "17 Μαΐου 1998"),
        ((2024, 2, 29), "February 2024", "Φεβ 2024"),
        ((1998, 12, 31), "1998", "1998"),
        ((-43, 3, 15), "15 March 44 BCE", "15 Μαρτίου 44 π.Χ."),
    ],
)
def test_months_take_the_case_that_the_language_needs(date, english, greek):
    for language, words in (("en", english), ("el", greek)):
        with override(language):
            assert day_in_words(days.day_number(*date)) == words


@pytest.mark.parametrize("name", ["DublinCore", "DCTerms", "Folklore"])
def test_these_schemas_are_wholly_labelled_in_greek(db, name):
    terms = vocabulary()
    schema = terms.schemas[name]
    with override("el"):
        texts = [terms.label(term, name) for term in (*schema.members, *schema.classes)]
        texts += [t for m in schema.members.values() for t in (m.shown_group, m.shown_help) if t]
        texts.append(schema.definition)
    assert [text for text in texts if not re.match("[Ά-ώ]", text)] == []


def test_the_listed_profile_wording_is_in_use(db):
    members = [m for schema in vocabulary().schemas.values() for m in schema.members.values()]
    used = {text for member in members for text in (member.label, member.group, member.help)}
    assert set(map(str, profile_wording.BUILT_IN)) <= used
