"""MARC 21 bibliographic records, apart from the syntax that they come in."""
