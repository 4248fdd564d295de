"""A record in EDM's own classes and properties, whatever its schema."""

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple
from urllib.parse import urlsplit

from django.utils.translation import override

from catalogue.formats.base import Writing
from catalogue.formats.edm.shapes import (
    ADDRESS,
    AGGREGATION,
    CONTEXTUAL,
    NUMBER,
    OBJECT,
    STAND_INS,
    TEXT,
    shape,
)
from catalogue.formats.rdf.quads import Iris, valid_iri, valid_language
from catalogue.media import media_of, type_of_file
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from schemas.errors import BadParameter

_NOT_EVALUATED = "http://rightsstatements.org/vocab/CNE/1.0/"
_RIGHTS = re.compile(r"https?://(www\.)?(creativecommons\.org|rightsstatements\.org)/\S+")
_WEB = re.compile(r"https?://\S+")
_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_TYPES = {"text": "TEXT", "video": "VIDEO", "sound": "SOUND", "3d": "3D", "image": "IMAGE"}
_BY_FILE = {"image": "IMAGE", "video": "VIDEO", "audio": "SOUND", "model": "3D"}
# These are about the delivery, and would be wrong as the object's provenance or relation.
_PROVIDERS = ("edm:dataProvider", "edm:provider")
# Europeana needs one of each.
_ONE_OF = (
    ("dc:title", "dc:description"),
    ("dc:subject", "dc:type", "dcterms:spatial", "dcterms:temporal"),
    ("edm:type",),
    ("edm:dataProvider",),
    ("edm:provider",),
    ("edm:rights",),
)


class Said(NamedTuple):
    """`text` is the value if there is no `address`, and otherwise only a label for it."""

    text: str
    language: str = ""
    address: str = ""
    # The id of the record that is linked to.
    record: str = ""


@dataclass
class Resource:
    class_name: str
    about: str
    values: dict[str, list[Said]] = field(default_factory=dict)

    def add(self, name: str, said: Said) -> bool:
        """Whether the class has room for the value under that name."""
        if (slot := shape(self.class_name).get(name)) is None:
            return False
        if slot.takes == ADDRESS and not said.address:
            if not _WEB.fullmatch(said.text):
                return False
            said = Said(said.text, address=valid_iri(said.text))
        elif slot.takes in (TEXT, NUMBER):
            plain = slot.takes == NUMBER or name in ("edm:type", "ebucore:hasMimeType")
            said = Said(said.text, "" if plain else said.language)
        if slot.takes == NUMBER and not _NUMBER.fullmatch(said.text):
            return False
        if name == "edm:type" and said.text not in _TYPES.values():
            return False
        held = self.values.setdefault(name, [])
        if said not in held and not (slot.single and held):
            held.append(said)
        return said in held

    def rows(self) -> list[tuple[str, list[Said]]]:
        return [(name, self.values[name]) for name in shape(self.class_name) if name in self.values]


class Described(NamedTuple):
    resources: list[Resource]
    # Each mandatory field, or choice of fields, that the record lacks.
    lacks: list[str]


