"""The limits past which input is refused. `STRATALOG_MAX_<NAME>` overrides each."""

from dataclasses import dataclass

from django.conf import settings


@dataclass(frozen=True)
class Limits:
    value_bytes: int = 1_000_000
    statements: int = 20_000
    index_documents: int = 10_000
    upload_bytes: int = 2_000_000_000
    unpacked_bytes: int = 20_000_000_000
    nesting: int = 200
    query_characters: int = 2_000
    filters: int = 30
    paging: int = 10_000
    sparql_seconds: int = 10
    sparql_rows: int = 100_000
    sparql_bytes: int = 1_000_000_000
    harvest_page_bytes: int = 100_000_000
    harvest_page_seconds: int = 120


def limits() -> Limits:
    configured: Limits = settings.STRATALOG_LIMITS
    return configured
