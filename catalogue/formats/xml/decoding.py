"""Turns the bytes of marked-up text into characters that an XML parser will take."""

import codecs
import re
from collections.abc import Iterator
from html.entities import html5

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from schemas.errors import BadInput

ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_BLOCK = 65_536
_MARKS = (
    *((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32")),
    *((codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")),
    *((codecs.BOM_UTF8, "utf-8-sig"), (b"<\x00", "utf-16-le"), (b"\x00<", "utf-16-be")),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_DECLARATION = re.compile(r"\A[\s\ufeff]*<\?xml\s[^>]*\?>")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_MARKUP = re.compile(
    r"<!\[CDATA\[|]]>|<!--|-->|<!ENTITY\s+(?P<declared>[\w.-]+)\s+(?P<external>SYSTEM|PUBLIC)?"
    r"|&(?!(?:amp|lt|gt|quot|apos);)"
    r"(?:#x(?P<hex>[0-9A-Fa-f]{1,8});|#(?P<decimal>[0-9]{1,8});|(?P<name>[\w.-]{1,80});)?"
)
_VERBATIM = {"<![CDATA[": "]]>", "<!--": "-->"}


def _decoded(file: Input, report: Report) -> Iterator[str]:
    """The file's text, in blocks. A byte that its encoding cannot hold is read as Windows-1252."""
    encoding = _encoding(file)
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape")
    warned = False
    with file.open() as stream:
        while True:
            block = stream.read(_BLOCK)
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeError as error:
                raise BadInput(f"{file.name} is not valid {encoding.upper()}.") from error
            text, strays = _STRAY_BYTE.subn(_as_windows, text)
            if strays and not warned:
                warned = True
                message = (
                    f"Some bytes are not {encoding.upper()} and were read as Windows-1252. "
                    "If letters look wrong, save the file as UTF-8."
                )
                report.warn(message, file.name, kind="encodings")
            yield text
            if not block:
                return


def mended(file: Input, report: Report) -> Iterator[str]:
    """The text without its XML declaration, and with the slips that real XML has put right."""
    mender, held, first = _Mender(file.name, report), "", True
    for block in _decoded(file, report):
        text = held + block
        if first:
            # Its line breaks stay, so that line numbers hold.
            text, first = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text), False
        # No piece of markup that matters here runs past a ">".
        cut = text.rfind(">") + 1 or (len(text) if len(text) > 256 * _BLOCK else 0)
        held = text[cut:]
        yield mender.mend(text[:cut])
    # DOS ended its files with Ctrl-Z, and some exports pad theirs with NUL.
    yield mender.mend(held.rstrip("\x1a\x00\r\n"))


def _encoding(file: Input) -> str:
    for mark, encoding in _MARKS:
        if file.head.startswith(mark):
            return encoding
    declared = _DECLARED.match(file.head)
    label = declared[1].decode() if declared else "utf-8"
    # An editor that saves as UTF-8 leaves the old declaration in place.
    if label.lower().startswith(("utf", "ucs", "unicode")) or _is_plainly_utf8(file.head):
        return "utf-8"
    try:
        b"<".decode(label)
    except (LookupError, UnicodeError):
        raise BadInput(f"{file.name} declares the unknown encoding “{label}”.") from None
    name = codecs.lookup(label).name
    return {"iso8859-1": "cp1252", "ascii": "utf-8"}.get(name, name)


def _is_plainly_utf8(head: bytes) -> bool:
    try:
        return not codecs.getincrementaldecoder("utf-8")().decode(head).isascii()
    except UnicodeDecodeError:
        return False


def _as_windows(stray: re.Match[str]) -> str:
    return bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace")


class _Mender:
    def __init__(self, name: str, report: Report) -> None:
        self._name, self._report = name, report
        self._closing = ""
        # Whether each entity that the file declares is external.
        self._entities: dict[str, bool] = {}
        self._said: set[str] = set()

    def mend(self, text: str) -> str:
        return _MARKUP.sub(self._markup, ILLEGAL.sub(lambda m: self._illegal(ord(m[0])), text))

    def _markup(self, found: re.Match[str]) -> str:
        token = found[0]
        if self._closing:
            self._closing = "" if token == self._closing else self._closing
        elif token in _VERBATIM:
            self._closing = _VERBATIM[token]
        elif found["declared"]:
            self._entities.setdefault(found["declared"], bool(found["external"]))
        elif found["name"]:
            return self._entity(found["name"])
        elif found["hex"] or found["decimal"]:
            code = int(found["hex"], 16) if found["hex"] else int(found["decimal"])
            return self._illegal(code) if code > 0x10FFFF or ILLEGAL.match(chr(code)) else token
        elif token == "&":  # noqa: S105 - markup, not a password
            self._say("An “&” that begins no entity was read as text.")
            return "&amp;"
        return token

    def _entity(self, name: str) -> str:
        if self._entities.get(name) is False:
            return f"&{name};"
        if name in self._entities:
            self._say(f"The external entity &{name}; was not read; external entities never are.")
        elif letters := html5.get(f"{name};"):
            # The DTDs that define these are not read either.
            return "".join(f"&#{ord(letter)};" for letter in letters)
        else:
            self._say(f"The entity &{name}; is not defined in the file, and was kept as text.")
        return f"&amp;{name};"

    def _illegal(self, code: int) -> str:
        blank = code in (0x0B, 0x0C)
        self._say(f"XML does not allow U+{code:04X}; it was read as {'a space' if blank else '�'}.")
        return " " if blank else "\ufffd"

    def _say(self, message: str) -> None:
        if message not in self._said and len(self._said) < 100:
            self._said.add(message)
            self._report.warn(message, self._name, kind="mended XML")
