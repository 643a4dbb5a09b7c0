"""Writing targets files."""

from dataclasses import replace

import pytest
import yaml
from helpers import EXAMPLE, parse
from hypothesis import given, settings
from hypothesis import strategies as st

import transitplan as tp
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.writers.targets_file import targets_text
from transitplan.writers.targets_yaml import ephemeris_fields, optional_fields, place_fields, timing_fields


@pytest.mark.parametrize("name", ["101.10", "NO", "1e3", "0x1F", "6:30"])
def test_names_that_yaml_would_mangle(name):
    [target] = parse(EXAMPLE.replace("Example b", name))
    assert target.name == yaml.safe_load(targets_text([target]))["targets"][0]["name"] == name


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("", ""),
        ("120", "121"),
        ("BJD_TDB", "HJD"),
        ("BJD_TDB", "JD"),
        ("BJD_TDB", "HJD_UTC"),
        ("first", "unknown"),
        ("7e-5", "1e-6"),
    ],
)
def test_normalize(cli, events, write, old, new):
    write("a.yaml", EXAMPLE.replace(old, new) + "    notes: |\n      two\n      lines\n    aliases: [X, Y]\n")
    assert cli("normalize a.yaml -o b.yaml").status == 0
    once = cli("normalize a.yaml").out
    assert cli("normalize b.yaml").out == once
    for before, after in zip(*(events(name, "--start 2027-01-05") for name in ("a.yaml", "b.yaml")), strict=True):
        assert before == after
    [entry] = yaml.safe_load(once)["targets"]
    assert entry["ra"] == "06:30:32.79"
    assert entry["duration"] == "3.0 h"
    assert entry["notes"] == "two\nlines\n"
    assert entry["aliases"] == ["X", "Y"]
    assert all(type(entry["ephemeris"][key]) is float for key in ("epoch", "epoch_error", "period", "period_error"))
    assert (entry["ephemeris"]["form"] == "central") == (new not in ("unknown", "1e-6"))


def test_normalizing_in_place_keeps_comments(cli, write):
    file = write("a.yaml", EXAMPLE.replace("first", "first  # from Table 2"))
    assert cli("normalize a.yaml -o a.yaml").status == 0
    assert "form: central  # from Table 2" in file.read_text(encoding="utf-8")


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
    prior=maybe(st.builds(tp.Ephemeris, st.floats(2.4e6, 2.5e6), st.floats(1, 50), st.floats(0, 1))),
    timings=st.lists(
        st.builds(
            Timing,
            time=st.floats(2.4e6, 2.5e6),
            error=st.floats(1e-9, 2),
            system=st.sampled_from([SYSTEMS[name] for name in ("BJD_TDB", "HJD", "JD_UTC")]),
            cycle=st.none(),
            is_secondary=st.booleans(),
            source=NAMES | st.just(""),
            line=st.none(),
            is_ignored=st.booleans(),
        ),
        max_size=3,
    ).map(tuple),
)


@settings(max_examples=150)
@given(TARGETS)
def test_writing_then_reading_loses_nothing(target):
    assert parse(targets_text([target])) == [target]


def test_a_changed_field_is_not_written_as_it_was_read():
    [target] = parse(EXAMPLE)
    assert parse(targets_text([replace(target, ra_deg=10.0)]))[0].ra_deg == 10


BARE = tp.Target("A b", 10, 20, tp.Ephemeris(2459000.5, 3))


@pytest.mark.parametrize("days", [0.123457, 0.1234567891, 0.12345678901237])
def test_a_duration_stays_in_days_where_hours_would_need_more_digits(days):
    assert optional_fields(replace(BARE, duration_days=days))["duration"] == f"{days} d"


def test_a_duration_is_in_hours_where_that_is_as_short():
    assert optional_fields(replace(BARE, duration_days=0.125))["duration"] == "3.0 h"


@pytest.mark.parametrize(("days", "text"), [(0.5, "0.5 d"), (7 * (1 / 86400), "7.0 s")])
def test_a_timings_error_is_in_the_unit_that_makes_it_shortest(days, text):
    assert timing_fields(Timing(2459000.5, days, SYSTEMS["BJD_TDB"]))["error"] == text


@pytest.mark.parametrize(
    ("form", "covariance", "text"), [("central", 0.0, "0.0"), ("first", -2e-10, "-2.0e-10"), ("first", 0.0, None)]
)
def test_a_covariance_of_zero_is_written_only_for_the_central_form(form, covariance, text):
    ephemeris = tp.Ephemeris(2459000.5, 3, 1e-3, 1e-6, covariance, form=form)
    assert ephemeris_fields(ephemeris).get("covariance") == text


def test_a_right_ascension_is_written_within_one_turn():
    assert place_fields(replace(BARE, ra_deg=-10.5))["ra"] == "349.5"
