"""The columns that a notebook shows, and the layout of the data files."""

import json
import re
from dataclasses import replace

import pytest
from sample_night import SAMPLE, plan_of, written

from transitplan.writers import data

# Its secondary eclipse comes when the sample's transit does.
ECLIPSED = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch - 4.85), eccentricity=0.0)


def in_a_notebook(plan):
    page = plan._repr_html_()
    header = re.findall(r"<th [^>]*>(.*?)</th>", page)
    rows = [re.findall(r"<td [^>]*>(.*?)</td>", row) for row in re.findall(r"<tr><td.*?</tr>", page)]
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_notebook_has_only_the_columns_that_were_asked_for():
    [row] = in_a_notebook(plan_of())
    assert list(row) == ["", "Target", "Mid-time", "σ", "Observe", "Chance", "Depth", "Flags"]


def test_a_notebook_tells_sites_kinds_and_phases_apart():
    rows = in_a_notebook(plan_of(ECLIPSED, ["teide", "orm"], events="secondary,0.49-0.51", velocities=True))
    assert len({row["Site"] for row in rows}) == 2
    assert {row["Target"]: row["Phases"] for row in rows} == {
        "Sample b (secondary)": "",
        "Sample b (phase 0.49-0.51)": "0.490–0.510",
    }
    assert rows[0]["Velocities"].startswith("barycentric +")


def test_csv_guards_against_formulas_and_ecsv_keeps_the_name(tmp_path):
    plan = plan_of(replace(SAMPLE, name="=1+1"))
    header, row = written(plan, tmp_path / "e.csv").splitlines()
    assert row.startswith("'=1+1,")
    assert row.count(",") == header.count(",")
    assert "\n=1+1," in written(plan, tmp_path / "e.ecsv")


def test_json_has_an_event_to_a_line(tmp_path):
    _, line, _ = written(plan_of(), tmp_path / "e.json").splitlines()
    assert json.loads(line)["target"] == "Sample b"


def test_a_number_that_json_cannot_hold_is_never_written():
    with pytest.raises(ValueError, match="JSON"):
        data.small_json(fits=[float("nan")])
