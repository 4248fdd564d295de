"""Submits the staff pages' forms as a browser would."""

from collections import defaultdict

from lxml import html


def submit(client, page, changes=None):
    """`page` is an address or a response. A change to None leaves that field out."""
    response = client.get(page, follow=True) if isinstance(page, str) else page
    [form] = html.fromstring(response.content).xpath("//main//form[@method='post']")
    fields = defaultdict(list)
    for name, value in form.form_values():
        fields[name].append(value.removeprefix("\n"))
    sent = {name: value for name, value in (fields | (changes or {})).items() if value is not None}
    return client.post(response.wsgi_request.get_full_path(), sent)


def words(response):
    return " ".join(html.fromstring(response.content).xpath("string(//main)").split())
