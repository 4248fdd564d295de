import pytest
from django.db import connection

from catalogue.models import Statement
from tests.making import entry, load, say


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite plans without statistics.")
def test_the_planner_knows_of_a_table_that_an_open_transaction_has_filled(db):
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE catalogue_statement")
        load(*(entry(f"r{n}", "Spoon", say("dc:type", "tool")) for n in range(300)))
        cursor.execute("SELECT reltuples FROM pg_class WHERE relname = 'catalogue_statement'")
        assert cursor.fetchone()[0] == Statement.objects.count() == 600
