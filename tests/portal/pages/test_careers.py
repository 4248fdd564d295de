import pytest
from lxml import html

from portal.linked_data.examples import examples
from tests.catalogue.files.bringing import bring, exported
from tests.catalogue.formats.rdf.exchange import PREFIXES, titled, undone
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db

JOB = """[ a pro:RoleInTime ; pro:withRole :employee ; pro:relatesToOrganization :{} ;
    pro:relatesToDocument {} ; tvc:atTime [ a ti:TimeInterval ;
    ti:hasIntervalStartDate "{}" ; ti:hasIntervalEndDate "{}" ] ]"""
HETHERINGTON = f"""{PREFIXES}
    :tim a foaf:Person ; foaf:givenName "Tim" ; foaf:familyName "Hetherington" ;
      pro:holdsRoleInTime
        [ a pro:RoleInTime ; pro:withRole :photographer ; pro:relatesToDocument :a, :b, :c ],
        {JOB.format("the-big-issue", ":a, :b", 1996, 2007)},
        {JOB.format("fair", ":c", "2007-01-01T00:00:00Z", "2011-04-20T00:00:00Z")} .
    :fair a foaf:Organization ; foaf:name "Vanity Fair" .
    :a dc:title "Ward" . :b dc:title "Corridor" . :c dc:title "Soldier" ."""


def posts(client, address):
    response = client.get(address)
    assert response.status_code == 200
    found = html.fromstring(response.text).xpath("//*[@id='roles']/ol/li")
    return {
        " ".join(post.find("h3").text_content().split()): post.xpath("ul/li/a/text()")
        for post in found
    }


@pytest.mark.parametrize("through", ["", "turtle"])
def test_employers_in_a_year_and_the_photos_taken_for_them(client, through):
    content = HETHERINGTON
    if through:
        with undone():
            bring(content, "tim.ttl")
            content = exported(through)
    assert bring(content, "tim.ttl").warnings == []
    records = titled()
    page = f"/records/{records['Hetherington'].id}/"
    fair = {"Employee, Vanity Fair 2007–20 April 2011": ["Soldier"]}
    assert posts(client, page) == {
        "Employee, the-big-issue 1996–2007": ["Ward", "Corridor"],
        **fair,
        "Photographer": ["Ward", "Corridor", "Soldier"],
    }
    assert posts(client, f"{page}?during=2008") == posts(client, f"{page}?at.v=2008") == fair
    assert len(posts(client, f"{page}?during=2007")) == 2
    assert posts(client, f"{page}?during=1900") == {}
    assert "is not a date" in client.get(f"{page}?during=soon").text
    query = {"query": examples()["Roles in time"][1].query}
    answer = client.get("/sparql", query, headers={"accept": "text/csv"}).getvalue().decode()
    expected = [f"http://testserver/id/{records[title].id}" for title in ("Vanity Fair", "Soldier")]
    assert answer.split()[1:] == [",".join(expected)]


def test_roles_on_statements_make_a_career_for_a_record_or_a_name(client):
    def work(name, date, *creators):
        return entry(name.lower(), name, say("dc:date", date), *creators)

    def by(role, **more):
        return say("dc:creator", record="ryther", role=role, **more)

    load(
        entry("ryther", "Ryther", types=["foaf:Person"]),
        work("Chart", "1590", by("engraver"), say("dc:creator", "Adams", role="surveyor")),
        work("Atlas", "1579", by("engraver"), by("spy", public=False)),
        work("Cards", "1590", by("publisher", context="[v in {1588..1595}]")),
        work("Dial", "1585", by("")),
        entry("job", "Job", say("pro:isHeldBy", record="ryther"), say("pro:withRole", "warden")),
    )
    assert posts(client, "/records/ryther/") == {
        "Engraver works dated 1579–1590": ["Atlas", "Chart"],
        "Works 1585": ["Dial"],
        "Publisher 1588–1595": ["Cards"],
        "Warden": [],
    }
    adams = posts(client, "/attributes/dc:creator/value/?value=Adams")
    assert adams == {"Surveyor works dated 1590": ["Chart"]}


def test_a_year_in_the_middle_of_a_long_career(client):
    by = say("dc:creator", "Turner", role="artist")
    load(*(entry(f"w{n}", f"W{n}", say("dc:date", str(n)), by) for n in range(1790, 1851)))
    page = "/attributes/dc:creator/value/?value=Turner"
    assert list(posts(client, page)) == ["Artist works dated 1790–1850"]
    assert posts(client, f"{page}&during=1820") == {"Artist works dated 1820": ["W1820"]}
