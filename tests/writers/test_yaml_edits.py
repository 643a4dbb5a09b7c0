"""The very text that is left when one key or one entry of a user's YAML is changed."""

import pytest

from transitplan.sky.site import Horizon
from transitplan.writers.site_file import with_site_changes
from transitplan.writers.yaml_text import YamlText, entry_span, marked, with_key, write_text


@pytest.mark.parametrize(
    ("text", "value", "edited"),
    [
        ("a: 1  # mine\nb: 2\n", "3", "a: 3  # mine\nb: 2\n"),
        ("a: 1  # mine\nb: 2\n", None, "# mine\nb: 2\n"),
        ("b: 2\na: 1\nc: 3\n", None, "b: 2\nc: 3\n"),
        ("b: 2\na: 1", None, "b: 2\n"),
        ("\na: 1\nb: 2\n", None, "\nb: 2\n"),
        ("b: 2\n", None, "b: 2\n"),
        ("b: 2  # mine", "3", "b: 2  # mine\na: 3"),
        ("b:\n  c: 2\n# end\n", "3", "b:\n  c: 2\na: 3\n# end\n"),
        ("b: |\n  words\n\n", "3", "b: |\n  words\na: 3\n\n"),
        ("b: |\n  words", "3", "b: |\n  words\na: 3"),
        ("  b: 2\n", ["3", "4"], "  b: 2\n  a:\n    - 3\n    - 4\n"),
        ("a: [1]  # mine\n", ["3", "4"], "a: [3, 4]  # mine\n"),
        ("a: 1\n", {"x": "3"}, "a:\n  x: 3\n"),
        ("b: 2\na:\n  - 1  # tree\n  - 2  # wall\nc: 3\n", ["3"], "b: 2\n# tree\n# wall\na:\n  - 3\nc: 3\n"),
        ('{"b": 2}\n', {"x": "3"}, '{"b": 2, "a": {"x": 3}}\n'),
        ('{"a": 1, "b": 2}', None, '{"a": null, "b": 2}'),
        ('{"b": 2}', "β Pic", '{"b": 2, "a": "β Pic"}'),
    ],
)
def test_one_key_is_set_or_taken_away(text, value, edited):
    assert with_key(YamlText(text), marked(text, "t.yaml"), "a", value) == edited


@pytest.mark.parametrize(
    ("text", "index", "left"),
    [
        ("a: [1, 2, 3]", 0, "a: [2, 3]"),
        ("a: [1, 2, 3]", 1, "a: [1, 3]"),
        ("a: [1, 2, 3]", 2, "a: [1, 2]"),
        ("a: [1, 2]", 0, "a: [2]"),
        ("a: [1]", 0, "a: []"),
        ("a:\n- 1\n- 2  # gone\n- 3\n", 1, "a:\n- 1\n- 3\n"),
        ("a:\n  - 1\n  -\n    x: -2\n    y: 3", 1, "a:\n  - 1\n"),
    ],
)
def test_one_entry_is_cut_from_a_list(text, index, left):
    start, end = entry_span(YamlText(text), marked(text, "t.yaml").get("a"), index)
    assert text[:start] + text[end:] == left


def test_edits_may_come_in_any_order_and_may_overlap():
    assert YamlText("0123456789").edited([(8, 9, "x"), (1, 6, ""), (2, 3, ""), (0, 0, "y")]) == "y067x9"


def test_what_is_added_at_one_place_keeps_its_order():
    assert YamlText("01").edited([(1, 1, "b"), (1, 1, "a")]) == "0ba1"


@pytest.mark.parametrize(
    ("before", "text", "after"),
    [
        (b"a: Jos\xe9\r\n", "a: José\nb: 1\n", b"a: Jos\xe9\r\nb: 1\r\n"),
        (b"a: Jos\xe9\n", "a: José β\n", "a: José β\n".encode()),
        (b"\xef\xbb\xbfa: 1\r", "a: β\n", "\ufeffa: β\r".encode()),
    ],
)
def test_a_file_keeps_its_encoding_if_that_can_hold_the_new_text(write, before, text, after):
    path = write("t.yaml", before)
    write_text(path, text)
    assert path.read_bytes() == after


@pytest.mark.parametrize(
    ("text", "place", "given", "edited"),
    [
        ("# mine\n", ("", "latitude"), "-28.30", "# mine\nlatitude: -28.30\n"),
        ("# mine\n", ("", "name"), "", "# mine\n"),
        ("a: 1\n", ("telescope", "filter"), "", "a: 1\n"),
        ("a: 1\n", ("telescope", "filter"), "R", "a: 1\ntelescope:\n  filter: R\n"),
        ("telescope: {}\n", ("telescope", "filter"), "R", "telescope:\n  filter: R\n"),
        ("a: 1\n", ("", "horizon"), Horizon(((0, 5), (90, 12.25))), "a: 1\nhorizon:\n  - [0, 5]\n  - [90, 12.25]\n"),
    ],
)
def test_a_key_of_a_site_goes_into_its_section(text, place, given, edited):
    assert with_site_changes(text, "site.yaml", {place: given}) == edited
