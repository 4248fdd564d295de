"""Whole files in and out: finding their format, and running an import or an export."""
