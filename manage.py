#!/usr/bin/env python
"""Django's own commands, on the same data as `stratalog`."""

import sys

from django.core.management import execute_from_command_line

from portal import startup

if __name__ == "__main__":
    startup.configure()
    # These either need no data, or are for managing migrations by hand.
    bare = {"help", "--help", "makemigrations", "migrate", "showmigrations", "makemessages"}
    if sys.argv[1:] and sys.argv[1] not in bare:
        startup.prepare()
    elif sys.argv[1:2] in (["makemigrations"], ["migrate"], ["showmigrations"]):
        startup.make_home()
    execute_from_command_line(sys.argv)
