"""The outside: settings, command line, pages, API and feeds."""
