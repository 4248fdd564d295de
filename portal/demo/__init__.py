"""The demo catalogue: every file in `data/`, as a source named after the file."""

from pathlib import Path

from catalogue.editing.importing import import_records
from catalogue.editing.report import Report
from catalogue.editing.writer import Writer
from catalogue.files.importing import import_files
from portal.demo.notation import read_notation

DATA = Path(__file__).parent / "data"


def load_demo() -> list[Report]:
    """YAML files are in the demo's own notation; others are in any format that imports."""
    files = sorted(file for file in DATA.iterdir() if not file.name.startswith("."))
    written = [file for file in files if file.suffix == ".yaml"]
    records = [record for file in written for record in read_notation(file)]
    reports = [import_records(records, Writer("import", summary="demo", coin_terms=True), "demo")]
    if others := [file for file in files if file not in written]:
        reports.append(import_files(others))
    return reports
