"""What the manual shows. As a program, it runs `stratalog` command lines in one process."""

import re
import shlex
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.M | re.S)
_PORTAL = "http://127.0.0.1:8000"


def text_of(page):
    return page.read_text("utf-8")


def prose(page):
    return _BLOCK.sub("", text_of(page))


def block_lines(page, language):
    blocks = (body for name, body in _BLOCK.findall(text_of(page)) if name == language)
    return [line.strip() for body in blocks for line in body.replace("\\\n", "").splitlines()]


def console_commands(page):
    """As lists of words. The other lines of a console block are output."""
    typed = (line[2:] for line in block_lines(page, "console") if line.startswith("$ "))
    return [shlex.split(line, comments=True) for line in typed]


def addresses(page):
    """Those of the portal, in code spans, in plain blocks and in the examples of clients."""
    spans = re.findall(r"`(?:GET )?(/[^`\s]*)`", prose(page))
    lines = [line for line in block_lines(page, "") if line.startswith("/")]
    whole = re.findall(rf"{re.escape(_PORTAL)}(/[^\s'\"`)>]*)", text_of(page))
    return list(dict.fromkeys([*spans, *lines, *(each.rstrip(".,") for each in whole)]))


def links(page):
    return re.findall(r"\]\((?!\w+:)([^)\s]+)\)", re.sub(r"`[^`]*`", "", prose(page)))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


if __name__ == "__main__":
    from portal.cli import stratalog

    for line in sys.argv[1:]:
        print(f"$ {line}", file=sys.stderr, flush=True)
        if status := stratalog.main(shlex.split(line)[1:], "stratalog", standalone_mode=False):
            sys.exit(status)
