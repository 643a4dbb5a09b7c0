"""A plan is indexed as its table is, and can be pickled with all that it gives."""

import copy
import csv
import json
import pickle
import re
import subprocess
import sys

import numpy as np
import pandas
import pytest
from astroplan import AirmassConstraint
from astropy.table import Table
from astropy.time import Time
from astropy.utils.masked import Masked
from helpers import ROOT

import transitplan as tp
from transitplan.api import picking

pytestmark = pytest.mark.filterwarnings("ignore::transitplan.TransitplanWarning")
CASES = ROOT / "tests/data/cases"
# One transit each, about 72 min apart in the order of their names. Only C's has no duration.
DEPTHS = {"A": 10, "B": 40, "C": 5, "D": 30, "E": 50}


@pytest.fixture(scope="module")
def plan():
    targets = [
        tp.Target(
            name, 100, 28, tp.Ephemeris(2461411.42 + 0.05 * i, 9, 1e-5, 1e-7), None if name == "C" else 0.02, depth
        )
        for i, (name, depth) in enumerate(DEPTHS.items())
    ]
    return tp.find_events(targets, "teide", start="2027-01-05", nights=1, baseline="5min", exposure="60s")


@pytest.fixture
def deepest(plan):
    return plan[np.argsort(-plan["depth_ppt"])][:3]


def names(events):
    return "".join(row["target"] for row in events)


def reloaded(thing):
    return pickle.loads(pickle.dumps(thing))


@pytest.mark.parametrize(
    ("index", "expected"),
    [
        (slice(None), "ABCDE"),
        (slice(None, None, -2), "ECA"),
        ([3, 0, -1], "DAE"),
        ((3, 0), "DA"),
        ([1, 1, 0], "BBA"),
        (range(4, 1, -1), "EDC"),
        (np.array([2, 1], dtype=np.uint8), "CB"),
        (pandas.Series([4, 0]), "EA"),
        (pandas.Index([4, 0]), "EA"),
        ([False, True, False, True, False], "BD"),
        (np.where([False, True, False, True, False]), "BD"),
        (np.ma.array([True] * 5, mask=[0, 1, 1, 0, 0]), "ADE"),
        (Masked(np.ones(5, dtype=bool), [0, 1, 1, 0, 0]), "ADE"),
        (np.ma.array([4, 3, 2], mask=[0, 1, 0]), "EC"),
        (Masked(np.array([4, 3, 2]), [0, 1, 0]), "EC"),
        ([], ""),
    ],
)
def test_an_index_picks_in_its_own_order(plan, index, expected):
    assert names(plan[index]) == expected
    assert len(plan[index]) == len(expected)
    assert isinstance(plan[index], tp.Plan)


def test_a_second_index_counts_in_the_order_of_the_first(deepest):
    assert names(deepest) == "EBD"
    assert deepest[0]["target"] == "E"
    assert deepest[np.array(-1)]["target"] == "D"
    assert list(deepest["depth_ppt"]) == [50, 40, 30]
    assert names(deepest[[True, False, True]]) == "ED"
    assert names(deepest[[2, 0]]) == "DE"
    assert names(reversed(deepest)) == "DBE"
    assert names(deepest[["target", "snr"]]) == "EBD"
    assert deepest["target", "snr"].colnames == ["target", "snr"]


@pytest.mark.parametrize("index", [5, [5], [True, False], [0.5], [[0, 1]]])
def test_an_index_that_does_not_fit(plan, index):
    with pytest.raises(IndexError):
        plan[index]


def test_rows_are_known_by_what_they_say(plan, deepest):
    table = plan.to_table()
    table.sort("depth_ppt")
    assert names(plan[sorted(plan, key=lambda row: row["depth_ppt"])]) == "CADBE"
    assert names(plan[list(table)[:2]]) == "CA"
    assert names(plan[table[:2]]) == "CA"
    assert names(plan[list(deepest)]) == "EBD"
    assert names(plan[list(deepest.schedule())]) == "BDE"


def test_rows_of_one_search_are_told_apart():
    search = tp.find_events(
        tp.Target("A", 100, 28, tp.Ephemeris(2461412.5, 30, 1.0, 1e-7), 0.1, 10),
        "teide",
        start="2027-01-05",
        nights=3,
        require="chance",
    )
    assert len(set(search["mid_bjd_tdb"])) < len(search)
    backwards = search[search.to_table()[::-1]]
    assert list(backwards["observe_start_utc"].isot) == sorted(search["observe_start_utc"].isot, reverse=True)


def test_rows_that_are_not_of_the_plan(plan, deepest):
    with pytest.raises(tp.InputError, match="event of A is not in the plan"):
        deepest[[plan[0]]]
    with pytest.raises(tp.InputError, match="Keep the columns"):
        plan[plan["target", "snr"]]


def test_sorting_a_column_leaves_the_rows_whole(plan):
    plan["depth_ppt"].sort()
    assert plan[0]["depth_ppt"] == 10


def test_data_files_keep_the_order(deepest, tmp_path):
    for kind in ("csv", "json", "ecsv"):
        deepest.write(tmp_path / f"a.{kind}")
    assert names(csv.DictReader((tmp_path / "a.csv").read_text(encoding="utf-8").splitlines())) == "EBD"
    assert names(json.loads((tmp_path / "a.json").read_bytes())["events"]) == "EBD"
    assert names(Table.read(tmp_path / "a.ecsv")) == "EBD"


