"""Catalogues as each released format version stored them. Never regenerate one."""
