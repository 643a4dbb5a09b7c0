"""The limits on YAML and JSON."""

import pytest
from helpers import EXAMPLE
from hypothesis import example, given, settings
from hypothesis import strategies as st

import transitplan as tp
from transitplan.api.targets import targets_text
from transitplan.parsing import documents
from transitplan.parsing.simple_yaml import simple_tree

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
    assert (result.status, words in result.err) == (2, True)


def test_a_huge_file_is_refused_unread(cli, tmp_path):
    with (tmp_path / "t.csv").open("wb") as file:
        file.truncate(300 * 2**20)
    assert "limit of 256 MB" in cli("windows t.csv").err


def maybe(strategy):
    return st.none() | strategy


NAMES = st.text(min_size=1, max_size=30).map(lambda text: " ".join(text.split())).filter(bool)


TARGETS = st.builds(
    tp.Target,
    name=NAMES,
    ra_deg=st.floats(0, 360, exclude_max=True),
    dec_deg=st.floats(-90, 90),
    ephemeris=st.builds(
        tp.Ephemeris,
        epoch=st.floats(2.4e6, 2.5e6),
        period=st.floats(1, 50),
        epoch_error=maybe(st.floats(0, 1)),
        period_error=maybe(st.floats(0, 0.1)),
        cycle=st.integers(-9999, 9999),
        form=st.sampled_from(["first", "central", "unknown"]),
        n_transits=maybe(st.integers(2, 500)),
        time_system=st.sampled_from(["BJD_TDB", "BJD", "JD"]),
    ),
    duration_days=maybe(st.floats(1e-4, 0.9)),
    depth_ppt=maybe(st.floats(0, 1000)),
    magnitude=maybe(st.floats(-2, 25)),
    priority=st.integers(1, 5),
    aliases=st.lists(NAMES, max_size=2).map(tuple),
    notes=maybe(st.text().filter(str.strip)),
    ttv_days=maybe(st.floats(0, 1)),
    eccentricity=maybe(st.floats(0, 0.99)),
    omega_deg=maybe(st.floats(0, 360)),
    max_visits=maybe(st.integers(0, 9)),
)


def shape(node):
    return node.line, node.is_mapping, node.value if node.is_scalar else (node.is_flow, list(map(shape, node.value)))


LINES = st.builds(
    "{}{}{}{}".format,
    st.sampled_from(["", "", "  ", "  ", "    ", " ", "- ", "  - "]),
    st.sampled_from(["a:", "b:", "c: ", "c: ", "null: ", ""]),
    st.sampled_from(["", "", "1.5 h", '[x, "y, z"]', "null", "-00:40"]) | st.text('a1 -:#"[],.&%é', max_size=5),
    st.sampled_from(["", "", " ", " # note", "#x"]),
)


@settings(max_examples=1500)
@given(st.lists(LINES, max_size=5).map("\n".join) | TARGETS.map(lambda target: targets_text([target])))
@example(EXAMPLE)
def test_the_short_cut_equals_libyaml(text):
    quick = simple_tree(text)
    assert quick or text != EXAMPLE
    assert quick is None or shape(quick) == shape(documents.parse(text, "t", marked=True))
