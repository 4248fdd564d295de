"""A MARC record, whether it came as ISO 2709 or as MARCXML."""

from typing import NamedTuple


class Field(NamedTuple):
    tag: str
    indicators: str
    subfields: list[tuple[str, str]]
    # Of a control field.
    text: str = ""

    def all(self, code: str) -> list[str]:
        return [text for found, text in self.subfields if found == code]


class Marc(NamedTuple):
    leader: str
    fields: list[Field]

    def control(self, tag: str) -> str:
        found = next((field for field in self.fields if field.tag == tag), None)
        return "" if found is None else found.text or "".join(found.all("a"))

    @property
    def is_unimarc(self) -> bool:
        """Its title is in 200, where MARC 21 has no field, and 100 holds codes, not a name."""
        tags = {field.tag for field in self.fields}
        return "245" not in tags and ("200" in tags or self.control("100")[:8].isdecimal())