def test_blocks_and_a_notebook_keep_the_order(deepest):
    assert [block.target.name for block in deepest.to_blocks()] == ["E", "B", "D"]
    assert re.findall(r">([A-E])<", deepest._repr_html_()) == ["E", "B", "D"]


def test_the_printed_nights_say_that_they_are_in_time_order(plan, deepest):
    assert re.findall(r"(?m)^([A-E]) .*\d\d:\d\d", str(deepest)) == ["B", "D", "E"]
    assert "Shown night by night" in str(deepest)
    assert "Shown night by night" not in str(plan[1:])


def test_a_calendar_and_a_schedule_have_each_event_once(plan, tmp_path):
    repeated = plan[[4, 1, 4]]
    repeated.write(tmp_path / "a.ics")
    assert (tmp_path / "a.ics").read_bytes().count(b"BEGIN:VEVENT") == 2
    assert names(repeated.schedule()) == "BE"


def test_a_reversed_schedule_is_still_run_forwards(deepest, tmp_path):
    backwards = deepest.schedule()[::-1]
    backwards.write(tmp_path, "acp")
    files = sorted(tmp_path.rglob("*.txt"))
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    assert re.findall(r"(?m)^([A-E])\t", text) == ["B", "D", "E"]
    assert [block.target.name for block in backwards.to_schedule().observing_blocks] == ["B", "D", "E"]


@pytest.mark.parametrize("duplicate", [reloaded, copy.deepcopy])
def test_a_plan_is_pickled_after_a_column_was_read(deepest, duplicate):
    deepest["mid_utc"]
    again = duplicate(deepest)
    assert names(again) == "EBD"
    assert str(again) == str(deepest)
    assert names(again.schedule()) == "BDE"


def test_a_pickled_schedule_can_feed_a_calendar(deepest, tmp_path):
    schedule = deepest.schedule()
    schedule["value"]
    feed = tmp_path / "feed.ics"
    tp.update_feed(schedule, feed, now="2027-01-01")
    assert tp.update_feed(reloaded(schedule), feed, now="2027-01-01")[feed]["unchanged"] == 3


def test_unknown_times_stay_masked_in_a_pickle(plan):
    unknown = [False, False, True, False, False]
    assert list(reloaded(plan.to_table())["ingress_utc"].mask) == unknown
    assert list(reloaded(plan["ingress_utc"]).mask) == unknown
    assert [bool(row["ingress_utc"].mask) for row in reloaded(list(plan))] == unknown


def test_every_column_is_pickled(plan):
    for name in plan.to_table().colnames:
        assert repr(reloaded(plan[name])) == repr(plan[name])


def test_a_plan_with_astroplans_constraints_is_pickled():
    plan = tp.find_events(None, "teide", start="2027-01-05", nights=1, constraints=[AirmassConstraint(1.2)])
    assert str(reloaded(plan)) == str(plan)


def test_a_pickle_is_loaded_by_another_process(deepest):
    script = "import pickle, sys; plan, row = pickle.load(sys.stdin.buffer); print(*plan['target'], row['target'])"
    content = pickle.dumps((deepest, deepest[1]))
    done = subprocess.run([sys.executable, "-c", script], input=content, capture_output=True, check=True)
    assert done.stdout.split() == [b"E", b"B", b"D", b"B"]


@pytest.mark.parametrize("file", ["aliases.yaml", "six_flagged.yaml"])
def test_a_target_is_pickled_after_it_was_planned(file):
    targets = tp.read_targets(CASES / "forecasts" / file)
    plan = tp.find_events(targets, start="2027-01-05", nights=30)
    assert reloaded(targets) == targets
    assert reloaded(targets[0]).sigma(100) == targets[0].sigma(100)
    assert str(reloaded(plan)) == str(plan)


def test_a_fit_is_pickled_after_it_was_shown():
    [fit] = tp.fit_timings(CASES / "timings/05_decay_all.csv")
    shown = fit._repr_html_()
    assert reloaded(fit)._repr_html_() == shown


def test_a_list_is_of_names_or_of_rows_only_if_all_of_it_is():
    table = Table({"target": ["A b"]})
    assert not picking.are_column_names(["target", 0])
    assert not picking.are_rows([table[0], 0])


def test_rows_of_the_plan_and_of_a_copy_may_be_mixed():
    """A b has two intervals of one event, which only their starts tell apart."""
    table = Table({"target": ["A b", "A b", "B b"], "site": ["S"] * 3, "kind": ["primary"] * 3, "mid_bjd_tdb": [5] * 3})
    table["observe_start_utc"] = Time(["2027-01-05", "2027-01-06", "2027-01-07"])
    backwards = table[::-1]
    assert picking.positions_of_rows([table[0], backwards[0], backwards[1]], table).tolist() == [0, 2, 1]
    assert picking.positions_of_rows(backwards, table).tolist() == [2, 1, 0]

    del backwards["observe_start_utc"]
    assert picking.positions_of_rows([backwards[0]], table).tolist() == [2]
