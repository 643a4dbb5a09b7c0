"""Storing fits in targets files."""

import json
import re
from functools import cache

import numpy as np
import pytest
import yaml
from helpers import EPOCH, EXAMPLE, GAPPY, table, timings

import transitplan as tp

MINE = (
    "# My targets, café\n" + EXAMPLE.replace("120", "120  # Table 2").replace("5.5e-8", "5.5e-8  # formal")
    + "\n  # the next one\n  - {name: Other b, ra: 1, dec: 2, ephemeris: {epoch: 2459000.5, period: 3}}  # flow\n"
)  # fmt: skip


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_update_keeps_everything_else(fit, write, encoding, newline):
    file = write("t.yaml", MINE.replace("\n", newline).encode(encoding))
    cycles, times, errors = timings(GAPPY + 2000)
    result = fit(table(cycles - 2000, times, errors), "--update t.yaml --name exampleb")
    text = file.read_bytes().decode(encoding).replace(newline, "\n")
    assert text.startswith(MINE[: MINE.index("      form")])
    assert text.endswith(MINE[MINE.index("\n\n") :])
    assert "# Table 2" in text
    assert "# formal" in text
    assert "n_transits" not in text
    stored = tp.read_targets(file)[0].ephemeris
    assert stored.epoch == result["epoch"]
    assert stored.period == result["period"]
    assert stored.form == "central"
    assert stored.time(0) == pytest.approx(EPOCH, abs=0.01)


def test_update_in_flow_style_and_its_refusals(cli, write):
    file = write("t.yaml", MINE)
    write("times.csv", "name,time,error\nOther b,2459000.5,1e-3\nOther b,2459006.5,1e-3\nNew b,2459000,1e-3\n")
    assert cli("fit times.csv --update t.yaml").status == 0
    assert tp.read_targets(file)[1].ephemeris.n_timings == 2
    assert file.read_text(encoding="utf-8").endswith("}}  # flow\n")
    shared = EXAMPLE.replace("ephemeris:", "ephemeris: &e") + "  - {name: Twin, ra: 1, dec: 2, ephemeris: *e}\n"
    write("t.yaml", shared), write("times.csv", table(*timings(GAPPY)))
    assert cli("fit times.csv --update t.yaml --name nobody").status == 2
    assert file.read_text(encoding="utf-8") == shared


@pytest.mark.parametrize("split", [7, 11])
def test_add_equals_a_refit(fit, write, cli, split):
    cycles, times, errors = timings(GAPPY, np.linspace(1e-4, 1e-3, 12))
    write("t.yaml", EXAMPLE)
    whole = fit(table(cycles, times, errors), "--errors formal")
    fit(table(cycles[:split], times[:split], errors[:split]), "--errors formal --update t.yaml")
    new = table(cycles[split:], times[split:], errors[split:], "time,error", "{1!r},{2!r}")
    calibrated = fit(new, "--targets t.yaml --add")
    added = fit(new, "--errors formal --update t.yaml --add")
    assert added["epoch"] == pytest.approx(whole["epoch"], abs=2e-9)
    for key in ("period", "epoch_error", "period_error", "covariance", "n_timings", "cycle"):
        assert added[key] == pytest.approx(whole[key], rel=1e-6 if key != "period" else 1e-11)
    assert calibrated["period_error"] > added["period_error"]
    assert "already has" in cli("fit times.csv --update t.yaml --add").err


def test_the_yaml_is_ready_for_windows(cli, write, events):
    write("t.yaml", EXAMPLE), write("times.csv", table(*timings(GAPPY)))
    assert cli("fit times.csv --targets t.yaml -o new.yaml").status == 0
    assert [event["cycle"] for event in events("new.yaml --start 2027-01-05")] == [
        e["cycle"] for e in events("t.yaml --start 2027-01-05")
    ]


