"""What the record says, in its schema's groups and order."""

from dataclasses import replace
from typing import Any, NamedTuple

from catalogue.contexts import ALWAYS
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from catalogue.search.terms import filter_value
from portal.links import Links, web_address
from portal.pages.language import by_language
from portal.pages.panels import Panel, RecordPage
from portal.pages.panels.neighbours import MOST_PARTS
from portal.wording import context_in_words
from schemas.vocabulary import vocabulary

# Longer text is prose to read, not a value to follow.
_LONGEST_LINK, _LONGEST_DESCRIPTION_LINK = 160, 40
# As in records/record.html.
_LONGEST_HEADING = 400


class ShownValue(NamedTuple):
    text: str
    language: str
    url: str
    outside: bool
    prose: bool
    role: str
    when: str
    private: bool
    remarks: list[str]


class Row(NamedTuple):
    attribute: str
    label: str
    url: str
    values: list[ShownValue]
    # Many short values read better in a line than in a column.
    inline: bool


def statement_groups(record: RecordData, links: Links) -> list[tuple[str, list[Row]]]:
    """For `records/statements.html`."""
    terms = vocabulary()
    members = terms.schemas[record.schema].members if record.schema in terms.schemas else {}
    by_attribute: dict[str, list[ShownValue]] = {name: [] for name in members}
    credited: dict[tuple[object, ...], ShownValue] = {}
    own, translations = by_language(record.statements)
    by_attribute |= {statement.attribute: [] for statement in record.statements}
    for statement in (*own, *translations):
        shown = _shown(statement, record, links)
        # Providers who say the same share one line.
        same = (statement.attribute, *shown[:-1])
        if shown.remarks and same in credited:
            credited[same].remarks.extend(shown.remarks)
            continue
        if shown.remarks:
            credited[same] = shown
        by_attribute[statement.attribute].append(shown)
    groups: dict[str, list[Row]] = {}
    for name, values in by_attribute.items():
        if values:
            inline = len(values) > 3 and all(len(v.text) < 40 and not v.when for v in values)
            row = Row(name, terms.label(name, record.schema), links.attribute(name), values, inline)
            group = members[name].shown_group if name in members else ""
            groups.setdefault(group, []).append(row)
    return list(groups.items())


def _shown(statement: StatementData, record: RecordData, links: Links) -> ShownValue:
    text, language = record.label(statement), statement.language
    outside = "" if statement.kind == RECORD or " " in text else web_address(text)
    describes = statement.attribute in vocabulary().refinement.below("dc:description")
    longest = _LONGEST_DESCRIPTION_LINK if describes else _LONGEST_LINK
    prose = statement.kind == LITERAL and not outside and len(text) > longest
    if statement.kind != RECORD:
        url = outside or links.value(statement.attribute, filter_value(statement.kind, text))
    elif target := record.links.get(statement.value):
        url, language = links.record(target.id), target.title_language
    else:
        url = ""
    return ShownValue(
        text,
        language,
        url,
        bool(outside),
        prose,
        statement.role,
        context_in_words(statement.context),
        not statement.public,
        [who for name, who in statement.qualifiers if name == "provider" and who != text],
    )


def _shown_elsewhere(record: RecordData) -> set[str]:
    """Attributes whose rows would only repeat the heading or the list of parts."""
    titles = vocabulary().title_ranks
    repeated, needed = set[str](), set[str]()
    for each in record.statements:
        if each.attribute == "dcterms:hasPart":
            same = each.kind == RECORD and each.value in record.links
            same = same and len(record.links) <= MOST_PARTS
        else:
            same = each.attribute in titles and each.value == record.title
            same = same and len(each.value) <= _LONGEST_HEADING
        plain = each.public and not (each.role or each.qualifiers) and each.context == ALWAYS
        (repeated if same and plain else needed).add(each.attribute)
    return repeated - needed


def _context(page: RecordPage) -> dict[str, Any] | None:
    record, repeated = page.record, _shown_elsewhere(page.record)
    rest = [each for each in record.statements if each.attribute not in repeated]
    if repeated and not rest:
        return None
    return {"groups": statement_groups(replace(record, statements=rest), page.links)}


PANELS = [Panel("main", 50, "records/statements.html", _context)]
