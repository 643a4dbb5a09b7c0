"""Figures and sentences just where their form changes."""

import re
from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from helpers import ROOT, target_at
from icalendar import Calendar

import transitplan as tp
from transitplan.sky.clock import to_datetime, to_jd
from transitplan.writers import cells, findings, phrases
from transitplan.writers.calendar import ical

MIDNIGHT = to_jd(datetime(2027, 1, 5, tzinfo=UTC))


@pytest.mark.parametrize(
    ("hours", "step"), [(1, 0.25), (2, 0.5), (4, 1), (8, 2), (12, 3), (16, 4), (24, 6), (48, 12), (96, 12)]
)
def test_ticks_take_the_shortest_round_step_that_fits(hours, step):
    ticks = phrases.hour_ticks(MIDNIGHT + 0.01 / 24, MIDNIGHT + (hours - 0.01) / 24, UTC, 4)
    assert (np.array(ticks) - MIDNIGHT) * 24 == pytest.approx(np.arange(step, hours, step), abs=1e-6)


def test_ticks_are_round_in_their_own_zone():
    zone = ZoneInfo("Asia/Kathmandu")
    ticks = phrases.hour_ticks(MIDNIGHT + 7 / 86400, MIDNIGHT + 0.3, zone, 4)
    assert [f"{to_datetime(jd, zone):%H:%M:%S}" for jd in ticks] == ["06:00:00", "08:00:00", "10:00:00", "12:00:00"]


@pytest.mark.parametrize(
    ("seconds", "text"), [(29, "5 Jan 00:00 UTC"), (31, "5 Jan 00:01 UTC"), (-29, "5 Jan 00:00 UTC")]
)
def test_a_dated_time_is_rounded_to_the_minute(seconds, text):
    assert phrases.dated(MIDNIGHT + seconds / 86400, UTC) == text


@pytest.mark.parametrize(("probability", "ending"), [(0.996, "(100%)."), (0.994, "keep 1%."), (0.9, "keep 10%.")])
def test_what_the_ruled_out_aliases_keep_is_said_from_half_a_percent(probability, ending):
    assert phrases.aliases([(10.0, probability)]).endswith(ending)


def test_twelve_aliases_are_listed():
    text = phrases.aliases([(float(n), 1 / 14) for n in range(14)])
    assert text.count(" d (7%)") == 12
    assert "2 more" in text


@pytest.mark.parametrize(
    ("error", "text"),
    [
        (0.0123, "2.718 ± 0.012"),
        (0.5, "2.72 ± 0.50"),
        (250, "3 ± 250"),
        (1e-14, "2.718281828459 ± 0.000000000000"),
        (0, "2.7182818285 ± 0.0000000000"),
    ],
)
def test_a_value_is_written_to_the_second_digit_of_its_error(error, text):
    assert findings.with_error(np.e, error) == text


def lines_of(column):
    return cells.joined([column, "\n"], len(column)).decode().splitlines()


def test_a_column_of_numbers_carries_and_drops_what_is_needless():
    values = np.array([0.9996, -0.0004, -12345.678, 100, 0.0106, np.nan])
    assert lines_of(cells.numbers(values, 3, "null")) == ["1.0", "0.0", "-12345.678", "100.0", "0.011", "null"]


def test_the_smallest_negative_number_keeps_its_sign():
    assert lines_of(cells.numbers(np.array([-0.001, 0.5, 0.0]), 3, "")) == ["-0.001", "0.5", "0.0"]


def test_a_number_too_large_to_write_stops_at_a_billion_billion():
    assert lines_of(cells.numbers(np.array([np.inf, -1e30]), 0, "")) == [str(10**18), str(-(10**18))]


@pytest.mark.parametrize("days", [0, 1, 400])
def test_a_column_of_times_over_few_days_or_many(days):
    jd = MIDNIGHT + np.array([np.nan, days + 86399.999 / 86400, 45296.789 / 86400])
    last = np.datetime64("2027-01-05") + days
    assert lines_of(cells.times(jd, "null", '"')) == ["null", f'"{last}T23:59:59.999Z"', '"2027-01-05T12:34:56.789Z"']


def test_a_fresh_calendar_has_the_uids_that_a_release_gave(tmp_path):
    """Otherwise a calendar that is imported again would hold each event twice."""
    stored = ROOT / "tests/data/release_61fcd02"
    plan = tp.find_events(stored / "targets.yaml", stored / "site.yaml", start="2027-01-05", end="2027-01-25")
    plan.write(tmp_path / "new.ics")
    old, new = (
        set(re.findall("UID:.*", path.read_text("utf-8"))) for path in (stored / "feed.ics", tmp_path / "new.ics")
    )
    assert old & new


def test_a_huge_signal_keeps_to_its_three_columns(tmp_path):
    target = target_at("2027-01-06T00:30", depth_ppt=500, magnitude=11)
    plan = tp.find_events(target, "teide", start="2027-01-05", nights=1, aperture="4m")
    plan.write(tmp_path / "plan.txt", "table")
    assert plan[0]["snr"] > 1000
    assert " 999 500 " in (tmp_path / "plan.txt").read_text(encoding="utf-8")


def test_an_empty_calendar_holds_a_zone_that_is_already_in_force():
    [zone] = Calendar.from_ical(ical.calendar("Empty", [])).walk("STANDARD")
    assert zone["DTSTART"].dt < datetime(2000, 1, 1)
