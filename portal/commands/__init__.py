"""The `stratalog` commands: each module defines one, as `command`."""
