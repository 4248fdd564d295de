import pytest

from catalogue.cleaning.keying import METHODS, clusters
from catalogue.search.terms import ValueCount


def clustered(method, *texts):
    values = [ValueCount(text, text, count) for count, text in enumerate(texts, 1)]
    return [[value.label for value in cluster] for cluster in clusters(values, method)]


@pytest.mark.parametrize(
    ("method", "texts"),
    [
        ("words", ["Turner, J.M.W.", "J. M. W. Turner", "JMW Turner", "turner j m w "]),
        ("words", ["Chalk & ink on paper", "Ink and chalk on paper"]),
        ("words", ["Θεοτοκόπουλος, Δομήνικος", "ΔΟΜΗΝΙΚΟΣ ΘΕΟΤΟΚΟΠΟΥΛΟΣ"]),
        ("letters", ["Glen Coe", "Glencoe", "glen-coe\r\n"]),
        ("letters", ["Film, 16 mm", "Film,16mm"]),
        ("endings", ["Watercolours", "watercolor", "the water-colour"]),
        ("endings", ["Galleries", "gallery"]),
        ("endings", ["Glass", "glasses"]),
        ("names", ["Turner, JMW", "Joseph Mallord William Turner", "J.M.W. Turner (1775–1851)"]),
        ("names", ["Reynolds, Joshua, 1723-1792", "Sir Joshua Reynolds"]),
    ],
)
def test_variants_meet_with_the_commonest_first(method, texts):
    assert clustered(method, *texts) == [texts[::-1]]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    "texts",
    [
        ["Oil on paper on canvas", "Oil on canvas on paper"],
        ["J. M. Smith", "M. J. Smith"],
        ["John Nash", "Joseph Nash", "J. Nash"],
        ["John Smith (1652–1743)", "John Smith (1749–1831)"],
        ["British School 17th century", "British School 18th century"],
        ["Bennett, James", "Bennett, James (Jnr)"],
        ["Ink wash on paper", "Ink and wash on paper"],
        ["1830", "?1830", "-1830", "18 30"],
        ["1.5 x 2", "15 x 2", "2 x 15", "1-5 x 2"],
        ["C", "C++", "C#"],
        ["日本", "本日"],
        ["?", "—", ""],
    ],
)
def test_different_things_stay_apart(method, texts):
    assert clustered(method, *texts) == []
