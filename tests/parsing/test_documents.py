"""The limits on YAML and JSON."""

import pytest

import transitplan as tp
from transitplan.parsing import documents

BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n" for i in range(1, 60))


MERGES = "targets:\n- &a0 {name: x}\n" + "".join(f"- &a{i} {{<<: *a{i - 1}}}\n" for i in range(1, 600))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[" * 200_000, "nested"),
        ('{"a":' * 200_000, "nested"),
        (BOMB, "aliases"),
        (MERGES, "nested"),
        ("a: &a [*a]", "anchor"),
        ("", "no targets"),
        ("targets:\n\t- a", "tabs"),
    ],
    ids=lambda value: value[:8],
)
def test_limits(cli, write, text, words):
    result = cli("windows", write("t.yaml", text))
    assert result.status == 2
    assert words in result.err


def test_a_huge_file_is_refused_unread(cli, tmp_path):
    with (tmp_path / "t.csv").open("wb") as file:
        file.truncate(300 * 2**20)
    assert "limit of 256 MB" in cli("windows t.csv").err


def test_aliases_may_stand_for_a_million_values():
    """The list counts as 1,000 values, with itself."""
    anchored = f"- &a [{'x,' * 999}]\n"
    assert len(documents.parse(anchored + "- *a\n" * 1000, "t").items) == 1001
    with pytest.raises(tp.InputError, match="line 1002: aliases expand to more than the limit of 1,000,000 values"):
        documents.parse(anchored + "- *a\n" * 1001, "t")


def test_a_huge_document_is_refused_unparsed():
    with pytest.raises(tp.InputError, match="limit of 64 MB for YAML and JSON"):
        documents.parse("[" * (64 * 2**20 + 1), "t")


@pytest.mark.parametrize(
    ("text", "line"),
    [("\na: \x7f\n", 2), ("a: 1\nb:\n  - 2\n  - 3\n  c: 4\n", 5), ("a: 1\nb: [2,\n3,\n4\nc: 5\n", 2)],
    ids=["after an empty line", "a key among a list", "an open bracket"],
)
def test_a_mistake_is_reported_where_it_was_made(text, line):
    with pytest.raises(tp.InputError) as refusal:
        documents.parse(text, "t")
    assert refusal.value.problems[0].line == line
