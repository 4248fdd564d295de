"""The index's fields, and the few query shapes that are built on them."""

from collections.abc import Iterable
from typing import Any

from tantivy import Occur, Query, Schema, SchemaBuilder

# Raise this when documents change shape. The index is then built anew, in a folder of its own.
FORMAT = 1

# Every third record, every ninth and so on is marked, which makes a sample one term to look up.
SAMPLINGS = tuple(3**power for power in range(1, 11))


def _schema() -> Schema:
    builder = SchemaBuilder()
    builder.add_unsigned_field("record", indexed=True, fast=True)
    builder.add_bytes_field("manifest", stored=True)
    # Marks for filtering only: view, world, the attributes and classes in use.
    builder.add_text_field("scope", tokenizer_name="raw", index_option="basic")
    # The set of attributes in use as one term. There are few, so usage is cheap to count.
    builder.add_text_field("shape", fast=True, tokenizer_name="raw", index_option="basic")
    # Text arrives folded, so Tantivy has only to split it.
    builder.add_text_field("title", tokenizer_name="whitespace")
    builder.add_text_field("text", tokenizer_name="whitespace")
    builder.add_json_field("words", tokenizer_name="whitespace")
    for by_column in ("values", "keys", "links", "dates"):
        builder.add_json_field(by_column, fast=True, tokenizer_name="raw", index_option="basic")
    builder.add_text_field("by_title", fast=True, tokenizer_name="raw", index_option="basic")
    for order in ("by_date", "by_date_reversed", "by_modified"):
        builder.add_integer_field(order, fast=True)
    return builder.build()


SCHEMA = _schema()
ANYTHING = Query.all_query()
NOTHING = Query.empty_query()


def term(field: str, value: Any) -> Query:
    return Query.term_query(SCHEMA, field, value, "basic")


def any_term(field: str, values: Iterable[Any]) -> Query:
    listed = list(values)
    if len(listed) <= 32:
        return any_of(term(field, value) for value in listed)
    return Query.term_set_query(SCHEMA, field, listed)


def any_of(queries: Iterable[Query]) -> Query:
    listed = list(queries)
    if len(listed) < 2:
        return listed[0] if listed else NOTHING
    return Query.boolean_query([(Occur.Should, query) for query in listed])


def all_of(queries: Iterable[Query], without: Iterable[Query] = ()) -> Query:
    required = [query for query in queries if query is not ANYTHING] or [ANYTHING]
    excluded = [(Occur.MustNot, query) for query in without if query is not NOTHING]
    if len(required) == 1 and not excluded:
        return required[0]
    return Query.boolean_query([(Occur.Must, query) for query in required] + excluded)


def unscored(query: Query) -> Query:
    """A filter must not sway the ranking."""
    return query if query is ANYTHING else Query.const_score_query(query, 0.0)
