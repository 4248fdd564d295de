import gzip

import pytest
from django.contrib.messages import get_messages
from django.core.files.uploadedfile import SimpleUploadedFile

from catalogue import storage
from portal.accounts.roles import save_account
from schemas.definitions import Member
from schemas.models import Attribute, MetadataSchema, ResourceClass
from schemas.vocabulary import vocabulary
from tests.catalogue.admin.submitting import submit, words
from tests.making import entry, load, say
from tests.schemas.vocabularies import POTTERY, PREFIXES, load_turtle

UPLOAD = "/admin/schemas/metadataschema/upload/"


def number(model, name):
    return model.objects.get(name=name).pk


def address(model, name="", action="change"):
    root = f"/admin/schemas/{model._meta.model_name}/"
    return f"{root}{number(model, name)}/{action}/" if name else f"{root}add/"


def test_a_profile_from_existing_and_new_attributes(staff_client):
    coined = {
        "name": "Former owner",
        "labels": ["Former owner", "Πρώην κάτοχος"],
        "labels-language": ["en", "EL"],
        "range": [number(ResourceClass, "foaf:Agent")],
        "refines": [number(Attribute, "dcterms:provenance")],
    }
    assert submit(staff_client, address(Attribute), coined).status_code == 302
    owner = vocabulary().attributes["local:Former_owner"]
    assert owner.labels == {"en": "Former owner", "el": "Πρώην κάτοχος"}
    assert (owner.range, owner.refines) == (["foaf:Agent"], ["dcterms:provenance"])
    load(entry("people", "People", types=["skos:ConceptScheme"]))
    profile = {
        "members-0-concept_scheme": "people",
        "name": "Gifts",
        "start_from": number(MetadataSchema, "DublinCore"),
        "add_attributes": [number(Attribute, "dcterms:medium")],
        "members-TOTAL_FORMS": 1,
        "members-0-attribute": number(Attribute, owner.name),
        "members-0-group": "History",
        "members-0-required": "on",
        "members-0-value_list": "Rie\r\n\r\n Coper \r\nRie",
    }
    assert submit(staff_client, address(MetadataSchema), profile).status_code == 302
    members = vocabulary().schemas["Gifts"].members
    assert [*members] == [owner.name, *vocabulary().schemas["DublinCore"].members, "dcterms:medium"]
    assert members[owner.name] == Member(
        group="History", required=True, concept_scheme="people", value_list=["Rie", "Coper"]
    )


def test_a_new_number_moves_a_member_and_nothing_else_changes(staff_client):
    load_turtle()
    before = vocabulary().schemas["POT"]
    response = submit(staff_client, address(MetadataSchema, "POT"), {"members-0-position": 2})
    assert len(get_messages(response.wsgi_request)) == 1
    assert vocabulary().schemas["POT"] == before
    assert [*vocabulary().schemas["POT"].members] == ["pot:threw", "pot:spout", "pot:thrownBy"]


def test_a_breaking_change_is_counted_then_confirmed_and_deletes_nothing(staff_client):
    load_turtle()
    load(*(entry(each, "Jug", schema="POT") for each in "ab"), entry("c", "Other"))
    before = storage.load("abc")
    asked = submit(staff_client, address(MetadataSchema, "POT"), {"members-0-required": "on"})
    assert "2 existing records would no longer be valid" in words(asked)
    assert "successfully" not in words(asked)
    assert not vocabulary().member("POT", "pot:spout").required
    assert submit(staff_client, asked).status_code == 302
    assert vocabulary().member("POT", "pot:spout").required
    assert storage.load("abc") == before


@pytest.mark.parametrize(
    ("model", "fields", "message"),
    [
        (Attribute, {"name": "a:b c"}, "without spaces"),
        (Attribute, {"name": "foaf:Person"}, "exists already"),
        (ResourceClass, {"name": "a:B", "labels": "x", "labels-language": "e n"}, "language tag"),
        (
            Attribute,
            {"name": "a:b", "labels": ["x", "y"], "labels-language": ["en"] * 2},
            "one text",
        ),
        (MetadataSchema, {"name": "a/b"}, "cannot name a schema"),
    ],
)
def test_bad_input_is_explained_and_kept(staff_client, model, fields, message):
    response = submit(staff_client, address(model), fields)
    assert message in words(response)
    assert f'value="{fields["name"]}"' in response.text


def test_only_what_is_unused_can_be_deleted(staff_client):
    load_turtle(POTTERY + "pot:Spare a owl:Class .")
    load(entry("a", "Jug", say("pot:spout", "1"), schema="POT", types=["pot:Jug"]))
    for model, name, reason in [
        (Attribute, "pot:spout", "Records that have it: 1"),
        (ResourceClass, "pot:Jug", "Records of this class: 1"),
        (ResourceClass, "pot:Potter", "pot:thrownBy"),
        (MetadataSchema, "POT", "Records that follow it: 1"),
    ]:
        assert reason in words(staff_client.post(address(model, name, "delete"), {"post": "yes"}))
        assert model.objects.filter(name=name).exists()
    assert staff_client.get(address(Attribute, "dc:rights", "delete")).status_code == 403
    submit(staff_client, address(ResourceClass, "pot:Spare", "delete"))
    assert "pot:Spare" not in vocabulary().classes


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_an_upload_that_breaks_records_asks_first(staff_client, pack):
    load_turtle("pot:spout a rdf:Property .", name="Early")
    load(entry("a", "Jug", say("pot:spout", "long")))
    file = SimpleUploadedFile("pots.owl", pack((PREFIXES + POTTERY).encode()))
    asked = submit(staff_client, UPLOAD, {"file": file, "name": "Pots"})
    assert "1 existing record would" in words(asked)
    assert "Pots" not in vocabulary().schemas
    assert submit(staff_client, asked).url == "/schemas/Pots/"
    assert vocabulary().attributes["pot:spout"].range == ["xsd:integer"]


def test_a_bad_upload_is_explained(staff_client):
    file = SimpleUploadedFile("pots.ttl", b"@prefix a: <http://a/> .\nb:c a a:C .")
    assert "pots.ttl, line 2" in words(submit(staff_client, UPLOAD, {"file": file}))


@pytest.mark.parametrize(("role", "status"), [("editor", 403), ("admin", 200)])
def test_only_admins_shape_the_catalogue(db, client, role, status):
    client.force_login(save_account("someone", role))
    pages = [
        address(Attribute, "dc:title"),
        address(MetadataSchema),
        address(ResourceClass),
        UPLOAD,
    ]
    pages += [f"/admin/{each}/" for each in ("schemas/metadataschema", "catalogue/dimension")]
    for page in (*pages, "/admin/portal/site/", "/admin/schemas/attribute/?q=titl"):
        assert client.get(page, follow=True).status_code == status, page
    assert client.post(pages[0], {"labels": "x"}).status_code == (403 if status == 403 else 302)
