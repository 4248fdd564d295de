"""The record editor: a form made from the schema, which carries all of its own state."""
