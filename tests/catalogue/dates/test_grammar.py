import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.dates import date_doubt, days, read_date
from catalogue.dates.periods import read_period

# What is typed = the first and the last period, with .. for an open end and ~ for approximate.
READ = """
c.1830–41 ¦ circa 1830-41 ¦ ca. 1830 - 1841 ¦ 1830–c.41 ¦ c.1830–5–1841 = 1830 1841 ~
1796–7 ¦ 1796-7 ¦ 1796/97 ¦ 1796 –7 ¦ 1796 or 7 ¦ from 1796 to 1797 ¦ 1796—1797 = 1796 1797
1898–02 ¦ between 1898 and 1902 ¦ 1898/1902 ¦ start=1898; end=1902; ¦ 1898..1902 = 1898 1902
1910–11 ¦ 1910/11 ¦ [1910 or 1911] ¦ 1910 (or 1911) ¦ {1910,1911} ¦ [1910..1911] = 1910 1911
c.1910-11 ¦ ?1910–11, posthumous cast = 1910 1911 ~
1910-11 ¦ November 1910 ¦ 11/1910 ¦ Nov. 1910 ¦ 1910-11-XX ¦ 1910-11-00 ¦ 1910年11月 = 1910-11
1914-21 = 1914 1921
2019-21 = 2019 2021
2001-21 ¦ Spring 2001 = 2001-03 2001-05
?c.1785 ¦ [1785?] ¦ 1785 ca. ¦ um 1785 ¦ 1785~ ¦ 1785% ¦ ci.1785 ¦ c1785 ¦ 1785 (?) = 1785 ~
vers 1785 ¦ [ca. 1785] ¦ ?exhibited 1785 ¦ 1785, ca. ¦ περ. 1785 = 1785 ~
exhibited 1812 ¦ 1812, printed 2004 ¦ 1812, ?later cast ¦ 1812, c.1818 ¦ ©1812 ¦ [1812]. = 1812
1821 [i.e. 1812] ¦ １８１２ ¦ ١٨١٢ ¦ 1812, printed after 1971 ¦ 1812-XX-XX ¦ box 7, 1812 = 1812
1812 (repaired 2009) ¦ AD 1812 ¦ 1812 C.E. ¦ 1812, printed 2023-02-30 ¦ 1812.0 = 1812
1967 or 1968 ¦ 1967 and 1968 ¦ 1968 or 1967 = 1967 1968
1920s ¦ 192X ¦ 192u ¦ [192-] ¦ 1920's ¦ the 1920s ¦ 1920er Jahre = 1920 1929
[192-?] ¦ c.1920s ¦ 192? = 1920 1929 ~
1920s-30s ¦ 1920s to 1930s ¦ 192X/193X = 1920 1939
early 1960s = 1960 1963 ~
late 1960s–early 1970s = 1966 1973 ~
mid to late 19th century = 1830 1899 ~
late 18th C ¦ Ende 18. Jh. = 1760 1799 ~
first half of the 19th century = 1800 1849 ~
19th century ¦ 19th c. ¦ nineteenth century ¦ XIXe siècle ¦ siglo XIX ¦ 18-- ¦ 18XX = 1800 1899
19. Jahrhundert ¦ C19 ¦ 19th-century ¦ 18uu = 1800 1899
18th–19th century ¦ 18th or 19th centuries = 1700 1899
1750 to 19th century ¦ 1750-19th century = 1750 1899
1960 - today ¦ 1960/.. ¦ 1960- ¦ after 1960 ¦ 1960 or later ¦ 1960-9999 ¦ [1960..] = 1960 ..
since 1960 ¦ not before 1960 ¦ 1960 to date ¦ 1960/ ¦ 1960 - Present (see notes) = 1960 ..
before 1900 ¦ ../1900 ¦ not after 1900 ¦ 1900 or earlier ¦ pre-1900 ¦ [..1900] = .. 1900
published c.1860 = 1860 ~
after c.1830 = 1830 .. ~
70/80 ¦ 70-80 ¦ AD 70–80 ¦ 70-80 AD = 70 80
500 BC ¦ -0499 ¦ 500 B.C.E. ¦ 500 v. Chr. ¦ −499 ¦ 500 π.Χ. = -499
-932 = -932
500–400 BC ¦ -0499/-0399 ¦ 500 BC - 400 BC = -499 -399
27 BC – AD 14 ¦ 27 BCE to 14 CE = -26 14
5th century BC = -498 -399
c. 10,000 BC = -9999 ~
Y-17000 = -17000
1200 AH = 1785-11-04 1786-10-23 ~
14 December 1819 ¦ Dec. 14, 1819 ¦ 12/14/1819 ¦ 14.12.1819 ¦ 14/12/1819 ¦ 18191214 = 1819-12-14
14th of December, 1819 ¦ 1819 Dec. 14 ¦ 14-Dec-1819 ¦ 14. Dezember 1819 ¦ 1819/12/14 = 1819-12-14
14 décembre 1819 ¦ 14 de diciembre de 1819 ¦ Tue, 14 Dec 1819 10:00:00 GMT = 1819-12-14
1819-12-14T23:20:30Z ¦ 1819-12-14 23:20:30.5+04:00 ¦ 1819-12-14T01:02:03-04 = 1819-12-14
1819-12-14Z ¦ 1819-12-14-05:00 ¦ 1819年12月14日 ¦ 12/14/1819 3:05 PM = 1819-12-14
1819-12-14? ¦ 1819?-12-14 ¦ 1819-~12-14 ¦ 1819-12~-14 ¦ 1819-12-?14 = 1819-12-14 ~
12.04.1985 = 1985-04-12
04/04/1985 = 1985-04-04
14–16 December 1819 ¦ December 14-16, 1819 ¦ 1819 December 14-16 = 1819-12-14 1819-12-16
1819-12-14/1819-12-16 ¦ 1819-12-14 - 1819-12-16 ¦ 14.12.1819-16.12.1819 = 1819-12-14 1819-12-16
June–July 1819 ¦ 1819 June-July ¦ 1819-06/1819-07 ¦ June 1819 - July 1819 = 1819-06 1819-07
3 June - 5 July 1819 ¦ June 3 to July 5, 1819 = 1819-06-03 1819-07-05
1819 June-1820 July = 1819-06 1820-07
"""
CASES = [
    (text, line.rpartition(" = ")[2])
    for line in READ.strip().splitlines()
    for text in line.rpartition(" = ")[0].split(" ¦ ")
]


