"""The ids by which records are addressed."""

import re
from collections.abc import Iterator
from hashlib import sha256

_SAFE = re.compile(r"\w[\w.:~+=@,-]{0,149}")


def is_identifier(text: str) -> bool:
    return _SAFE.fullmatch(text) is not None


def identifier_for(key: str) -> str:
    """The key itself where it can stand in a URL; otherwise its readable end and a hash."""
    if is_identifier(key):
        return key
    tail = re.split(r"[/#]", key.rstrip("/#"))[-1] if "://" in key else key
    readable = "-".join(re.findall(r"\w+", tail))[:60].rstrip("-")
    digest = sha256(key.encode("utf-8", "replace")).hexdigest()[:10]
    return f"{readable}-{digest}" if readable else digest


def alternatives(source: str, key: str) -> Iterator[str]:
    """Ids to try, best first, when another source's record has the plain one."""
    yield identifier_for(f"{identifier_for(source)}:{identifier_for(key)}")
    for attempt in range(2, 1000):
        yield identifier_for(f"{source} {key} {attempt}")
