"""Keys under which near-duplicate values meet. A key looks at one value, so time is linear."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from catalogue.search.terms import ValueCount
from catalogue.search.text import fold, is_unspaced

Cluster = list[ValueCount]

# What folding drops but a reader would not: C++ is not C, ?1830 is not 1830, 1.5 is not 1–5.
_TELLING = re.compile(r"[?+#%<>$£€]|(?<![\w)])-(?=\d)|\d+(?:\.\d+)*")
_LIFE = re.compile(r"[,(] ?(?:(?:born|b|ca?|fl)\.? ?)?(\d{4})[-–?\d ]*\)?\.?$")
_MOST_NAMES = 6
_TITLES = frozenset({"sir", "dame", "dr", "prof", "mr", "rev"})
_ARTICLES = frozenset({"the", "a", "an"})
# Words that give a phrase a direction: paper on canvas is not canvas on paper.
_DIRECTED = frozenset({"on", "over", "in", "from", "to", "after", "by"})
_VARIANTS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"(?<=\w\w)ies$", "y"),
        (r"(?<=ch|sh|ss|.x)es$", ""),
        (r"(?<=\w\w[^su])s$", ""),
        (r"(?<=\w\w\w)our", "or"),
        (r"(?<=\w\w[iy])z(?=e|ing|ation)", "s"),
        (r"(?<=\w\w[tb])re$", "er"),
        (r"(?<=\w\w)ae", "e"),
        (r"(?<=\w\w\w)([^\Waeiou\d])\1", r"\1"),
    )
]


def _words(text: str) -> list[str]:
    return fold(text.replace("&", " and ").replace("'", "").replace("’", "")).split()


def _in_any_order(words: list[str]) -> Hashable:
    """Initials stay in their order, as one word; so do the parts of a directed phrase."""
    joined: list[str] = []
    for single, run in groupby(words, lambda word: len(word) == 1 or is_unspaced(word)):
        parts = list(run)
        joined += ["".join(parts)] if single else parts
    return tuple(tuple(sorted(part)) for _, part in groupby(joined, _DIRECTED.__contains__))


def _stem(word: str) -> str:
    for pattern, plain in _VARIANTS:
        word = pattern.sub(plain, word)
    return word


def _keyed(key: Callable[[list[str]], Hashable]) -> Callable[[Iterable[ValueCount]], list[Cluster]]:
    def group(values: Iterable[ValueCount]) -> list[Cluster]:
        found: defaultdict[Hashable, Cluster] = defaultdict(list)
        for value in values:
            if words := _words(value.label):
                found[key(words), *_TELLING.findall(value.label)].append(value)
        return list(found.values())

    return group


class _Name(NamedTuple):
    family: str
    given: tuple[str, ...]
    born: str

    def abridges(self, other: "_Name") -> bool:
        pairs = zip(self.given, other.given, strict=True)
        return self.born in ("", other.born) and all(a in (b, b[0]) for a, b in pairs)


def _name(text: str) -> _Name | None:
    """None for text that is not shaped like a person's name."""
    life = _LIFE.search(text := text.strip())
    family, _, given = text[: life.start() if life else None].partition(",")
    # JMW is three initials, unless the whole name is in capitals.
    spaced = (
        " ".join(word) if word.isupper() and len(word) < 4 and not text.isupper() else word
        for word in f"{given} {family}".split()
    )
    words = [word for word in _words(" ".join(spaced)) if word not in _TITLES]
    if "," in given or not 1 < len(words) <= _MOST_NAMES or any(map(str.isdigit, "".join(words))):
        return None
    return _Name(words[-1], tuple(words[:-1]), life[1] if life else "")


def _names(values: Iterable[ValueCount]) -> Iterator[Cluster]:
    """Initials join a full name only if just one fits: J. Nash may be John or Joseph."""
    namesakes: defaultdict[Hashable, dict[_Name, Cluster]] = defaultdict(dict)
    for value in values:
        if name := _name(value.label):
            forms = namesakes[name.family, *(given[0] for given in name.given)]
            forms.setdefault(name, []).append(value)
    for forms in namesakes.values():
        fullest = max(forms, key=lambda name: len("".join(name.given)))
        fullest = fullest._replace(born=max(name.born for name in forms))
        if all(name.abridges(fullest) for name in forms):
            yield [value for alike in forms.values() for value in alike]
        else:
            yield from forms.values()


METHODS: dict[str, Callable[[Iterable[ValueCount]], Iterable[Cluster]]] = {
    "words": _keyed(_in_any_order),
    "letters": _keyed("".join),
    "endings": _keyed(
        lambda words: "".join(_stem(w) for w in words if w not in _ARTICLES) or words[0]
    ),
    "names": _names,
}


def clusters(values: Iterable[ValueCount], method: str) -> list[Cluster]:
    """Those that touch most records first, and in each the commonest value first."""
    found = [
        sorted(cluster, key=lambda value: (-value.count, value.label))
        for cluster in METHODS[method](values)
        if len(cluster) > 1
    ]
    return sorted(found, key=lambda cluster: (-sum(v.count for v in cluster), cluster[0].label))
