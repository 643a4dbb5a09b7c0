"""The lines of a calendar, by RFC 5545."""

import pytest

import transitplan as tp
from transitplan.parsing.content_lines import folded, parse, text_line


@pytest.mark.parametrize(("line", "lengths"), [("x" * 75, [75]), ("x" * 76, [75, 2]), ("x" * 74 + "σ", [74, 3])])
def test_a_line_is_folded_at_75_bytes_between_characters(line, lengths):
    assert list(map(len, folded(line).splitlines())) == lengths


def test_text_is_escaped_and_comes_back():
    line = text_line("SUMMARY", "a;b,c\\d\ne")
    assert line.raw == b"SUMMARY:a\\;b\\,c\\\\d\\ne\r\n"
    assert line.text == "a;b,c\\d\ne"


@pytest.mark.parametrize(
    ("line", "kept"),
    [
        (b"N:a\xcf\r\n \x83b", "N:aσb"),
        (b"N:a\xcf\r\n \x83\r\n b", "N:aσb"),
        ("N:a\r\n σb".encode(), "N:a\r\n σb"),
        ("N:aσ\r\n\tb".encode(), "N:aσ\r\n\tb"),
    ],
)
def test_only_a_fold_inside_a_character_is_moved(line, kept):
    part = parse(b"BEGIN:A\r\n%s\r\nEND:A\r\n" % line, "f")
    assert part.text("N") == "aσb"
    assert part.get("N").raw.decode() == f"{kept}\r\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("BEGIN:A\n\nno name\nEND:A", "line 3: .*no line of a calendar"),
        ("BEGIN:A\nEND:B", "line 2: .*ends what has not begun"),
        ("END:A", "line 1: .*ends what has not begun"),
        ("BEGIN:A\nN:1", "line 2: the feed is cut short"),
        ("BEGIN:A\nEND:A\nBEGIN:A\nEND:A", "line 4: the feed is cut short"),
        ("BEGIN:A\nEND:A\nN:1", "line 3: the feed is cut short"),
        ("", "line 1: the feed is cut short"),
    ],
)
def test_damage_is_reported_with_its_line(text, words):
    with pytest.raises(tp.InputError, match=words):
        parse(text.encode(), "f")
