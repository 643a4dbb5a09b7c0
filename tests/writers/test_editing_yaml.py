"""A target is changed inside a user's file, and every other byte stays."""

import json
from dataclasses import replace

import pytest
import yaml

import transitplan as tp
from transitplan.writers.targets_file import edit_targets, own_targets, paste_target

BLOCK = """\
# Mine
targets:
  - name: A b   # the first
    ra: 06:30:00
    dec: 10
    depth: 14 ppt  # roughly
    priority: 2
    ephemeris:
      epoch: 2459000.5
      period: 3.0  # days
      time_system: BJD_TDB
      form: central
  # more to come
"""
FLOW = "targets: [{name: A b, ra: 97.5, dec: 10, priority: 2, ephemeris: {epoch: 2459000.5, period: 3.0}}]  # mine\n"
LONE = "# Mine\nname: A b\nra: 97.5\ndec: 10\nephemeris: {epoch: 2459000.5, period: 3.0}\n"
JSON = json.dumps({"targets": [{"name": "A b", "ra": 97.5, "dec": 10, "ephemeris": {"epoch": 2459000.5, "period": 3}}]})


@pytest.fixture
def edited(write):
    def call(text, **changes):
        file = write("t.yaml", text)
        edit_targets(file, [replace(own_targets(file)[0], **changes)])
        return file.read_bytes().decode() if isinstance(text, str) else file.read_bytes()

    return call


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"priority": 1}, "priority: 2", "priority: 1"),
        ({"magnitude": 11.5}, "    ephemeris:", "    magnitude: 11.5\n    ephemeris:"),
        ({"depth_ppt": None}, "depth: 14 ppt  # roughly", "# roughly"),
        (
            {"not_seen": ((2459000.5, 2459000.75),)},
            "central\n",
            'central\n    not_seen:\n      - "2020-05-31T00:00Z to 2020-05-31T06:00Z"\n',
        ),
    ],
)
def test_one_key_of_a_block_changes(edited, changes, old, new):
    assert edited(BLOCK, **changes) == BLOCK.replace(old, new)


def test_a_key_of_the_ephemeris_goes_with_its_line(edited):
    text = BLOCK.replace("      form:", "      n_transits: 9\n      form:")
    assert edited(text, ephemeris=tp.Ephemeris(2459000.5, 3.5, form="central")) == BLOCK.replace("3.0 ", "3.5 ")


@pytest.mark.parametrize("text", [BLOCK, FLOW, LONE, JSON])
def test_a_target_is_added_after_the_others(edited, tmp_path, text):
    result = edited(text, name="New b")
    assert [one.name for one in tp.read_targets(tmp_path / "t.yaml")] == ["A b", "New b"]
    assert result.count("#") == text.count("#")
    assert len(list(tmp_path.iterdir())) == 1  # no copy was needed


def test_json_stays_json(edited):
    assert json.loads(edited(JSON, magnitude=11.5))["targets"][0]["magnitude"] == 11.5


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8-sig", "\r\n"), ("utf-16", "\n"), ("cp1252", "\r\n")])
def test_the_encoding_and_the_line_ends_stay(edited, encoding, newline):
    text = BLOCK.replace("Mine", "Mías").replace("\n", newline)
    assert edited(text.encode(encoding), priority=1) == text.replace("priority: 2", "priority: 1").encode(encoding)


def test_a_shared_ephemeris_changes_for_one_target_alone(edited, tmp_path):
    text = "targets:\n- {name: A b, ra: 97.5, dec: 10, ephemeris: &e {epoch: 2459000.5, period: 3.0}}  # one\n"
    text += "- {name: B b, ra: 90.5, dec: 20, ephemeris: *e}  # two\n"
    result = edited(text, ephemeris=tp.Ephemeris(2459000.5, 3.5))
    assert [one.ephemeris.period for one in tp.read_targets(tmp_path / "t.yaml")] == [3.5, 3.0]
    assert result.endswith("# two\n")


def test_a_file_of_comments_alone_keeps_them(write):
    file = write("t.yaml", "# To fill\n")
    edit_targets(file, own_targets(write("other.yaml", LONE)))
    assert file.read_text(encoding="utf-8").startswith("# To fill\ntargets:\n  - name: A b\n")


@pytest.mark.parametrize(("name", "text"), [("t.csv", ""), ("t.txt", "name,ra,dec,epoch,period\nA,1,2,2459000,3\n")])
def test_a_table_is_not_edited(write, name, text):
    with pytest.raises(tp.InputError, match="only a targets file"):
        own_targets(write(name, text))


def test_a_table_with_no_comment_and_no_last_line_end_is_not_edited(write):
    with pytest.raises(tp.InputError, match="only a targets file"):
        own_targets(write("t.txt", "name,ra,dec,epoch,period\nA,1,2,2459000,3"))


def test_a_target_is_written_with_only_the_keys_that_it_has(tmp_path):
    tp.write_targets([tp.Target("A b", 10, 20, tp.Ephemeris(2459000.5, 3))], tmp_path / "t.yaml")
    [written] = yaml.safe_load((tmp_path / "t.yaml").read_text(encoding="utf-8"))["targets"]
    assert list(written) == ["name", "ra", "dec", "ephemeris"]


A, B, C = (f"- {{name: {name} b, ra: 1, dec: 2, ephemeris: {{epoch: 2459000.5, period: 72 h}}}}\n" for name in "ABC")


@pytest.mark.parametrize(
    ("now", "then"),
    [(f"{A}# Faint\n{C}", f"{A}# Faint\n{B}{C}"), (A + C, A + C + B)],
    ids=["under its comment", "at the end"],
)
def test_a_target_that_was_cut_goes_back_in_its_own_words(write, now, then):
    [target] = own_targets(write("b.yaml", B))
    file = write("t.yaml", now)
    paste_target(file, target, B, f"# Mine\n{A}# Faint\n{B}{C}")
    assert file.read_text(encoding="utf-8") == then


@pytest.mark.parametrize("words", ["", B + C], ids=["not the target", "more than the target"])
def test_words_that_do_not_give_just_the_target_are_not_put_back(write, words):
    [target] = own_targets(write("b.yaml", B))
    file = write("t.yaml", A)
    paste_target(file, target, words or "# gone\n", A + words)
    assert [one.name for one in own_targets(file)] == ["A b", "B b"]


def test_a_file_that_is_missing_or_has_only_comments_has_no_targets_yet(write, tmp_path):
    assert own_targets(tmp_path / "new.yaml") == []
    assert own_targets(write("t.txt", "# name,ra,dec\n\n")) == []
