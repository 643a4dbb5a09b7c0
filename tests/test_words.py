"""The wording that all messages share."""

import pytest

import transitplan as tp
from transitplan.errors import Problem, warn
from transitplan.words import count, did_you_mean, html_table, name_key, quoted, some


@pytest.mark.parametrize(("length", "shown"), [(60, "x" * 60), (61, "x" * 57 + "...")])
def test_a_long_text_is_cut_to_60_characters(length, shown):
    assert quoted("x" * length) == f"'{shown}'"


@pytest.mark.parametrize(("names", "words"), [("abc", "a, b, c"), ("abcde", "a, b, c and 2 more")])
def test_three_names_are_listed_and_the_rest_counted(names, words):
    assert some(list(names)) == words


@pytest.mark.parametrize(("number", "words"), [(0, "0 nights"), (1, "1 night"), (1200, "1,200 nights")])
def test_counts(number, words):
    assert count(number, "night") == words


@pytest.mark.parametrize(("word", "fix"), [("nigths", "Did you mean 'nights'?"), ("sigma", "No.")])
def test_only_the_nearest_spelling_is_offered(word, fix):
    assert did_you_mean(word, ["nights", "night_s2", "site"], "No.") == fix


def test_wide_letters_and_dashes_make_no_other_name():
    assert name_key("ＷＡＳＰ–12 B") == "wasp12b"


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (Problem("bad", "Mend it.", "t.yaml", 3, "A b"), "t.yaml, line 3: A b: bad. Mend it."),
        (Problem("which?", file="t.yaml"), "t.yaml: which?"),
    ],
)
def test_a_problem_says_where_what_and_how_to_mend_it(problem, words):
    assert str(problem) == words


def test_a_flood_of_problems_is_cut_off():
    lines = str(tp.InputError([Problem("bad")] * 203)).splitlines()
    assert lines == ["bad."] * 200 + ["... and 3 more problems."]


def test_a_notebooks_table_has_a_heading_only_if_one_is_given():
    assert ">Name</th>" in html_table("Title", [["A b"]], ["Name"])
    assert "<thead>" not in html_table("Title", [["A b"]])


def test_a_warning_points_at_its_caller_and_has_keywords_in_every_detail():
    with pytest.warns(tp.TransitplanWarning) as caught:
        warn("two rows", ["one is fine", "one needs --force"])
    assert caught[0].filename == __file__
    assert caught[0].message.details == ["one is fine", "one needs force=True"]
