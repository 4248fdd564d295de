"""Date formats, where those of Django would differ from the rest of the pages."""
