"""Gathers records from OAI-PMH repositories."""
