import pytest
from lxml import etree

from catalogue.files.importing import import_files
from portal.demo import load_demo
from portal.pages import media
from tests.catalogue.files.bringing import counts, exported, stored
from tests.catalogue.formats.edm.files import answer
from tests.catalogue.formats.edm.test_writing import load_awkward
from tests.portal.oai.asking import ask

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def schema(corpus):
    folder = corpus / "edm/schema/xsd"

    class Local(etree.Resolver):
        def resolve(self, url, public_id, context):
            return self.resolve_filename(str(folder / url.rpartition("/")[2]), context)

    parser = etree.XMLParser()
    parser.resolvers.add(Local())
    return etree.XMLSchema(etree.parse(folder / "EDM.xsd", parser))


def test_each_file_is_one_result_and_goes_out_valid(corpus, schema, client):
    files = sorted([*corpus.glob("edm/records/*"), *corpus.glob("edm/oai/*")])
    paths = [*files, corpus / "edm/zips/dataset-valid.zip"]
    assert not import_files(paths).failed
    found = {path.stem: answer(f"source={path.stem}")["count"] for path in paths}
    expected = {path.stem: 1 for path in files} | {"deletedOaiRecord": 0, "dataset-valid": 4}
    assert found == expected
    # Three files describe this book.
    assert answer("q=35SZSOCF")["count"] == 1
    assert answer("q=35SZSOCF&listed=any")["count"] == 3
    objects = [record for record in stored().values() if "edm:ProvidedCHO" in record.types]
    assert [r.source for r in objects if r.title == r.id or not media.document(r)] == []
    assert {r.source for r in objects if r.values("edm:object") and not media.picture(r)} == set()
    assert list(counts(import_files(paths))) == ["unchanged"]
    for record in objects[::4]:
        assert client.get(f"/records/{record.id}/").status_code == 200
    schema.assertValid(etree.fromstring(exported("edm")))
    payloads = ask("ListRecords", metadataPrefix="edm").findall(".//{*}metadata/*")
    assert len(payloads) >= len(objects)
    for payload in payloads:
        schema.assertValid(payload)


def test_records_of_other_schemas_go_out_valid(schema):
    schema.assertValid(etree.fromstring(exported("edm")))
    load_demo()
    load_awkward()
    root = etree.fromstring(exported("edm"))
    schema.assertValid(root)
    assert len(root.findall("{*}ProvidedCHO")) == len(root.findall("{*}Aggregation")) > 150
