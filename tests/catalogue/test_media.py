import pytest

from catalogue.media import media_of
from schemas.vocabulary import vocabulary
from tests.catalogue.formats.edm.files import answer, facet, titles
from tests.making import entry, load, record, say

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("said", "kinds", "media"),
    [
        ({"dc:type": "Illuminated manuscripts", "edm:type": "IMAGE"}, "text", ""),
        ({"dc:type": "picture book"}, "text", ""),
        ({"dc:type": "http://purl.org/dc/dcmitype/MovingImage"}, "video", ""),
        ({"dcterms:type": "Moving image"}, "video", ""),
        ({"dc:type": "beurs", "edm:type": "IMAGE"}, "image", ""),
        ({"dc:type": "statue", "edm:type": "3D"}, "object 3d", ""),
        ({"dc:format": "Image/JPG"}, "", "image image/jpeg"),
        ({"dc:format": "text/html; charset=utf-8"}, "", "text text/html"),
        ({"dc:format": "ink/paper"}, "", ""),
        ({"edm:isShownBy": "http://example.org/a.PDF?x=1"}, "", "application application/pdf"),
        ({"edm:isShownBy": "http://example.org/a.html"}, "", ""),
        ({"edm:object": "http://example.org/a.jpg"}, "", ""),
    ],
)
def test_the_object_and_its_digital_form(said, kinds, media):
    made = record("a", None, *(say(name, value) for name, value in said.items()))
    assert media_of(made, vocabulary()) == (set(kinds.split()), set(media.split()))


def test_a_scanned_manuscript_is_a_text_and_a_jpeg(client):
    load(
        entry("ms", "Codex", say("dc:type", "manuscript"), say("dc:format", "image/jpeg")),
        entry("photo", "Photo", say("dc:format", "image/tiff"), types=["dcmitype:StillImage"]),
        entry(
            "film",
            "Film",
            say("dc:format", "video/mp4", public=False),
            types=["dcmitype:MovingImage"],
        ),
    )
    assert titles("kind=text") == titles("media=image/jpeg") == ["Codex"]
    assert titles("media=image") == ["Codex", "Photo"]
    assert facet("kind") == {"text": 1, "image": 1, "video": 1}
    labels = [value["label"] for value in answer("facet=media")["facets"]["media"]]
    assert labels == ["Any image", "JPEG image", "TIFF image"]
    shown = client.get("/records/").text
    assert "Kind of object" in shown
    assert "JPEG image" in shown
