"""The mediator's page, the crosswalks, View as, and an attribute's equivalents."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template.loader import render_to_string
from lxml import html

from catalogue.contexts import World
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.models import StoredCrosswalk
from portal.links import Links
from tests.catalogue.mediator.examples import MOVED, collection
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db

ADD = "/admin/mediator/storedcrosswalk/add/"


def texts(markup, path):
    return [" ".join(each.text_content().split()) for each in html.fromstring(markup).xpath(path)]


def facts(markup):
    return dict(zip(texts(markup, "//dt/a"), texts(markup, "//dd"), strict=True))


def test_the_page_draws_the_path_and_each_schemas_rewriting(client):
    load(entry("p", None, say("isadg:title", "<i>Folklore</i> music"), schema="ISADG"))
    page = client.get("/mediator/?attribute=dc:title&q=folklore+music&at.t=2002").text
    assert texts(page, "//ol[@class='path']//small") == ["E78", "P102", "E35"]
    assert texts(page, "//ul[@class='branches']/li")[0] == "ISADG Title isadg:title test 1"
    assert texts(page, "//ol[@class='cards']//h3") == ["<i>Folklore</i> music"]
    addresses = html.fromstring(page).xpath("//main//a[starts-with(@href, '/')]/@href")
    assert all("at.t=2002" in address for address in addresses)


def test_a_wrong_path_keeps_the_form(client):
    response = client.get("/mediator/?path=E78-P4-E52&q=1999")
    assert response.status_code == 400
    assert "the domain of P4" in texts(response.text, "//*[@role='alert']")[0]
    assert 'value="E78-P4-E52"' in response.text


def test_paths_are_put_after_attributes_so_that_links_keep_the_question(client):
    response = client.get("/mediator/?path=E78-P2&q=a&attribute=dc:title&q=b&at.t=2002")
    assert response.url == "/mediator/?attribute=dc:title&q=b&path=E78-P2&q=a&at.t=2002"


def test_every_tab_and_crosswalk_opens(client):
    for name in crosswalks().by_schema:
        assert texts(client.get(f"/mediator/?schema={name}").text, "//option[@selected]") == [
            "Title"
        ]
        assert "Symmetric" in client.get(f"/crosswalks/{name}/").text
    assert 'value="E78-P102-E35"' in client.get("/mediator/?schema=CRM").text
    assert client.get("/crosswalks/Nothing/").status_code == 404


def test_view_as_translates_in_the_world_and_says_what_it_leaves_out(client, staff_client):
    more = [say("folklore:structure", "linear"), say("marcrel:OWN", "Secret", public=False)]
    load(MOVED | {"statements": MOVED["statements"] + more}, collection("p", "P", public=False))
    assert "/records/folklore/as/DCCAP/" in client.get("/records/folklore/").text
    page = client.get("/records/folklore/as/DCCAP/?at.t=1990").text
    assert facts(page) == {"Title": "Folklore collection", "Is located at": "Museum of University"}
    assert texts(page, "//main//section/ul/li") == ["Structure folklore:structure"]
    [onward] = html.fromstring(page).xpath("//dd//a[contains(., 'Museum')]/@href")
    assert texts(client.get(onward).text, "//ol[@class='cards']//h3") == ["Folklore collection"]
    for address in ("DCCAP/", "DublinCore/", "RSLP/", "CRM/", "CRM/file"):
        assert "Secret" not in client.get(f"/records/folklore/as/{address}").text
        assert "Secret" in staff_client.get(f"/records/folklore/as/{address}").text
        assert client.get(f"/records/p/as/{address}").status_code == 404
    assert client.get("/records/folklore/as/Nothing/").status_code == 404


def test_the_crm_graph_shows_events_once_time_is_open(client):
    load(MOVED)
    assert "Move, 1999" not in client.get("/records/folklore/as/CRM/").text
    assert "Move, 1999" in client.get("/records/folklore/as/CRM/?at.t=any").text
    assert "crm:E9_Move" in client.get("/records/folklore/as/CRM/file?at.t=any").text


def test_an_attributes_equivalents():
    def equivalents(name):
        context = {"attribute": name, "links": Links(World.default())}
        return render_to_string("mediator/equivalents.html", context).strip()

    access = facts(equivalents("rslp:accessControl"))
    assert access["DCCAP"] == "Access rights dcterms:accessRights"
    assert access["ISADG"] == "Conditions of access isadg:conditionsGoverningAccess"
    assert facts(equivalents("crm:P52_has_current_owner"))["RSLP"] == "Owner rslp:owner"
    assert "no path through CIDOC CRM" in equivalents("dc:language")
    assert not equivalents("skos:broader")


def test_staff_edit_a_copy_of_a_crosswalk(staff_client, client):
    assert "copy=RSLP" in staff_client.get("/admin/mediator/storedcrosswalk/").text
    text = staff_client.get(f"{ADD}?copy=RSLP").context["adminform"].form.initial["text"]
    refused = staff_client.post(ADD, {"text": text.replace("E78-P53-E53", "E78-P53-E39")})
    assert "rslp:hasLocation: Step 1: the range of P53" in refused.text
    assert not StoredCrosswalk.objects.exists()
    saved = staff_client.post(ADD, {"text": text.replace("[Note]", "[Strength]")}, follow=True)
    assert "take the union" in saved.text
    assert texts(client.get("/crosswalks/RSLP/").text, "//*[@class='tag failed']") == [
        *("Not symmetric", "Ambiguous")
    ]
    assert "has a stored crosswalk already" in staff_client.post(ADD, {"text": text}).text
    assert client.post(ADD, {"text": text}).url.startswith("/admin/login/")


def test_a_downloaded_crosswalk_uploads(staff_client):
    content = staff_client.get("/crosswalks/DCCAP/file").content
    staff_client.post(ADD, {"text": "", "file": SimpleUploadedFile("d.yaml", content)})
    assert StoredCrosswalk.objects.get(schema="DCCAP").text == content.decode()
