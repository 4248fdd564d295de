"""Crosswalks: each attribute of a schema as a path through CIDOC CRM. No database is used here."""
