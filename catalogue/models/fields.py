from typing import Any

from django.db import models


class RowNumber(models.BigIntegerField[int, int]):
    """A key that the write path assigns.

    SQLite makes a key the row's own address, which saves an index, only if its type is `integer`.
    """

    def db_type(self, connection: Any) -> str | None:
        return "integer" if connection.vendor == "sqlite" else super().db_type(connection)
