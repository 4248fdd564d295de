import pytest

from catalogue.files.importing import import_files
from catalogue.models import Statement
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from tests.catalogue.formats.rdf.exchange import everything, export, undone
from tests.making import view

pytestmark = pytest.mark.django_db


def test_a_thesaurus_becomes_concepts_that_can_be_browsed(corpus):
    report = import_files([corpus / "skos" / "physh_skos_compat.ttl"])
    assert (report.created, report.failed) == (3944, 0)
    concepts = find(Search.parse([("type", "skos:Concept")]), snapshot(view()))
    # The list of sources counts 566 of them twice, as they also have PhySH's own Concept class.
    assert concepts.total == 4491 - 566
    broader = Statement.objects.filter(attribute__name="skos:broader")
    assert set(broader.values_list("value__kind", flat=True)) == {"record"}


@pytest.mark.parametrize("name", ["spar/pro.ttl", "misc/frbr.nq", "misc/ore-owl.owl"])
def test_files_full_of_blank_nodes_import_twice_and_travel_whole(corpus, tmp_path, name):
    with undone():
        created = import_files([corpus / "vocab" / name]).created
        assert import_files([corpus / "vocab" / name]).unchanged == created > 10
        before = everything()
        (tmp_path / "all.nq").write_bytes(export("nquads"))
    import_files([tmp_path / "all.nq"])
    assert everything() == before


def test_the_folklore_collection_travels_with_every_world(corpus, tmp_path):
    with undone():
        import_files([corpus.parent / "examples" / "folklore.jsonl"])
        before = everything()
        (tmp_path / "all.trig").write_bytes(export("trig"))
    assert import_files([tmp_path / "all.trig"]).created == 7
    assert everything() == before
