"""The schema level: what can be said."""
