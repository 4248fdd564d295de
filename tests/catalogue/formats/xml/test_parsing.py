from dataclasses import replace

import pytest

from schemas.errors import BadInput, LimitExceeded
from tests.catalogue.formats.xml.reading import read

pytestmark = pytest.mark.django_db

DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"'


def document(title, before=""):
    return f"{before}<r {DC}>\n<dc:title>{title}</dc:title></r>"


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n'


@pytest.mark.parametrize(
    ("title", "label", "encoding"),
    [
        ("Café", "UTF-8", "utf-8-sig"),
        ("Café", "UTF-8", "utf-16"),
        ("Café", "UTF-16", "utf-16-be"),
        ("Café", "UTF-16", "utf-8"),
        ("Café “x”", "ISO-8859-1", "cp1252"),
        ("Café", "ISO-8859-1", "utf-8"),
        ("Ложки", "windows-1251", "cp1251"),
        ("地図", "Shift_JIS", "shift_jis"),
    ],
)
def test_encodings(title, label, encoding):
    [record], report = read(document(title, declared(label)).encode(encoding))
    assert (record.values("dc:title"), report.warnings) == ([title], [])


@pytest.mark.parametrize(
    ("text", "title", "warning"),
    [
        ("a\x0bb", "a b", "U+000B"),
        ("a&#11;b&#x0;", "a b�", "U+000B"),
        ("Smith & Sons", "Smith & Sons", "“&”"),
        ("Caf&eacute; &lt;1&gt;", "Café <1>", None),
        ("<![CDATA[a & &eacute;]]> <!-- & -->b", "a & &eacute; b", None),
        ("&nothing;", "&nothing;", "not defined"),
    ],
)
def test_slips_are_mended(text, title, warning):
    [record], report = read(document(text, "\n" + declared("UTF-8")))
    assert record.values("dc:title") == [title]
    assert warning in report.warnings[0] if warning else not report.warnings
    assert record.place == "file line 3"


def test_stray_bytes_are_read_with_a_warning():
    [record], report = read(document("Café").encode("cp1252"))
    assert record.values("dc:title") == ["Café"]
    assert "Windows-1252" in report.warnings[0]


def test_markup_may_fall_on_the_edge_of_a_block():
    for shift in range(12):
        filler = "x" * (65_536 - len(document("")) + 15 - shift)
        [record], _ = read(document(f"{filler}&eacute;é"))
        assert record.values("dc:title") == [f"{filler}éé"]


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE r [<!ENTITY x SYSTEM "{secret}">]>',
        '<!DOCTYPE r [<!ENTITY y SYSTEM "{secret}"><!ENTITY x "&#38;y;">]>',
        '<!DOCTYPE r [<!ENTITY % d SYSTEM "{dtd}"> %d;]>',
        '<!DOCTYPE r SYSTEM "{dtd}">',
    ],
)
def test_nothing_outside_the_file_is_read(doctype, tmp_path):
    (secret := tmp_path / "secret").write_text("hush")
    (dtd := tmp_path / "dtd").write_text('<!ENTITY x "hush">')
    text = document("&x;", doctype.format(secret=secret.as_uri(), dtd=dtd.as_uri()))
    try:
        outcome = repr(read(text)[0])
    except BadInput as refusal:
        outcome = str(refusal)
    assert "hush" not in outcome
    assert "&x;" in outcome or "file" in outcome


def test_internal_entities_are_read_but_may_not_explode():
    [record], _ = read(document("&org;", '<!DOCTYPE r [<!ENTITY org "The Museum">]>'))
    assert record.values("dc:title") == ["The Museum"]
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(LimitExceeded, match="entities expand"):
        read(document("&e9;", f'<!DOCTYPE r [<!ENTITY e0 "ha">{levels}]>'))


def test_nesting_has_a_limit(settings):
    def nested(levels):
        return document("<i>" * levels + "deep" + "</i>" * levels)

    assert read(nested(198))[0][0].values("dc:title") == ["deep"]
    for levels in (199, 50_000):
        with pytest.raises(LimitExceeded, match="line 2: XML nests deeper than the limit of 200"):
            read(nested(levels))
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, nesting=5)
    with pytest.raises(LimitExceeded, match="limit of 5"):
        read(nested(4))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (document("a</b>"), "a.xml line 2 is not well-formed XML"),
        (document("a")[:-9], "a.xml is cut short"),
        ("moved to example.org<!DOCTYPE html>", "a.xml is a web page"),
        (document("a", declared("klingon")), "unknown encoding “klingon”"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text, "a.xml")
