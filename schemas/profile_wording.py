"""The labels, help and groups that a profile gives its attributes, in the reader's language.

They are stored as plain text and translated with the interface, so a schema that starts from a
built-in one keeps the translations of whatever it does not reword.
"""

from django.utils.translation import pgettext, pgettext_lazy

# Listed for `makemessages`, which does not read YAML.
BUILT_IN = (
    pgettext_lazy("profile", "Descriptive"),
    pgettext_lazy("profile", "Administrative"),
    pgettext_lazy("profile", "Structural"),
    pgettext_lazy("profile", "Accumulation date range"),
    pgettext_lazy("profile", "Collector of objects"),
    pgettext_lazy("profile", "Custodial history"),
    pgettext_lazy("profile", "Size"),
    pgettext_lazy("profile", "Sub-collection"),
    pgettext_lazy("profile", "Super-collection"),
    pgettext_lazy("profile", "Usually hierarchical, linear or networked."),
    pgettext_lazy("profile", "Who gathered the collection."),
    pgettext_lazy(
        "profile", "The years over which the collection was gathered, such as 1960 - today."
    ),
)


def translated(text: str) -> str:
    return text and pgettext("profile", text)
