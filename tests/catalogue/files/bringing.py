"""Short ways to import a file, to export one, and to see what the catalogue then holds."""

from django.conf import settings

from catalogue.files import exporting
from catalogue.files.importing import import_files
from catalogue.formats.base import ImportOptions, Writing
from catalogue.reading import stream
from catalogue.reduction import EVERYTHING


def written(name, content):
    path = settings.STRATALOG_HOME.parent / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def bring(content, name="items.csv", *, strict=False, dry_run=False, **options):
    path = written(name, content)
    return import_files([path], ImportOptions(**options), strict=strict, dry_run=dry_run)


def exported(format_name, view=EVERYTHING):
    writing = Writing("http://portal.test", view.world, private=view.staff)
    return b"".join(exporting.exported(stream(view), exporting.format_named(format_name), writing))


def stored():
    return {record.id: record for record in stream(EVERYTHING)}


def values(attribute):
    """For each record, in order of arrival."""
    return [record.values(attribute) for record in stream(EVERYTHING)]


def counts(report):
    """Only those that are not zero."""
    names = ("created", "updated", "unchanged", "deleted", "failed")
    return {name: getattr(report, name) for name in names if getattr(report, name)}


def said(report):
    return "\n".join(report.warnings)
