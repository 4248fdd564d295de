"""Answers one question across schemas, through CIDOC CRM."""