ONE = "{name: A b, ra: 1, dec: 2, ephemeris: {epoch: 2459000.5 +/- 1e-3, period: 3 +/- 1e-5}}"
OTHER = "- " + ONE.replace("A b", "B").replace("s: {", "s: &e {")
BLOCK = "name: A b  # mine\nra: 1\ndec: 2\nephemeris:\n  epoch: 2459000.5(10)  # Table 1\n  period: 3.00000(1)\n"
ENTRY = "- " + BLOCK.replace("\n", "\n  ").rstrip(" ")
LAYOUTS = {
    "a lone target": BLOCK,
    "a lone target in a document": f"---\n{BLOCK}",
    "a lone target in flow": ONE,
    "a bare list": ENTRY,
    "a list at the margin": f"targets:\n{ENTRY}# the end",
    "no last line end": ENTRY.rstrip(),
    "flow": f"targets: [{ONE},]  # all",
    "json": json.dumps({"targets": [yaml.safe_load(ONE) | {"notes": "a, b", "aliases": ["B c"]}]}, indent=1),
    "upper case": ENTRY.replace("ephemeris", "Ephemeris").replace("epoch", "EPOCH"),
    "text at the end": ENTRY + "  notes: |\n    two\n    lines\n\n",
    "empty keys": ENTRY + "  prior:\n  timings: []\n",
    "null timings": ENTRY + "  timings:\n",
    "timings as blocks": ENTRY + "  timings:\n  - time: 2459030.5  # hazy\n    error: 1 min\n",
    "a shared ephemeris": ENTRY.replace("ephemeris:", "ephemeris: &e") + "- {name: B, ra: 1, dec: 2, ephemeris: *e}",
    "an alias": OTHER + "\n- {name: A b, ra: 1, dec: 2, ephemeris: *e}",
    "merged from": f"- &a {ONE}\n- <<: *a\n  name: B\n",
    "merged into": f"- &b {ONE.replace('A b', 'B')}\n- <<: *b\n  name: A b  # twin\n",
    "merged in the ephemeris": OTHER + "\n- name: A b\n  ra: 1\n  dec: 2\n  ephemeris:\n    <<: *e\n    cycle: 4\n",
    "a shared number": ENTRY.replace("period:", "period: &p")
    + "- {name: B, ra: 1, dec: 2, ephemeris: {epoch: 2459001, period: *p}}",
}  # fmt: skip


@cache
def fit_to(target, times, add):
    """Many layouts hold the same target, which need be fitted only once."""
    [fit] = tp.fit_timings({"BJD_TDB": times, "error (min)": [1] * len(times)}, targets=target, add=add)
    return fit


@pytest.fixture(scope="module")
def of_a_bundled_target():
    return fit_to(tp.read_targets(names="XO-5 b")[0], (2461349.5174,), add=True)


@pytest.mark.parametrize("first", ["added", "refitted"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_can_be_updated(write, tmp_path, of_a_bundled_target, layout, first):
    file = write("t.yaml", LAYOUTS[layout])
    others = [one for one in tp.read_targets(file) if one.name != "A b"]

    def store(*times, add):
        [target] = tp.read_targets(file, names="A b")
        assert tp.update_targets(file, [fit_to(target, times, add)], force=not add) == ["A b"]

    if first == "added":
        store(2459300.5, add=True)
    else:
        store(2459003.5, 2459300.5, add=False)
    store(2459600.5, add=True)
    assert tp.update_targets(file, [of_a_bundled_target]) == ["XO-5 b"]

    after = {one.name: one for one in tp.read_targets(file)}
    assert [one.time for one in after.pop("A b").timings][-2:] == [2459300.5, 2459600.5]
    assert len(after.pop("XO-5 b").timings) == 1
    assert list(after.values()) == others
    assert list(tmp_path.glob("*.bak")) == []
    comments = set(re.findall("#.*", LAYOUTS[layout])) - ({"# hazy"} if first == "refitted" else set())
    assert comments <= set(re.findall("#.*", file.read_text(encoding="utf-8")))
    assert layout != "json" or json.loads(file.read_text(encoding="utf-8"))
