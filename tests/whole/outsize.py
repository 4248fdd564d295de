"""Files that are small on disk and too much for any memory, each with the cause of its refusal."""

import gzip
import io
import tarfile
import zipfile

import xlsxwriter

MEGABYTE = 1_000_000
RECORD = b'{"statements": [{"attribute": "dc:title", "value": "'
DC = b'<dc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>'
RDF = b'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="urn:e:">'
TRIPLE = b"<urn:a> <urn:b> "
LAUGHS = b'<!DOCTYPE x [<!ENTITY a0 "ha">%s]>' % b"".join(
    b'<!ENTITY a%d "%s">' % (n + 1, b"&a%d;" % n * 10) for n in range(10)
)
DEEP = 100_000


def swollen(start, filling, megabytes, end=b""):
    """Gzip, whose members can simply be repeated."""
    middle = gzip.compress(filling * (MEGABYTE // len(filling)))
    return gzip.compress(start) + middle * megabytes + gzip.compress(end)


def workbook(*cells):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["Title", "Jug"])
        for cell in cells:
            sheet.write(cell, "stray")
    return content.getvalue()


def swollen_workbook(*, declared=None):
    content, plain = io.BytesIO(), zipfile.ZipFile(io.BytesIO(workbook()))
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in plain.namelist():
            archive.writestr(name, plain.read(name).replace(b"Jug", b"a" * 70 * MEGABYTE))
        if declared:
            archive.getinfo("xl/sharedStrings.xml").file_size = declared
    return content.getvalue()


def open_document(gap):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    cell = '<table:table-cell office:value-type="string"><text:p>Title</text:p></table:table-cell>'
    empty = f'<table:table-cell table:number-columns-repeated="{gap}"/>'
    rows = (
        f"<table:table-row>{cell}</table:table-row>"
        f'<table:table-row table:number-rows-repeated="{gap}">{empty}</table:table-row>'
        f"<table:table-row>{empty}{cell}</table:table-row>"
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="One">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


def tar_with_long_name(megabytes):
    header = tarfile.TarInfo("name")
    header.type, header.size = tarfile.GNUTYPE_LONGNAME, megabytes * MEGABYTE
    return swollen(header.tobuf(tarfile.GNU_FORMAT), b"a", megabytes)


def outsize_files():
    statements = b'{"attribute": "dc:type", "value": "a"},' * 20_000
    contexts = ",".join(
        f'{{"attribute": "dc:type", "value": "a", "context": "[{dimension} = {year}]"}}'
        for year in range(1000, 1400, 2)
        for dimension in "tv"
    )
    return {
        "value.jsonl": (RECORD + b"a" * (MEGABYTE + 1) + b'"}]}', "1,000,000 bytes"),
        "statements.jsonl": (RECORD.replace(b"[", b"[" + statements) + b'a"}]}', "20,000"),
        "worlds.jsonl": (b'{"statements": [%s]}' % contexts.encode(), "10,000"),
        "line.jsonl.gz": (swollen(RECORD, b"a", 2_000), "longer than"),
        "items.jsonl.gz": (swollen(b'{"statements": [', b"{},", 60, b"{}]}"), "20,000 statements"),
        "items.json.gz": (swollen(b'[{"statements": [', b"{},", 60, b"{}]}]"), "20,000 statements"),
        "deep.jsonl": (b'{"statements": [], "title": %s}' % (b"[" * 300 + b"]" * 300), "200"),
        "deep.json": (b'[{"statements": [], "title": %s}]' % (b"[" * DEEP + b"]" * DEEP), "200"),
        "cell.csv.gz": (swollen(b"id,title\n1,", b"a", 2, b"\n"), "1,000,000 bytes"),
        "line.csv.gz": (swollen(b"id,title\n1,", b"a", 200), "a line of over"),
        "cells.csv.gz": (swollen(b"id,title", b",a", 45, b"\n1,Jug\n"), "separators"),
        "columns.csv": (b"id,title" + b",a" * 30_000 + b"\n1,Jug\n", "30,002 columns"),
        "far.xlsx": (workbook("XFD1048576"), "XFD1048576"),
        "corners.xlsx": (workbook("XFD2", "B900000"), "B900000 and XFD2"),
        "far.ods": (open_document(9_000), "MHE9002"),
        "swollen.xlsx": (swollen_workbook(), "unpacks to over"),
        "lying.xlsx": (swollen_workbook(declared=300), "damaged"),
        "text.xml.gz": (swollen(DC, b"a" * 9_999 + b">", 2_000), "one record is over"),
        "comment.xml.gz": (swollen(DC + b"<!--", b"a>" + b"a" * 998, 2_000), "one record is over"),
        "tags.xml.gz": (swollen(DC, b"<a/>", 2_000), "one record is over"),
        "deep.xml": (DC + b"<a>" * DEEP, "200"),
        "laughs.xml": (LAUGHS + DC + b"&a10;</dc:title></dc>", "entities expand"),
        "laughs.rdf": (LAUGHS + RDF + b"<e:a><e:b>&a10;</e:b></e:a></rdf:RDF>", "entities"),
        "deep.rdf": (RDF + b"<e:a><e:b>" * DEEP, "200"),
        "deep.jsonld": (b'{"@context": {}, "urn:a": ' + b'{"urn:a": ' * DEEP, "200"),
        "text.ttl.gz": (
            swollen(b"@prefix e: <urn:e:> .\n" + TRIPLE + b'"', b"a", 60, b'" .'),
            "limit",
        ),
        "deep.ttl": (
            b"@prefix e: <urn:e:> .\n"
            + TRIPLE
            + b"<<( e:a e:b " * DEEP
            + b"e:c"
            + b" )>>" * DEEP
            + b" .",
            "200",
        ),
        "record.gils.gz": (swollen(b"<gils><Title>", b"a", 2_000), "a record is over"),
        "name.tar.gz": (tar_with_long_name(700), "damaged"),
    }
