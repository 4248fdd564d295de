"""Finds the encoding of a text file that does not declare one."""

import codecs
import json
import re

from charset_normalizer import from_bytes

from catalogue.formats.base import Input, Reading
from schemas.errors import BadInput

# Reads stray bytes in UTF-8 as Windows-1252, which is how they get there.
MIXED = "stratalog-mixed"

_BLOCK = 1 << 20
_SAMPLE = 200_000
# In order of preference. Each has the letters that its languages use often.
_LATIN = {
    "cp1252": "àáâãäåæçèéêëíîïñòóôõöøœùúûüßš",
    "cp1250": "ąáäăćčďéęěíłńňóöőřśşšţťúůüűýźżž",
    "mac_roman": "àáâãäåçèéêíîïñóôöøúüß",
    "cp850": "àáâäåçèéêíîïñóôöøúüß",
}
_PUNCTUATION = "‘’“”„–—…«»©®°£€§·×½¼¾\xa0"
# Each has its language's commonest letters.
_ALPHABETS = {
    "cp1251": "оеаинтсрвлкмдпу",
    "cp1253": "αοιετσνηυρπκμλςάέίόή",
    "koi8_r": "оеаинтсрвлкмдпу",
    "cp1255": "יוהלרמתאבנש",
    "cp1256": "اليمونرتبةعد",
}
_EAST_ASIAN = ["cp932", "gb18030", "big5", "cp949", "euc_jp"]


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(MIXED, _as_windows)


def marked_encoding(head: bytes) -> str:
    """By the byte-order mark or the pattern of zero bytes, which JSON's rules recognise too."""
    codec = json.detect_encoding(head)
    unmarked = codec.endswith(("-le", "-be"))
    return "utf-8" if unmarked and head.count(0) < len(head) / 10 else codec


def encoding_of(file: Input, reading: Reading) -> tuple[str, str]:
    """The codec and its error handler. A guess is reported, with a word to check it by."""
    if given := reading.options.extra.get("encoding"):
        return _checked(given, file), "strict"
    marked = marked_encoding(file.head)
    if not marked.startswith("utf-8"):
        return marked, "replace"
    sound, stray, sample = _census(file)
    if not stray:
        return "utf-8-sig", "strict"
    if sound >= stray or marked == "utf-8-sig":
        codec, errors = "utf-8-sig", MIXED
        message = "It is UTF-8 with some bytes that are not, which are read as Windows-1252"
    else:
        codec, errors = _guess(sample), "replace"
        message = f"It is not UTF-8, and is read as {codec.replace('cp12', 'Windows-12')}"
    word = re.search(r"\w{0,15}[^\x00-\x7f]\w{0,15}", sample.decode(codec, errors))
    example = f", giving “{word[0]}”" if word else ""
    advice = "If that is wrong, name the encoding with --option encoding=NAME."
    reading.report.warn(f"{message}{example}. {advice}", file.name)
    return codec, errors


def _checked(codec: str, file: Input) -> str:
    try:
        # Unlike a look-up, this also refuses codecs that are not for text.
        b" ".decode(codec, "ignore")
        decoder = codecs.getincrementaldecoder(codec)()
    except (LookupError, ValueError) as error:
        raise BadInput(f"There is no encoding “{codec}”. Try cp1252 or utf-16.") from error
    try:
        with file.open() as stream:
            while block := stream.read(_BLOCK):
                decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeError as error:
        raise BadInput(f"{file.name} is not in the encoding {codec}.") from error
    return codec


def _census(file: Input) -> tuple[int, int, bytes]:
    """How many characters beyond ASCII are sound UTF-8, how many bytes are not, and lines with
    some of the latter. It takes the whole file: the first accent may be on the last line."""
    sound = stray = 0
    sample = bytearray()
    with file.open() as stream:
        while block := stream.read(_BLOCK) + stream.readline(_BLOCK):
            if block.isascii():
                continue
            text = block.decode("utf-8", "ignore")
            sound += len(text) - len(text.encode("ascii", "ignore"))
            if lost := len(block) - len(text.encode()):
                stray += lost
                for line in block.splitlines(keepends=True) if len(sample) < _SAMPLE else ():
                    if line.decode("utf-8", "ignore").encode() != line:
                        sample += line
    return sound, stray, bytes(sample[:_SAMPLE])


def _guess(sample: bytes) -> str:
    """Statistical detectors mistake a few Western accents for another script, so the shape of the
    words decides first: in Latin text, accented letters stand among plain ones."""
    high = len(re.findall(rb"[\x80-\xff]", sample))
    runs = re.findall(rb"[\x80-\xff]{3,}", sample)
    if sum(map(len, runs)) < high / 2:
        return max(_LATIN, key=lambda codec: _latin_score(sample, codec))
    words = b" ".join(runs)
    codec = max(_ALPHABETS, key=lambda codec: _common_share(words, codec))
    if _common_share(words, codec) < 0.55 and (
        found := from_bytes(sample, cp_isolation=_EAST_ASIAN).best()
    ):
        return found.encoding
    return codec


def _latin_score(sample: bytes, codec: str) -> float:
    score = 0.0
    text = f" {sample.decode(codec, 'replace')} "
    for found in re.finditer(r"[^\x00-\x7f]", text):
        before, mark, after = text[found.start() - 1], found[0], text[found.end()]
        if mark in _PUNCTUATION:
            score += mark in "’–—\xa0" or not (before.isalpha() and after.isalpha())
        elif mark.lower() in _LATIN[codec] and not (mark.isupper() and before.islower()):
            score += 1 if before.isalpha() or after.isalpha() else 0.5
    # The others are rare enough to need a clear lead.
    return score * 1.1 if codec == "cp1252" else score


def _common_share(words: bytes, codec: str) -> float:
    text = words.decode(codec, "replace")
    letters = "".join(word[0].lower() + word[1:] for word in text.split())
    return sum(letter in _ALPHABETS[codec] for letter in letters) / (len(letters) or 1)
