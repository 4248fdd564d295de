"""What an object is, and what its digital forms are: two questions with separate answers."""

import mimetypes
import re
from collections.abc import Iterable
from functools import lru_cache

from django.utils.translation import gettext as _

from catalogue.records import RECORD, RecordData
from schemas.vocabulary import Vocabulary

# Words of `dc:type` values and of class names, in lower case.
_KIND_WORDS = {
    "text": """text texte texto testo tekst book manuscript letter article newspaper periodical
        journal thesis dissertation pamphlet diary novel poem report codex charter correspondence
        buch handschrift manuscrit livre libro manoscritto manuscrito boek""",
    "image": """image stillimage picture photograph photography photo painting drawing print etching
        engraving lithograph woodcut watercolour watercolor poster postcard map foto fotografie
        fotografia photographie druck gemälde zeichnung estampe peinture schilderij prent
        worksonpaper workonpaper onpaperunique""",
    "sound": "sound audio soundrecording",
    "video": "video movingimage film motionpicture",
    "object": """physicalobject physicalthing sculpture statue coin building monument amphitheatre
        vessel costume furniture textile relief installation""",
    "3d": "3d",
    "collection": "collection fonds",
    "data": "dataset software",
}
_KINDS = {word: kind for kind, words in _KIND_WORDS.items() for word in words.split()}
_MEDIA_TYPE = re.compile(
    r"(?:https?://\S+/(?:media-?types|mime)/)?"
    r"((?:application|audio|font|image|model|text|video)/[a-z0-9][\w.+-]{0,99})\s*(?:;.*)?"
)
_ALIASES = {"image/jpg": "image/jpeg", "image/tif": "image/tiff", "audio/mp3": "audio/mpeg"}
# Python's own table, which unlike the system's is the same on every node.
_ENDINGS = mimetypes.MimeTypes().types_map[True] | {
    ".webp": "image/webp",
    ".jp2": "image/jp2",
    ".flac": "audio/flac",
    ".ogg": "audio/ogg",
    ".epub": "application/epub+zip",
    ".glb": "model/gltf-binary",
    ".gltf": "model/gltf+json",
    ".obj": "model/obj",
}
_FILE = re.compile(r"https?://[^/\s]+/[^?#]*(\.[a-z0-9]{2,5})(?:[?#].*)?")
_FILE_TYPES = ("image/", "audio/", "video/", "model/", "application/pdf", "application/epub")
_SHORT_NAMES = {"audio/mpeg": "MP3", "text/plain": "TXT", "model/gltf-binary": "GLB"}

STATES_TYPE = ("dc:format", "ebucore:hasMimeType", "schema:encodingFormat")
# A thumbnail is left out: it stands for the digital form, and is not one.
NAMES_FILE = ("edm:hasView", "dcterms:hasFormat", "dc:identifier", "foaf:depiction")
NOT_FILES = frozenset({"edm:object", "edm:preview", "edm:isShownAt"})

_KIND, _TYPE, _ADDRESS = "kind", "type", "address"


def media_of(record: RecordData, terms: Vocabulary) -> tuple[set[str], set[str]]:
    """The kinds of object that it is, and the media types of its digital forms.

    A media type comes with its family, so `image/jpeg` brings `image`.
    """
    uses = _uses(terms)
    kinds = {kind for name in record.types for kind in _class_kinds(name, terms)}
    declared: set[str] = set()
    types = set()
    for statement in record.statements:
        if (use := uses.get(statement.attribute)) is None:
            continue
        if use == _KIND:
            found = declared if statement.attribute == "edm:type" else kinds
            found.update(_named_kinds(record.label(statement)))
        elif use == _TYPE:
            types.add(media_type(statement.value))
        elif statement.kind != RECORD:
            types.add(type_of_file(statement.value))
        elif target := record.links.get(statement.value):
            types.add(type_of_file(target.iri))
    # Providers write IMAGE for whatever they scanned, so a closer description overrules it.
    kinds |= declared - {"image"} if kinds else declared
    types.discard("")
    return kinds, types | {each.partition("/")[0] for each in types}


@lru_cache(10_000)
def media_type(text: str) -> str:
    """The media type that a value states, or ""."""
    found = _MEDIA_TYPE.fullmatch(text.strip().lower()) if "/" in text else None
    return _ALIASES.get(found[1], found[1]) if found else ""


def type_of_file(address: str) -> str:
    """From its ending. A web page is where an object is shown, and counts as no file."""
    found = _FILE.fullmatch(address.lower()) if address.startswith("http") else None
    guess = _ENDINGS.get(found[1], "") if found else ""
    return guess if guess.startswith(_FILE_TYPES) else ""


def kind_label(kind: str) -> str:
    return {
        "text": _("Text"),
        "image": _("Picture"),
        "sound": _("Sound"),
        "video": _("Moving image"),
        "object": _("Physical object"),
        "3d": _("3D"),
        "collection": _("Collection"),
        "data": _("Data or software"),
    }.get(kind, kind)


def media_label(name: str) -> str:
    family, _slash, subtype = name.partition("/")
    wordings = {
        "image": (_("Any image"), _("%s image")),
        "audio": (_("Any audio"), _("%s audio")),
        "video": (_("Any video"), _("%s video")),
        "model": (_("Any 3D model"), _("%s model")),
        "text": (_("Any text file"), _("%s text")),
        "application": (_("Any document or data file"), _("%s file")),
    }
    short = _SHORT_NAMES.get(name) or subtype.removeprefix("x-").partition("+")[0].upper()
    if family not in wordings or len(short) > 10:
        return name
    return wordings[family][1] % short if subtype else wordings[family][0]


@lru_cache(2)
def _uses(terms: Vocabulary) -> dict[str, str]:
    def family(roots: Iterable[str], use: str) -> dict[str, str]:
        return {name: use for root in roots for name in terms.refinement.below(root) - NOT_FILES}

    return family(NAMES_FILE, _ADDRESS) | family(STATES_TYPE, _TYPE) | family(["dc:type"], _KIND)


def _class_kinds(name: str, terms: Vocabulary) -> set[str]:
    """A moving image is an image to DCMI, but nobody looks for films under pictures."""
    above = terms.subclassing.above(name)
    kinds = {_KINDS.get(each.partition(":")[2].lower(), "") for each in above} - {""}
    return kinds - {"image"} if "video" in kinds else kinds


@lru_cache(10_000)
def _named_kinds(text: str) -> tuple[str, ...]:
    """The last word that names a kind decides: a "picture book" is a text."""
    words = re.findall(r"\w+", re.split("[/#]", text[:200].lower())[-1])
    for word in ("".join(words), *reversed(words)):
        if kind := _KINDS.get(word) or _KINDS.get(word.removesuffix("s")):
            return (kind,)
    return ()
