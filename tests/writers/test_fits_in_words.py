"""The lines that follow a fit, a recorded timing and an empty night."""

import json
import math
from dataclasses import replace

import numpy as np
import pytest
from made_up_results import LINE, fit_with

import transitplan as tp
from transitplan.forecast.beforehand import VariationKind
from transitplan.forecast.findings import Finding
from transitplan.sky.clock import now_jd
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.writers import fitted

# The transits' σ is 0.003 d, which is 4.3 min, and the secondaries' is 0.005 d.
TARGET = tp.Target("A b", 10, 20, LINE, secondary_phase=0.3, secondary_phase_error=0.002)
STEADY = (Finding(VariationKind.STEADY, 0.9, False),)


def wider(factor):
    return replace(LINE, epoch_error=factor * LINE.epoch_error)


def recorded(minutes_late=(0, 5), is_secondary=False, width=300, **fields):
    """Return what is said of the last timing of a fit."""
    fit = fit_with(minutes_late, target=TARGET, **fields)
    timing = Timing(fit.times[-1], 0.004, SYSTEMS["BJD_TDB"], is_secondary=is_secondary)
    return list(fitted.as_record(replace(fit, offered=(timing,)), "t.yaml", width))


def test_a_recorded_timing_is_compared_with_the_forecast_and_its_own_error():
    """Together they make 0.005 d, which is 7.2 min."""
    assert recorded((0, -10.8), ephemeris=wider(0.5), _findings=STEADY, width=50)[1:] == [
        "  O−C          -10.8 min from the forecast, which",
        "               is -1.5σ",
        "  σ in a year  4.3 min before, 2.2 min after",
        "  likely       a steady period (90%)",
    ]


def test_a_secondary_is_compared_with_the_secondaries_unless_the_fit_takes_it_for_a_transit():
    cycles = np.array([1, 2.3])
    lines = recorded(is_secondary=True, cycles=cycles, times=LINE.time(cycles))
    assert lines[2].endswith("7.2 min before, 7.2 min after (of secondaries)")
    assert recorded(is_secondary=True)[1].startswith("  O−C          +5.0 min")
    assert "secondaries" not in recorded(cycles=cycles, times=LINE.time(cycles))[2]


def test_a_secondarys_miss_is_from_the_nearest_secondary():
    miss, sigmas = fitted.miss_of(LINE.time(7.3) + 0.013, 0.012, "secondary", TARGET)
    assert miss == pytest.approx(0.013, abs=1e-8)
    assert sigmas == pytest.approx(0.013 / math.hypot(0.005, 0.012), rel=1e-4)


def test_an_earlier_outlier_is_told_from_a_new_one():
    assert recorded(outliers=[0])[3:] == [
        "  1 earlier timing is set aside. `transitplan fit --targets t.yaml` says which."
    ]


@pytest.mark.parametrize(
    ("days", "advice"),
    [(0.48, "To correct it, record"), (-0.48, "To correct it, record"), (-0.52, "Correct or delete")],
)
def test_an_outlier_can_be_replaced_if_it_is_within_a_quarter_of_an_orbit(days, advice):
    [note] = recorded((0, days * 1440), outliers=[1])[3:]
    assert note.startswith(f"  This timing is 87% likely to be wrong, so it is set aside. {advice}")


@pytest.mark.parametrize(("factor", "is_explained"), [(1.18, False), (1.22, True)])
def test_a_sigma_that_grows_by_over_a_fifth_is_explained(factor, is_explained):
    text = " ".join(recorded(outliers=[1], ephemeris=wider(factor)))
    assert ("σ has grown from 4.3 min to 5.3 min" in text) == is_explained
    assert ("It may still be right, and σ has grown for that." in text) == is_explained


def test_growth_that_a_contradiction_explains_is_not_explained_again():
    assert fitted.on_growth(fit_with(target=TARGET, ephemeris=wider(2), contradiction=0.1), TARGET) == []


@pytest.mark.parametrize(("days", "period"), [(9.9, 10), (10.1, 10), (20.1, 20), (29.9, 10), (30.1, 10)])
def test_a_time_picks_the_longest_alias_that_has_a_transit_nearest_to_it(days, period):
    duo = replace(TARGET, ephemeris=tp.Ephemeris(2460000.5, 20.0, 1e-3, 1e-5, min_period=9.0))
    nearest = fitted.at_the_nearest_alias(duo, 2460000.5 + days).ephemeris
    assert nearest.period == pytest.approx(period)


def test_a_fits_long_lines_hang_under_their_values():
    fit = fit_with(chi2_reduced=9.0, flags=("excess_scatter",), _findings=STEADY)
    assert list(fitted.as_table([fit], 70))[4:] == [
        "  χ²_red  9.00: the timings scatter 3.0 times as much as their errors",
        "          say, and σ allows for it",
        "  likely  a steady period (90%)",
    ]


@pytest.mark.parametrize(("errors", "ending"), [("calibrated", "9.00, with the outliers"), ("formal", "too narrow")])
def test_only_calibrated_errors_blame_the_scatter_on_outliers(errors, ending):
    fit = fit_with(chi2_reduced=9.0, flags=("excess_scatter", "outliers"), error_model=errors)
    assert list(fitted.as_table([fit], 200))[4].endswith(ending)


def test_json_has_sigma_today_and_in_a_year_and_the_scatter_in_minutes():
    drifting = tp.Ephemeris(now_jd() - 10, 2.0, 1e-9, 1 / 1440, form="central")
    found, scattered = json.loads(
        fitted.as_json([fit_with(ephemeris=drifting), fit_with(ephemeris=replace(LINE, scatter=0.002))])
    )["fits"]
    assert found["sigma_minutes"] == pytest.approx(5, abs=0.01)
    assert found["sigma_in_year_minutes"] == pytest.approx(5 + 365.25 / 2, abs=0.01)
    assert scattered["scatter_minutes"] == pytest.approx(2.88)


def empty_night(target, kind):
    return list(fitted.as_empty_night(target, kind, "t.yaml", 200))


def around(cycle):
    return LINE.time(cycle) - 0.15, LINE.time(cycle) + 0.15


def test_an_empty_night_shakes_the_ephemeris_only_if_an_event_was_due():
    watched = replace(TARGET, duration_days=0.1, not_seen=(around(5),), secondary_not_seen=(around(5.7), around(6.7)))
    kept, _, trust = empty_night(watched, "primary")
    assert kept == "A b: t.yaml now keeps 1 span in which nothing was seen."
    assert trust.startswith("  The probability that this ephemeris is right has fallen to ")
    assert empty_night(watched, "secondary") == [
        "A b: t.yaml now keeps 2 spans in which no secondary eclipse was seen.",
        "  The chances in later plans allow for it.",
    ]


def test_a_night_with_no_transit_lists_the_periods_that_remain():
    duo = replace(TARGET, ephemeris=replace(LINE, period=20.0, min_period=9.0), duration_days=0.1)
    assert "2 periods still possible" in empty_night(replace(duo, not_seen=(around(2),)), "primary")[1]