class EdmDescriber:
    def __init__(self, writing: Writing) -> None:
        naming = writing.extra.get("iris", "portal")
        if naming not in ("portal", "source"):
            raise BadParameter("iris", f"choose portal or source, not “{naming}”.")
        self.iris = Iris(writing.base_url, source_iris=naming == "source")
        self._terms = self.iris.vocabulary
        names = ("data_provider", "provider", "rights", "type")
        provider, aggregator, rights, kind = (writing.extra.get(n, "").strip() for n in names)
        if rights and not _WEB.fullmatch(rights):
            raise BadParameter("rights", f"give an address, such as {_NOT_EVALUATED}")
        if kind and kind.upper() not in _TYPES.values():
            raise BadParameter("type", f"choose one of {', '.join(_TYPES.values())}.")
        self._given = {
            "edm:dataProvider": provider,
            "edm:provider": aggregator or provider,
            "edm:rights": rights,
            "edm:type": kind.upper(),
        }
        self._places: dict[str, list[str]] = {}
        # The attributes that EDM had no room for, with how many values each.
        self.left_out: Counter[str] = Counter()

    def class_of(self, record: RecordData) -> str:
        """Empty for a supporting record of a class that EDM does not have."""
        if OBJECT not in record.types:
            for name, kindred in CONTEXTUAL.items():
                if self._terms.is_a(record.types, kindred):
                    return name
        return OBJECT if record.listed else ""

    def describe(self, record: RecordData) -> Described:
        if not (class_name := self.class_of(record)):
            return Described([], [])
        main = Resource(class_name, self._address(record))
        resources = [main]
        if class_name == OBJECT:
            resources.append(Resource(AGGREGATION, f"{main.about.partition('#')[0]}#aggregation"))
        if record.title != record.id:
            title = Said(record.title, valid_language(record.title_language))
            if main.class_name != "edm:WebResource" and not main.add("dc:title", title):
                main.add("skos:prefLabel", title)
        for statement in record.statements:
            said = self._said(statement, record)
            names = self._names(statement, said) if said else []
            placed = said and any(each.add(name, said) for name in names for each in resources)
            if not placed and statement.value != record.title:
                self.left_out[statement.attribute] += 1
        if record.iri and (own := valid_iri(record.iri)) != main.about:
            main.add("owl:sameAs", Said(record.iri, address=own))
        return Described(resources, self._complete(record, *resources) if resources[1:] else [])

    def _complete(self, record: RecordData, main: Resource, aggregation: Resource) -> list[str]:
        """Fill in what the schema insists on, and say what was missing."""
        aggregation.add("edm:aggregatedCHO", Said(record.title, address=main.about))
        if not aggregation.values.keys() & {"edm:isShownAt", "edm:isShownBy"}:
            page = f"{self.iris.base_url}/records/{record.id}/"
            aggregation.add("edm:isShownAt", Said(page))
        for name in record.types:
            if name != OBJECT and "dc:type" not in main.values:
                # An export is the same whoever asks for it.
                with override("en"):
                    main.add("dc:type", Said(self._terms.label(name)))
        kinds, media = media_of(record, self._terms)
        known = [name for kind, name in _TYPES.items() if kind in kinds]
        known += [name for family, name in _BY_FILE.items() if family in media]
        known += ["IMAGE"] * ("object" in kinds) + ["TEXT"] * ("application/pdf" in media)
        for name, value in [*(("edm:type", each) for each in known), *self._given.items()]:
            if value and not main.add(name, Said(value)):
                aggregation.add(name, Said(value))
        present = main.values.keys() | aggregation.values.keys()
        lacks = [" or ".join(names) for names in _ONE_OF if present.isdisjoint(names)]
        if main.values.get("edm:type") == [Said("TEXT")] and "dc:language" not in present:
            lacks.append("dc:language")
        main.add("edm:type", Said("IMAGE" if "edm:object" in present else "TEXT"))
        aggregation.add("edm:dataProvider", Said(record.source))
        aggregation.add(
            "edm:provider", Said(urlsplit(self.iris.base_url).hostname or record.source)
        )
        aggregation.add("edm:rights", Said(_NOT_EVALUATED))
        return lacks

    def _names(self, statement: StatementData, said: Said) -> list[str]:
        """The properties that could hold a statement, best first."""
        attribute = statement.attribute
        if attribute not in self._places:
            above = self._terms.refinement.above
            nearest = sorted(above(attribute), key=lambda name: (-len(above(name)), name))
            # Each of DCTerms' twins, such as dcterms:source, goes to the element of its name.
            nearest = [attribute, attribute.replace("dcterms:", "dc:"), *nearest]
            names = [each for name in nearest for each in (name, *STAND_INS.get(name, ()))]
            self._places[attribute] = [attribute] if attribute in _PROVIDERS else names
        names, value = self._places[attribute], said.address or said.text
        if "dc:rights" in names:
            standard = ["edm:rights"] * bool(_RIGHTS.fullmatch(value))
            return standard + [name for name in names if name != "edm:rights"]
        if "thumb" in attribute.lower():
            return ["edm:object", *names]
        if attribute.lower().endswith((":url", ":link")):
            return ["edm:isShownBy" if type_of_file(value) else "edm:isShownAt", *names]
        return names

    def _said(self, statement: StatementData, record: RecordData) -> Said | None:
        if statement.kind == LITERAL:
            text = statement.value.strip()
            return Said(text, valid_language(statement.language)) if text else None
        if statement.kind != RECORD:
            return Said(statement.value, address=valid_iri(statement.value))
        if (target := record.links.get(statement.value)) is None:
            return None
        if not self.class_of(target):
            return Said(target.title, valid_language(target.title_language))
        return Said(target.title, "", self._address(target), target.id)

    def _address(self, record: RecordData) -> str:
        """A file is known by the address at which it can be fetched."""
        if record.iri and self.class_of(record) == "edm:WebResource":
            return valid_iri(record.iri)
        return self.iris.record(record)
