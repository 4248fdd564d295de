import pytest

from catalogue.roles.splitting import name_and_roles
from schemas.errors import BadParameter
from tests.catalogue.files.bringing import bring, said, stored
from tests.catalogue.formats.edm.files import described, edm, facet


@pytest.mark.parametrize(
    ("text", "name", "roles"),
    [
        ("Morel, Francois (Radierer)", "Morel, Francois", ["Radierer"]),
        ("Cartographer : Ryther, Augustus", "Ryther, Augustus", ["cartographer"]),
        ("Friedrich, J. C. F. [Production]", "Friedrich, J. C. F.", ["Production"]),
        ("Vespasianus [Auftrag]", "Vespasianus", ["Auftrag"]),
        ("Matveev (1753-1826) (Maler, Zeichner)", "Matveev (1753-1826)", ["Maler", "Zeichner"]),
        ("Doe, Jane (Glassblower)", "Doe, Jane", ["Glassblower"]),
        ("Jane Doe (lighting design)", "Jane Doe", ["lighting design"]),
        ("Doe, Jane (ill.)", "Doe, Jane", ["illustrator"]),
    ],
)
def test_a_role_comes_out_of_a_name(text, name, roles):
    assert name_and_roles(text) == (name, tuple(roles))


@pytest.mark.parametrize(
    "text",
    [
        *("Matveev (1753-1826)", "Smith, P. (Peter)", "Tate (London)", "Gallery (Manchester)"),
        *("Bruegel (the Elder)", "Smyth [sic]", "Jones [et al.]", "[Anonymous]", "Lee, A. (Art)"),
        *("Doe (fl. 1700)", "Curie (née Skłodowska)", "http://example.org/a", "Studio: North"),
        *("Doe, Jane (attributed?) x", "Doe (Maler, )x"),
    ],
)
def test_anything_else_is_left_alone(text):
    assert name_and_roles(text) == (text, ())


def cast():
    statements = (s for record in stored().values() for s in record.statements)
    return [(s.value, s.role) for s in statements if s.attribute in ("dc:creator", "dc:publisher")]


MOREL, IMPRINT = "Morel, Francois (Radierer)", "London : Smith, Elder"
FILES = {
    "a.csv": f'title,creator,publisher\nView (etching),"{MOREL}","{IMPRINT}"\n',
    "a.xml": edm(
        described("P", f"<dc:creator>{MOREL}</dc:creator><dc:publisher>{IMPRINT}</dc:publisher>")
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_the_option_works_in_any_format_and_keeps_the_original(db, name):
    bring(FILES[name], name)
    assert cast() == [(MOREL, ""), (IMPRINT, "")]
    bring(FILES[name], name, extra={"roles": "split"})
    assert cast() == [("Morel, Francois", "Radierer"), (IMPRINT, "")]
    kept = [s.qualifier("original") for r in stored().values() for s in r.statements if s.role]
    assert kept == [MOREL]
    assert facet("role") == {"Radierer": 1}
    with pytest.raises(BadParameter, match="roles"):
        bring(FILES[name], name, extra={"roles": "yes"})


SHEET = """id,title,artists,roles
a,One,Turner|Cooke,after|Engraver
b,Two,Blake|Linnell|Palmer,artist||pupil
c,Three,Gilbert|George,artist|artist|artist
d,Four,Hogarth,
"""


def test_a_column_of_roles_runs_beside_its_names(db):
    report = bring(SHEET)
    assert cast() == [
        *(("Turner", "after"), ("Cooke", "engraver")),
        *(("Blake", "artist"), ("Linnell", ""), ("Palmer", "pupil")),
        *(("Gilbert", ""), ("George", ""), ("Hogarth", "")),
    ]
    assert said(report).count("does not have one role for each") == 1
    bring(SHEET, extra={"roles": "keep"})
    assert {role for _, role in cast()} == {""}
