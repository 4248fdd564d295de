from dataclasses import replace

import pytest

from catalogue import storage
from catalogue.editing.undoing import undo
from catalogue.harvest.leases import LeaseLost
from catalogue.harvest.models import Repository
from catalogue.harvest.repositories import take
from catalogue.harvest.running import run
from catalogue.models import Batch, Record
from schemas.errors import BadInput, LimitExceeded, Unavailable
from tests.repository import Reply, dc, error, gone, item, page

FIRST, LAST = page(dc("a"), dc("b"), token="t1"), page(dc("c"))
DOWN = Reply("down", 500)


def keys():
    rows = Record.objects.filter(deleted=False).values_list("key", flat=True)
    return sorted(key.removeprefix("oai:x:") for key in rows)


def counts(report):
    return report.created, report.updated, report.unchanged, report.deleted, report.failed


def test_a_list_is_followed_as_one_batch_with_provenance(remote):
    report = remote.harvest(FIRST, page(token="t2"), LAST, set_spec="maps")
    assert remote.asked == [
        {"metadataPrefix": "oai_dc", "set": "maps"},
        {"resumptionToken": "t1"},
        {"resumptionToken": "t2"},
    ]
    assert (counts(report), keys()) == ((3, 0, 0, 0, 0), ["a", "b", "c"])
    batch = Batch.objects.get()
    assert (batch.pk, batch.kind, batch.changes.count()) == (report.batch, "harvest", 3)
    provenance = storage.load_original("oai:x:c").provenance
    assert (provenance["repository"], provenance["format"]) == (remote.url, "oai_dc")


@pytest.mark.parametrize(
    ("granularity", "stamp", "start"),
    [
        ("YYYY-MM-DD", "2020-01-01", "2024-03-05"),
        ("YYYY-MM-DDThh:mm:ssZ", "2020-01-01", "2024-03-05T09:00:00Z"),
        ("YYYY-MM-DDThh:mm:ssZ", "2024-03-05T09:58:00Z", "2024-03-05T09:58:00Z"),
        ("YYYY-MM-DDThh:mm:ssZ", "2031-01-01T00:00:00Z", "2024-03-05T10:00:00Z"),
    ],
)
def test_the_next_harvest_asks_for_changes(remote, granularity, stamp, start):
    remote.granularity = granularity
    remote.harvest(FIRST, page(dc("c", stamp=stamp), date="2024-03-09T00:00:00Z"))
    report = remote.harvest(page(dc("a", "New"), gone("b"), dc("c"), gone("never")))
    assert remote.asked == [{"metadataPrefix": "oai_dc", "from": start}]
    assert (counts(report), keys()) == ((0, 1, 2, 1, 0), ["a", "c"])


def test_an_undone_harvest_can_be_made_again(remote):
    undo(Batch.objects.get(pk=remote.harvest(FIRST, LAST).batch))
    assert keys() == []
    assert counts(remote.harvest(FIRST, LAST)) == (3, 0, 0, 0, 0)
    assert "from" not in remote.asked[0]
    remote.harvest(LAST)
    assert "from" in remote.asked[0]


def test_another_format_starts_afresh(remote):
    remote.harvest(LAST)
    remote.harvest(LAST, prefix="mods")
    assert remote.asked == [{"metadataPrefix": "mods"}]


@pytest.mark.parametrize(
    ("setback", "waits"),
    [
        (Reply("busy", 503, (("Retry-After", 7),)), [7]),
        (Reply("slow down", 429, (("Retry-After", "Wed, 21 Oct 2015 07:28:00 GMT"),)), [0]),
        (Reply(LAST, dropped=True), [1]),
        (Reply(LAST[:-30]), [1]),
        (Reply("moved<!DOCTYPE html>", 302, (("Location", "/elsewhere"),)), []),
    ],
)
def test_setbacks_are_waited_out(remote, setback, waits):
    report = remote.harvest(FIRST, setback, LAST)
    assert (remote.waits, report.created) == (waits, 3)
    assert remote.asked[-1] == {"resumptionToken": "t1"}


@pytest.mark.parametrize(
    ("setback", "waits", "cause"),
    [
        (DOWN, [1, 2, 4, 8], "HTTP 500"),
        (Reply("busy", 503, (("Retry-After", 2),)), [2] * 9, "HTTP 503"),
        (Reply("busy", 503, (("Retry-After", 86_400),)), [], "wait of 86,400 seconds"),
    ],
)
def test_it_gives_up_with_its_place_saved(remote, setback, waits, cause):
    with pytest.raises(Unavailable, match=f"{cause}.*goes on from here"):
        remote.harvest(FIRST, setback)
    assert (remote.waits, keys()) == (waits, ["a", "b"])
    assert cause in Repository.objects.get().last_error
    assert remote.harvest(LAST).created == 1
    assert remote.asked == [{"resumptionToken": "t1"}]
    assert not Repository.objects.get().last_error


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply(error("badArgument"), 422), "the OAI-PMH error badArgument"),
        (Reply(error("cannotDisseminateFormat"), 500), "cannotDisseminateFormat"),
        ("<!DOCTYPE html><html><body><p>Sign in<br></body></html>", r"web page \(HTML\)"),
        (Reply("<html/>", 404), "HTTP 404"),
        ("<feed/>", "not an OAI-PMH list"),
        ('{"a": 1}', "does not begin as XML"),
        (Reply("", 302, (("Location", "/oai"),)), "redirects more than"),
        (Reply("", 302, (("Location", "ftp://127.0.0.1/"),)), "not http or https"),
    ],
)
def test_failures_name_their_cause(remote, reply, cause):
    with pytest.raises(BadInput, match=cause):
        remote.harvest(reply)
    assert (remote.waits, Repository.objects.get().since) == ([], None)


