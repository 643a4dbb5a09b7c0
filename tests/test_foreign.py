"""Objects of other packages are known by their classes, and one that is not known is never read as text."""

import sys
from datetime import timedelta
from decimal import Decimal

import astropy.units as u
import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from astropy.time import Time, TimeDelta
from helpers import target_at

import transitplan as tp
from transitplan import foreign

STAR = target_at("2026-01-06T00:00", error=1e-8)
ROW = {"name": "A b", "ra": 97.6, "dec": 29.7, "epoch": 2461046.5, "period": 10}


class LooksLike:
    def __init__(self, text):
        self.text = text

    def __str__(self):
        return self.text


def plan_of(**options):
    return tp.find_events(STAR, **{"site": "teide", "start": "2026-01-05", "nights": 1} | options)


@pytest.mark.parametrize("shown_as", ["jd", "isot", "mjd"])
def test_a_time_in_tdb_is_recorded_as_it_is(shown_as, tmp_path):
    tp.write_targets([STAR], tmp_path / "t.yaml")
    time = Time(2461046.5063, format="jd", scale="tdb")
    time.format = shown_as
    tp.record_timing(tmp_path / "t.yaml", "Test b", time, error="1min")
    [timing] = tp.read_targets(tmp_path / "t.yaml")[0].timings
    assert timing.time == pytest.approx(2461046.5063, abs=1e-8)
    assert timing.system.name == "BJD_TDB"


@pytest.mark.parametrize(
    "span",
    [
        45 * u.min,
        TimeDelta(0.75 * u.hour),
        timedelta(minutes=45),
        np.timedelta64(45, "m"),
        np.timedelta64(45 * 60 * 10**9, "ns"),
        np.float32(45),
        np.array(45),
        Decimal(45),
    ],
    ids=repr,
)
def test_a_span_of_any_kind(span):
    [row] = plan_of(baseline=span)
    assert row["baseline_before_minutes"].to_value("min") == pytest.approx(45, abs=0.01)


@pytest.mark.parametrize(
    "start",
    [Time("2026-01-05T23:01:09.184", scale="tt"), Time(["2026-01-05T23:00"]), np.datetime64("2026-01-05T23:00", "ns")],
    ids=repr,
)
def test_a_start_of_any_kind(start):
    assert "covered only from 23:00" in str(plan_of(start=start))


def test_loose_objects_in_rows():
    row = {
        "name": "A b",
        "coord": SkyCoord(97.6, 29.7, unit="deg").galactic,
        "epoch": Time("2026-01-06T00:00", scale="tdb"),
        "period": TimeDelta(240 * u.hour),
    }
    [target] = tp.read_targets([row])
    assert target.ra_deg == pytest.approx(97.6)
    assert target.dec_deg == pytest.approx(29.7)
    assert target.ephemeris.epoch == 2461046.5
    assert target.ephemeris.period == 10


@pytest.mark.parametrize(
    "options",
    [
        {"start": LooksLike("2026-01-05")},
        {"baseline": LooksLike("45")},
        {"site": LooksLike("teide")},
        {"names": [LooksLike("Test b")]},
    ],
    ids=lambda options: next(iter(options)),
)
def test_an_unknown_object_is_refused(options):
    with pytest.raises(tp.InputError, match="LooksLike"):
        plan_of(**options)


def test_an_unknown_object_is_no_timing(tmp_path):
    with pytest.raises(tp.InputError, match="LooksLike"):
        tp.record_timing(tmp_path / "t.yaml", "XO-5 b", LooksLike("2461349.4017"), error="1min")


def test_several_values_are_refused_where_one_is_wanted(tmp_path):
    times = Time([2461349.4017, 2461353.5895], format="jd", scale="tdb")
    with pytest.raises(tp.InputError, match="holds 2 times"):
        tp.record_timing(tmp_path / "t.yaml", "XO-5 b", times, error="1min")
    with pytest.raises(tp.InputError, match="several values"):
        plan_of(baseline=[30, 40, 50] * u.min)


def test_an_unknown_object_in_a_table_is_refused_only_if_its_column_is_read():
    assert len(tp.read_targets([ROW | {"picture": LooksLike("x")}])) == 1
    with pytest.raises(tp.InputError, match="LooksLike"):
        tp.read_targets([ROW | {"period": LooksLike("10")}])


def test_a_time_among_plain_numbers_is_refused():
    rows = [ROW, ROW | {"name": "B b", "epoch": Time("2026-01-06T00:00", scale="tdb")}]
    with pytest.raises(tp.InputError, match="not all of one kind"):
        tp.read_targets(rows)


def test_no_object_is_of_a_package_that_is_not_loaded(monkeypatch):
    monkeypatch.delitem(sys.modules, "pandas", raising=False)
    assert not foreign.is_data_frame([])


def test_an_unknown_value_and_a_whole_number_need_no_unit():
    assert foreign.in_unit(None, "d", "duration") is None
    assert repr(foreign.in_unit(3, "d", "duration")) == "3"
