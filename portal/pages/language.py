"""The reader's language: choosing it in the footer, and preferring the values that are in it."""

from collections.abc import Sequence

from django.urls import path
from django.utils.translation import get_language
from django.views.decorators.csrf import csrf_exempt
from django.views.i18n import set_language

from catalogue.records import StatementData


def by_language(
    statements: Sequence[StatementData],
) -> tuple[list[StatementData], list[StatementData]]:
    """Those to show first, and those in another language where the attribute has the reader's."""
    reader = (get_language() or "en").partition("-")[0]
    languages = [statement.language.partition("-")[0].lower() for statement in statements]
    tagged = list(zip(statements, languages, strict=True))
    served = {statement.attribute for statement, language in tagged if language == reader}
    first: list[StatementData] = []
    others: list[StatementData] = []
    for statement, language in tagged:
        foreign = statement.attribute in served and language not in ("", reader)
        (others if foreign else first).append(statement)
    return first, others


# A token would give every visitor a cookie and every page a new ETag, to guard only the choice of
# language. Only a POST chooses, so a browser that fetches links ahead changes nothing.
urlpatterns = [path("language/", csrf_exempt(set_language), name="language")]
