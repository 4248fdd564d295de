from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from portal.models import Site, site
from tests.catalogue.admin.submitting import submit, words
from tests.making import entry, load, say

SITE = "/admin/portal/site/"


def picture(kind, size=(40, 40)):
    content = BytesIO()
    Image.linear_gradient("L").resize(size).save(content, kind)
    return content.getvalue()


def test_name_and_facets_reach_the_portal(staff_client, client):
    load(entry("a", "Spoons", say("dc:type", "Cutlery"), say("dc:rights", "Open to all")))
    submit(staff_client, SITE, {"name": "Folk <Museum>", "facets": ["dc:rights", "", "source"]})
    assert site().facets == ["dc:rights", "source"]
    page = client.get("/records/").text
    assert "Folk &lt;Museum&gt;" in page
    assert "f.dc:rights" in page
    submit(staff_client, SITE, {"facets": [""]})
    assert site().facets == []


def test_a_logo_is_served_as_what_it_is_until_removed(staff_client, client):
    content = picture("JPEG")
    submit(staff_client, SITE, {"new_logo": SimpleUploadedFile("logo.png", content)})
    submit(staff_client, SITE, {"introduction": "Welcome"})
    logo = client.get("/logo")
    assert (logo["Content-Type"], logo.content) == ("image/jpeg", content)
    submit(staff_client, SITE, {"remove_logo": "on"})
    assert client.get("/logo").status_code == 404


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b'<svg xmlns="http://www.w3.org/2000/svg"/>', "not a whole PNG"),
        (picture("PNG")[:60], "not a whole PNG"),
        (picture("TIFF"), "not a whole PNG"),
        (picture("PNG", (4001, 1)), "4,000 pixels"),
    ],
    ids=["svg", "cut short", "tiff", "wide"],
)
def test_other_files_are_refused(staff_client, content, message):
    file = SimpleUploadedFile("logo.png", content, "image/png")
    assert message in words(submit(staff_client, SITE, {"new_logo": file}))
    assert not site().logo_type


def test_looking_at_the_form_stores_nothing(staff_client):
    assert staff_client.get(SITE, follow=True).status_code == 200
    assert not Site.objects.exists()
