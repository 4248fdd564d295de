import re

import lxml.html
import pytest
from django.http import QueryDict
from django.test import Client

from portal.accounts.roles import save_account
from schemas.definitions import AttributeDefinition, Definitions, Member, SchemaDefinition
from schemas.installing import install


class Form:
    """The editor as a browser without scripts drives it: only what the page holds is sent."""

    def __init__(self, client, address):
        self.client, self.address = client, f"/admin/catalogue/record/{address}"
        self._show(client.get(self.address))

    def _show(self, response):
        self.response = response
        if response.status_code != 302:
            self.page = lxml.html.fromstring(response.content.decode())
            self.form = self.page.get_element_by_id("editor")

    def keys(self, attribute):
        return self.page.xpath(f'//*[@data-attribute="{attribute}"]//@data-key')

    def texts(self, attribute):
        return [self.form.fields[f"{key}-text"] for key in self.keys(attribute)]

    def words(self, attribute):
        return self.page.xpath(f'//*[@data-attribute="{attribute}"]')[0].text_content()

    def set(self, name, value):
        self.form.fields[name] = value
        return self

    def enter(self, attribute, text=None, at=-1, **more):
        """`from_t="1999"` fills the row's field "from.t"."""
        key = self.keys(attribute)[at]
        for name, value in {**({} if text is None else {"text": text}), **more}.items():
            self.set(f"{key}-{re.sub('^(from|to)_', lambda m: m[1] + '.', name)}", value)
        return self

    def press_on(self, attribute, verb, at=-1, detail=""):
        return self.press(f"{verb} {self.keys(attribute)[at]} {detail}".strip())

    def press(self, action="save"):
        assert action in self.form.xpath(".//button[not(@disabled)]/@value")
        data = QueryDict(mutable=True)
        for name, value in [*self.form.form_values(), ("do", action)]:
            data.appendlist(name, re.sub(r"\r\n|\r|\n", "\r\n", value or ""))
        media_type = "application/x-www-form-urlencoded"
        self._show(self.client.post(self.address, data.urlencode(), content_type=media_type))
        return self

    def save(self, action="save"):
        """Gives the record's id."""
        self.press(action)
        assert self.response.status_code == 302, self.page.xpath('//*[@class="errorlist"]/text()')
        return self.response["Location"].split("/")[2]


@pytest.fixture
def editor(db):
    client = Client()
    client.force_login(save_account("edda", "editor"))
    return client


@pytest.fixture
def open_form(editor):
    return lambda address: Form(editor, address)


@pytest.fixture
def profile(db):
    """A schema, Objects, with a rule of each kind."""
    attributes = [
        AttributeDefinition("objects:maker", {"": "Maker"}, range=["foaf:Agent"]),
        AttributeDefinition("objects:count", {"": "Pieces"}, range=["xsd:integer"]),
        AttributeDefinition("objects:born", {"": "Born"}, domain=["foaf:Person"]),
    ]
    members = {
        "dc:title": Member("Object name", "As on its label.", "Identity", required=True),
        "dc:type": Member(group="Identity", value_list=["Spoon", "Bowl"]),
        "dc:date": Member(group="Making"),
        "objects:maker": Member(group="Making"),
        "objects:count": Member(group="Making"),
        "dc:subject": Member(group="Making", concept_scheme="crafts"),
        "dcterms:spatial": Member("Kept at", group="Care", single_valued=True),
    }
    schema = SchemaDefinition("Objects", {"": "Objects"}, {}, members)
    install(Definitions({"objects": ""}, {a.name: a for a in attributes}, {}, {"Objects": schema}))
