"""Every OAI-PMH, EAD, MARC and GILS file gives its count, or fails with its true cause."""

import csv
import re

import pytest
from lxml import etree

from catalogue.editing import saving
from catalogue.files.importing import import_files
from catalogue.formats.xml.parsing import text_at
from catalogue.models import Record
from catalogue.records import Deletion
from portal.oai import verbs
from schemas.errors import BadInput
from tests.catalogue.formats.xml.reading import read
from tests.making import entry, load
from tests.portal.oai.asking import ERRORS, ITEM, ask, pages
from tests.repository import Reply, serving

pytestmark = pytest.mark.django_db


def sources(corpus, *folders):
    with (corpus / "sources.tsv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        found = [(row["file"], row["contents"]) for row in rows if row["file"].startswith(folders)]
    assert found
    return found


def number(pattern, contents):
    return int(re.search(pattern, contents)[1])


def test_saved_responses(corpus):
    for name, contents in sources(corpus, "oai-", "edm/oai/"):
        if contents.startswith("RDF"):
            continue
        content = (corpus / name).read_bytes()
        kind = (re.search(r"OAI (?:error:)?(\w+)", contents) or [None, "web page"])[1]
        if kind not in ("ListRecords", "GetRecord", "noRecordsMatch"):
            with pytest.raises(BadInput, match=kind):
                read(content, name)
            continue
        items, report = read(content, name, expect="oai")
        deleted = [item for item in items if isinstance(item, Deletion)]
        headed = [
            item
            for item in items
            if item not in deleted
            and item.original
            and item.original.provenance["identifier"] == item.key
        ]
        assert not report.failed, name
        assert len(deleted) == number(r"(\d+) deleted", contents), name
        assert len(deleted) + len(headed) == number(r"(\d+) headers", contents), name
        assert all(record.statements or record.types for record in headed), name


def test_finding_aids_marc_and_gils_are_stored(corpus):
    for name, contents in sources(corpus, "ead/", "marc/"):
        if "bnr" in name:
            with pytest.raises(BadInput, match="UNIMARC"):
                import_files([corpus / name])
            continue
        report = import_files([corpus / name])
        count = number(r"(\d+) (?:components|read|records)", contents) + name.startswith("ead")
        assert (report.created, report.failed) == (count, 0), name
    report = import_files([corpus / "gils" / "records"])
    assert (report.created, report.warnings) == (48, [])
    assert import_files([corpus / "edm/records/bnf-record.xml"]).created == 1


def test_binary_marc_and_marcxml_agree(corpus):
    binary, xml = (
        read((corpus / f"marc/test_data.utf8.{ending}").read_bytes())[0]
        for ending in ("mrc", "marc.xml")
    )
    assert binary == xml


@pytest.mark.parametrize(
    "chain", ["asu", "calpoly", "datacite", "hacettepe", "pcurio", "purdue", "spdataverse"]
)
def test_token_chains_replay(corpus, chain):
    files = sources(corpus, f"oai-scrapi/{chain}-")
    script, tokens, live = [], [], set()
    for name, contents in files:
        content = (corpus / name).read_bytes()
        if "OAI" not in contents:
            script.append(Reply(content, 302, (("Location", "/moved"),)))
            continue
        script.append(content)
        root = etree.fromstring(content.replace(b"\x0b", b" "))
        tokens.append(text_at(root, "ListRecords/resumptionToken"))
        live |= {text_at(h, "identifier") for h in root.iter("{*}header") if not h.get("status")}
    with serving() as remote:
        report = remote.harvest(*script)
    assert [a["resumptionToken"] for a in remote.asked if "resumptionToken" in a] == tokens[:-1]
    assert (report.created, report.failed) == (len(live), 0)
    assert set(Record.objects.values_list("key", flat=True)) == live


def test_recorded_errors_replay(corpus):
    def zenodo(number, status=200):
        return Reply((corpus / f"oai-zenodo/list_records-{number:02}.xml").read_bytes(), status)

    with serving() as remote:
        assert remote.harvest(zenodo(3, 422)).created == 0
        with pytest.raises(BadInput, match="badArgument"):
            remote.harvest(zenodo(4, 422))
        assert not remote.harvest(zenodo(10), zenodo(11, 422), zenodo(10), zenodo(9)).failed
        assert len(remote.asked) == 4


def test_the_providers_responses_are_valid(corpus, client, tmp_path, monkeypatch):
    class Local(etree.Resolver):
        def resolve(self, url, public_id, context):
            copy = corpus / "xsd" / url.rpartition("/")[2]
            return self.resolve_filename(str(copy), context) if copy.exists() else None

    (tmp_path / "stratalog.xsd").write_bytes(client.get("/oai/stratalog.xsd").content)
    paths = [corpus / f"xsd/{name}.xsd" for name in ("OAI-PMH", "oai_dc", "oai-identifier")]
    imports = "".join(
        f'<import namespace="{etree.parse(path).getroot().get("targetNamespace")}" '
        f'schemaLocation="{path}"/>'
        for path in (*paths, tmp_path / "stratalog.xsd")
    )
    parser = etree.XMLParser()
    parser.resolvers.add(Local())
    wrapper = f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'
    schema = etree.XMLSchema(etree.fromstring(wrapper, parser))

    schema.assertValid(ask("ListSets"))
    load(entry("a", "A\x0b"), entry("gone"), entry("κ~1", "K"), source="Odd name/é")
    saving.delete("gone")
    names = ("ead/ead2002/alphaomegaalpha.xml", "marc/sample-marc", "oai-scrapi/sldr-01.xml")
    import_files([corpus / name for name in names])
    monkeypatch.setattr(verbs, "PAGE", 25)
    roots = [ask("Identify"), ask("ListMetadataFormats"), ask("ListSets")]
    roots += [etree.fromstring(client.get(f"/oai?{query}").content) for query, _ in ERRORS]
    for prefix in ("oai_dc", "stratalog"):
        roots.append(ask("GetRecord", metadataPrefix=prefix, identifier=ITEM))
        for verb in ("ListRecords", "ListIdentifiers"):
            roots += pages(verb, metadataPrefix=prefix)
    for root in roots:
        schema.assertValid(root)
