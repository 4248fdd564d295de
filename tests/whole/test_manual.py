"""The manual is true, and leaves nothing out.

A `console` block is run. An `sh` block needs something that a test lacks, such as another host, so
only the names of its commands and flags are checked.
"""

import json
import re
import shlex
import subprocess
import sys
from dataclasses import fields
from itertools import groupby

import click
import pytest
from django.urls import resolve

from catalogue.limits import Limits
from portal.cli import stratalog
from portal.demo import load_demo
from tests.making import entry
from tests.whole import manual
from tests.whole.manual import PAGES, ROOT

SAMPLES = {
    "start.jsonl": json.dumps(entry("spoons", "Spoons")),
    "artworks.csv": "acno,title,artists,date\nA1,Quay,Ann Reed|Bo Lind,1830\nA2,Mill,Bo Lind,1902",
}
# What stands for the placeholders of an address, tried in this order.
PLACEHOLDERS = {
    "/attributes/NAME": "/attributes/dc:creator",
    "/classes/NAME": "/classes/bsrgils:Name",
    "/classes/PREFIX:NAME": "/classes/bsrgils:Name",
    "/role/NAME": "/role/photographer",
    "PREFIX/NAME": "folklore/location",
    "PREFIX:NAME": "folklore:location",
    "SPECIFIER": "v%20in%20%7B1650..1880%7D",
    "-N.xml": "-1.xml",
    "NAME": "DCCAP",
    "SCHEMA": "DCCAP",
    "ATTR": "dc:creator",
    "ID": "spoons",
}
# Routes that are named without the parameters that they need.
QUERIES = {
    "/attributes/NAME/value/": "?value=Dave+Beckett",
    "/attributes/NAME/value/?value=": "Dave+Beckett",
    "/api/mediate/": "?q=music",
    "/admin/catalogue/record/suggest/": "?for=dc:creator&q=da",
}
# Routes to what the demo does not have.
EMPTY = {"/logo", "/records/ID/original/"}
# Pieces of addresses, which are no routes themselves.
STEMS = {"/api", "/data", "/admin/cleaning/", "/DATASET/ITEM"}

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def commands(group=stratalog, name="stratalog"):
    context = click.Context(group)
    for word in group.list_commands(context):
        command = group.get_command(context, word)
        if isinstance(command, click.Group):
            yield from commands(command, f"{name} {word}")
        else:
            yield f"{name} {word}", command


def flags(command):
    return {flag for each in command.params for flag in each.opts if flag.startswith("-")}


def serves(words):
    return words[1] in ("serve", "demo")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if manual.console_commands(page)], ids=lambda page: page.name
)
def test_console_blocks_run(page, installation, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in SAMPLES.items():
        (tmp_path / name).write_text(content, "utf-8")
    if sheet := manual.block_lines(page, "csv"):
        (tmp_path / "artworks.csv").write_text("\n".join(sheet), "utf-8")
    typed = manual.console_commands(page)
    assert {words[0] for words in typed} == {"stratalog"}, "Other programs belong in an sh block."
    for serving, run in groupby([["stratalog", "import", "start.jsonl"], *typed], serves):
        if serving:
            for words in run:
                # It waits for the server to answer, on a free port in place of the manual's.
                with installation.serving(*words[1:]):
                    pass
        else:
            program = [sys.executable, "-m", manual.__name__, *map(shlex.join, run)]
            done = subprocess.run(
                program, env=installation.environment, capture_output=True, text=True, timeout=300
            )
            assert done.returncode == 0, done.stderr
            assert "had no effect" not in done.stderr + done.stdout


@each_page
def test_commands_that_are_only_shown_exist(page):
    known = dict(commands())
    spans = re.findall(r"`(stratalog [^`]+)`", manual.prose(page))
    for line in (*spans, *manual.block_lines(page, "sh")):
        for shown in re.findall(r"\bstratalog [a-z][^|)#]*", line):
            fitting = [n for n in known if f"{shown} ".startswith(f"{n} ") or n.startswith(shown)]
            assert fitting, shown
            assert set(re.findall(r" (--?[a-z][\w-]*)", shown)) <= flags(known[fitting[0]]), shown


def test_every_address_answers(staff_client):
    list(load_demo())
    failed = {}
    for page in PAGES:
        for shown in set(manual.addresses(page)) - STEMS:
            address = shown + QUERIES.get(shown, "")
            for placeholder, example in PLACEHOLDERS.items():
                address = address.replace(placeholder, example)
            if shown in EMPTY:
                assert resolve(address)
                continue
            response = staff_client.get(address, follow=True)
            if response.status_code != 200:
                failed[f"{page.name}: {shown}"] = response.status_code
            elif response.streaming:
                assert b"".join(response.streaming_content), shown
    assert not failed, json.dumps(failed, indent=1)


def test_every_command_is_documented_with_its_flags():
    missing = []
    for name, command in commands():
        pages = (manual.text_of(page) for page in PAGES)
        about = "".join(text for text in pages if name in text)
        missing += [name] * (not about)
        missing += [f"{name} {f}" for f in flags(command) - set(re.findall(r"--?[\w-]+", about))]
    assert not missing


def test_the_settings_page_has_every_setting_and_no_other():
    folders = ("portal", "catalogue", "schemas", "tests", "benchmarks")
    code = "".join(f.read_text("utf-8") for name in folders for f in (ROOT / name).rglob("*.py"))
    name = r"(?:STRATALOG|DATABASE)_[A-Z_]*[A-Z]"
    read = set(re.findall(rf"(?:env\w*\.\w+\(|getenv\(|environ\[)\s*\"({name})\"", code))
    read |= {f"STRATALOG_MAX_{field.name.upper()}" for field in fields(Limits)}
    table = re.findall(rf"^\| `({name})`", manual.text_of(ROOT / "docs" / "settings.md"), re.M)
    assert set(table) == read
    assert {each for page in PAGES for each in re.findall(name, manual.text_of(page))} <= read


@each_page
def test_links_and_paths_resolve(page):
    for link in manual.links(page):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in manual.anchors(target), link
    for path in re.findall(r"`((?:portal|catalogue|schemas)/[\w/.]*)`", manual.prose(page)):
        assert (ROOT / path.removesuffix("NAME.py").removesuffix("NAME.yaml")).exists(), path