@pytest.mark.parametrize(("text", "expected"), CASES)
def test_reads(text, expected):
    ends = expected.removesuffix(" ~").split()
    first, last = (read_period(end) or (None, None) for end in (ends[0], ends[-1]))
    assert read_date(text) == (first[0], last[1], expected.endswith("~"))
    assert not date_doubt(text)


@pytest.mark.parametrize(
    "text", ["date not known", "n.d.", "", "[s.d.]", "0000-00-00", "0", "9999", "Victorian", "May"]
)
def test_no_date_is_no_fault(text):
    assert (read_date(text), date_doubt(text)) == (None, "")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2023-02-30", "does not exist"),
        ("31 April 1900", "does not exist"),
        ("13/13/1900", "does not exist"),
        ("1900-01-01/1900-02-30", "does not exist"),
        ("12/3/59", "two digits"),
        ("Dec-59", "two digits"),
        ("3000 BP", "before the present"),
        ("44197", "not a date"),
        ("box 12", "not a date"),
        ("MG1988", "not a date"),
        ("3.5", "not a date"),
    ],
)
def test_says_why_a_text_is_not_read(text, cause):
    assert read_date(text) is None
    assert cause in date_doubt(text)
    assert text in date_doubt(text)


def test_an_ambiguous_day_gives_its_year_and_a_doubt():
    assert read_date("12/04/1985") == read_date("1985")
    assert "day or its month first" in date_doubt("12/04/1985")


def test_a_reversed_range_is_turned_round_with_a_doubt():
    assert read_date("1950-1940") == read_date("1940-1950")
    assert "ends before it begins" in date_doubt("1950-1940")


def test_a_shortened_end_does_not_leap_a_century():
    assert read_date("1950-49") == read_date("1950")
    assert "cannot be placed" in date_doubt("1950-49")


_PIECES = [piece for text, _ in CASES for piece in (text[:4], text[-3:], text)]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(_PIECES) | st.text(max_size=3) | st.integers().map(str)))
def test_never_raises_and_never_runs_backwards(pieces):
    date = read_date("".join(pieces))
    assert date is None or None in date or date.earliest <= date.latest


@st.composite
def _edtf(draw):
    def one(day):
        length, mark = draw(st.sampled_from([4, 7, 10])), draw(st.sampled_from(["", "?", "~", "%"]))
        return days.iso(day)[:length] + mark

    first = draw(st.integers(days.day_number(1000), days.day_number(2050)))
    if draw(st.booleans()):
        return one(first)
    return f"{one(first)}/{one(first + draw(st.integers(400, 20_000)))}"


@settings(max_examples=80)
@given(_edtf() | st.sampled_from(["201X", "20XX", "1985-04-XX", "-1985", "[1667,1670..1672]"]))
def test_agrees_with_the_edtf_library(text):
    from edtf import parse_edtf

    oracle = parse_edtf(text)
    ends = [days.day_number(*end[:3]) for end in (oracle.lower_strict(), oracle.upper_strict())]
    assert read_date(text) == (*ends, any(mark in text for mark in "?~%"))
