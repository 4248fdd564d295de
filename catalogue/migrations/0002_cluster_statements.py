"""On SQLite, keep statements in their primary key's own tree: one tree less to write and read."""

from django.db import migrations

TABLE = "catalogue_statement"


def cluster(apps, schema_editor):
    if schema_editor.connection.vendor != "sqlite":
        return
    with schema_editor.connection.cursor() as cursor:
        cursor.execute(
            "SELECT sql FROM sqlite_master WHERE tbl_name = %s AND sql NOT NULL ORDER BY type DESC",
            [TABLE],
        )
        table, *indexes = (sql for (sql,) in cursor.fetchall())
        cursor.execute(f"ALTER TABLE {TABLE} RENAME TO unclustered")
        cursor.execute(f"{table} WITHOUT ROWID")
        cursor.execute(f"INSERT INTO {TABLE} SELECT * FROM unclustered")
        cursor.execute("DROP TABLE unclustered")
        for index in indexes:
            cursor.execute(index)


class Migration(migrations.Migration):
    dependencies = [("catalogue", "0001_initial")]
    operations = [migrations.RunPython(cluster, migrations.RunPython.noop)]
