"""The roles that people and bodies have, from MARC relator codes or from words."""

from functools import cache
from importlib.resources import files
from typing import Any

import yaml


@cache
def _table() -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load(files(__package__).joinpath("relators.yaml").read_bytes())
    return data


def role(given: str) -> str:
    """`ill`, `illus.`, `Illustrator,` and the relator's URI are all "illustrator"."""
    text = given.rpartition("/relators/")[2].strip(" .,;:")
    if text.isupper() or text.istitle():
        text = text.lower()
    if text.endswith(")") and text[-5:-1].lstrip("(").lower() in _table()["codes"]:
        # ArchivesSpace writes "Photographer (pht)".
        text = text[-4:-1].lower()
    found: str = _table()["codes"].get(text) or _table()["abbreviations"].get(text, text)
    return found


def is_relator(name: str) -> bool:
    return name in _table()["codes"].values()


def is_creative(name: str) -> bool:
    """Whether the role makes its holder a creator rather than a contributor. No role does."""
    return not name or name in _table()["creative"]