@pytest.mark.parametrize("status", [200, 422])
def test_no_records_match_is_an_empty_success(remote, status):
    report = remote.harvest(Reply(error("noRecordsMatch"), status))
    assert counts(report) == (0, 0, 0, 0, 0)
    assert report.batch


def test_an_expired_token_restarts_without_loss_or_duplicates(remote):
    report = remote.harvest(FIRST, Reply(error("badResumptionToken"), 422), FIRST, LAST)
    assert (counts(report), keys()) == ((3, 0, 0, 0, 0), ["a", "b", "c"])
    assert remote.asked[2] == {"metadataPrefix": "oai_dc"}


def test_a_token_that_always_expires_is_given_up(remote):
    with pytest.raises(BadInput, match="begun 4 times"):
        remote.harvest(*[FIRST, error("badResumptionToken")] * 4)


@pytest.mark.parametrize(
    "again", [FIRST, page(dc("a"), dc("b"), token="another"), page(token="t1")]
)
def test_a_page_that_comes_for_ever_stops_the_harvest(remote, again):
    with pytest.raises(BadInput, match="same page again"):
        remote.harvest(FIRST, again)
    assert keys() == ["a", "b"]
    assert len(remote.asked) <= 3


def test_one_token_may_give_different_pages(remote):
    assert remote.harvest(FIRST, page(dc("z"), token="t1"), LAST).created == 4


def test_pages_have_limits(remote, settings):
    usual = settings.STRATALOG_LIMITS
    settings.STRATALOG_LIMITS = replace(usual, harvest_page_bytes=2_000)
    with pytest.raises(LimitExceeded, match="limit of 2,000 bytes"):
        remote.harvest(page(dc("a", "x" * 3_000)))
    settings.STRATALOG_LIMITS = replace(usual, harvest_page_seconds=1e-6)
    with pytest.raises(Unavailable, match=r"longer over a page|no connection in time"):
        remote.harvest(LAST)


def test_a_bad_record_fails_alone_and_a_repeated_one_counts_once(remote):
    report = remote.harvest(page(dc("a", "Old"), item("b", ""), dc("a", "New\x0bone")))
    assert counts(report) == (1, 0, 0, 0, 1)
    assert storage.load(["oai:x:a"])["oai:x:a"].values("dc:title") == ["New one"]


def test_a_full_harvest_deletes_what_is_gone_unless_the_list_is_doubtful(remote):
    remote.harvest(FIRST, LAST)
    remote.harvest(page(dc("other")), set_spec="maps")
    for doubtful in (page(), error("noRecordsMatch"), page(dc("a"), size=3)):
        assert remote.harvest(doubtful, full=True).deleted == 0
    with pytest.raises(Unavailable):
        remote.harvest(page(dc("a"), token="t1"), DOWN, full=True)
    assert remote.harvest(page(item("c", ""))).deleted == 1
    assert keys() == ["a", "c", "other"]


def test_the_parts_of_a_record_go_with_it(remote):
    def aid(*ids):
        parts = "".join(f'<c id="{name}"/>' for name in ids)
        header = "<eadheader><eadid>e</eadid></eadheader>"
        return page(item("aid", f"<ead>{header}<archdesc><dsc>{parts}</dsc></archdesc></ead>"))

    remote.harvest(aid("x", "y"))
    remote.harvest(aid("x"))
    assert keys() == ["aid", "e-x"]
    assert remote.harvest(page(gone("aid"))).deleted == 2


def test_a_harvest_that_is_taken_over_stores_nothing_more(remote):
    repository = take(remote.url, "far")

    def taken_over(done, size):
        take(remote.url, "far")

    remote.script = [FIRST, LAST]
    with pytest.raises(LeaseLost):
        run(repository, remote.client(repository), progress=taken_over)
    assert keys() == ["a", "b"]


def test_the_address_may_be_pasted_whole(db):
    row = take("https://www.example.org/oai?key=1&verb=ListRecords&metadataPrefix=mods&set=a")
    assert (row.url, row.source) == ("https://www.example.org/oai?key=1", "example.org")
    assert (row.prefix, row.set_spec) == ("mods", "a")
    assert take("https://www.example.org/other").source == "example.org-other"
    for bad in ("example.org/oai", "file:///a", "http://", "http://a:99999/", "http://[x"):
        with pytest.raises(BadInput, match="not an address"):
            take(bad)
