"""What is said of a new timing: how late it was, which σ it changed, and whether it was set aside."""

import math
from dataclasses import replace
from datetime import UTC, datetime, timedelta, timezone

import pytest
from helpers import target_at
from made_up_results import fit_with

import transitplan as tp
from transitplan.fitting.adding import fit_added
from transitplan.fitting.pipeline import FitSettings
from transitplan.forecast.beforehand import VariationKind
from transitplan.forecast.findings import Finding
from transitplan.sky.clock import now_jd, to_jd
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.writers.effects import effect_of, effect_of_figures

EPOCH = 2460000.5
EPHEMERIS = tp.Ephemeris(EPOCH, 2.0, 0.003, 1e-12, form="central")
# The secondary's σ is 0.005 d: 0.003 d of the epoch, and 0.004 d of its phase.
TARGET = tp.Target("A b", 10, 20, EPHEMERIS, secondary_phase=0.5, secondary_phase_error=0.002)


def timing(days, **more):
    return Timing(EPOCH + days, 0.001, SYSTEMS["BJD_TDB"], **more)


def added(target, *timings):
    fit = fit_added(target, timings, FitSettings(add=True))
    return target, fit.applied_to(target), fit


def effect_with(*offered, target=TARGET, zone=UTC, **fields):
    return effect_of(target, target, fit_with(target=target, offered=offered, **fields), zone)


@pytest.fixture(scope="module")
def timed():
    return added(TARGET, timing(2), timing(4), timing(6))[1]


def test_an_early_secondary_is_measured_against_the_secondaries():
    effect = effect_of(*added(TARGET, timing(10.998, is_secondary=True)))
    [miss] = effect.misses
    assert miss.days == pytest.approx(-0.002, abs=1e-8)
    assert miss.sigmas == pytest.approx(-0.002 / math.hypot(0.005, 0.001), rel=1e-3)
    assert effect.sigma_before == pytest.approx(0.005, rel=1e-3)


def test_with_one_transit_among_the_new_timings_sigma_is_the_transits():
    effect = effect_with(timing(11, is_secondary=True), timing(12))
    assert effect.sigma_before == pytest.approx(0.003, rel=1e-3)


def test_with_no_timing_left_sigma_is_the_transits_of_the_prior(timed):
    effect = effect_of(timed, TARGET, None)
    assert effect.sigma_after == pytest.approx(0.003, rel=1e-3)
    assert effect.misses == []
    assert not effect.is_doubtful
    assert not effect.has_outlier


@pytest.mark.parametrize(
    ("wrong", "is_secondary_suggested"),
    [(timing(11.08), True), (timing(10.88), False)],
)
def test_only_a_transit_that_is_half_an_orbit_off_may_be_a_secondary(timed, wrong, is_secondary_suggested):
    effect = effect_of(*added(timed, wrong))
    assert effect.has_outlier
    assert ("secondary eclipse" in effect.remarks[0]) == is_secondary_suggested


def test_the_outliers_among_several_new_timings_are_counted(timed):
    effect = effect_of(*added(timed, timing(10.3), timing(12)))
    assert "sets aside 1 new timing " in effect.remarks[0]
    assert effect.is_doubtful


def test_an_earlier_outlier_is_not_blamed_on_a_good_timing():
    effect = effect_with(timing(6), minutes_late=(0, 400, 0), outliers=[1])
    assert not effect.has_outlier
    assert not any("This timing" in remark for remark in effect.remarks)


def test_timings_on_a_line_are_said_to_show_a_steady_period(timed):
    assert "The timings show a steady period" in " ".join(effect_of(*added(timed, timing(8))).remarks)


def test_a_secondary_that_the_fit_takes_for_a_transit_is_measured_as_one(timed):
    mistaken = timing(8.001, is_secondary=True)
    after = replace(timed, timings=(*timed.timings, mistaken))
    [miss] = effect_of(TARGET, after, fit_with(target=timed, offered=(mistaken,))).misses
    assert miss.days == pytest.approx(0.001, abs=1e-8)


@pytest.mark.parametrize(("sigmas", "is_doubtful"), [(2.9, False), (3.1, True), (-2.9, False), (-3.1, True)])
def test_a_lone_timing_that_misses_by_over_three_sigma_is_to_be_checked(sigmas, is_doubtful):
    assert effect_with(timing(2 + sigmas * math.hypot(0.003, 0.001))).is_doubtful == is_doubtful


def test_a_contradiction_casts_doubt_only_on_timings_that_are_new():
    contradiction = {"prior": EPHEMERIS, "contradiction": 0.1}
    assert effect_with(timing(2), **contradiction).is_doubtful
    assert not effect_with(**contradiction).is_doubtful
    assert not effect_with(timing(2), timing(4)).is_doubtful


@pytest.mark.parametrize(("outliers", "is_said"), [([0], True), ([0, 1], False)])
def test_it_takes_three_good_timings_to_show_anything(outliers, is_said):
    steady = Finding(VariationKind.STEADY, 0.9, False)
    effect = effect_with(minutes_late=[0] * 4, outliers=outliers, _findings=(steady,))
    assert effect.remarks == ["The timings show a steady period (90%)."] * is_said


@pytest.mark.parametrize(
    ("system", "minutes_early", "corrected"),
    [
        ("JD_UTC", 185, "2027-01-06 00:55:00"),
        ("JD_UTC", 295, "2027-01-05 23:05:00"),
        ("JD_UTC", 175, None),
        ("JD_UTC", 305, None),
        ("BJD_TDB", 240, None),
    ],
)
def test_a_miss_within_a_quarter_of_the_clocks_offset_may_be_local_time(system, minutes_early, corrected):
    due = datetime(2027, 1, 6, tzinfo=UTC)
    typed = Timing(to_jd(due - timedelta(minutes=minutes_early)), 0.1, SYSTEMS[system])
    effect = effect_with(typed, target=target_at(due, error=0.003), zone=timezone(timedelta(hours=-4)))
    assert effect.is_doubtful == bool(corrected)
    assert (f"correct it to {corrected}, which is UTC." in " ".join(effect.remarks)) == bool(corrected)


@pytest.mark.parametrize(
    ("minutes", "said"), [(0.36, "is now 0.4 min later"), (-2.5, "is now 2.5 min earlier"), (0.04, "has not moved")]
)
def test_a_corrected_period_says_how_far_the_next_transit_has_moved(minutes, said):
    before = replace(TARGET, ephemeris=tp.Ephemeris(now_jd() - 0.5, 2.0))
    after = replace(before, ephemeris=replace(before.ephemeris, period=2 + minutes / 1440))
    effect = effect_of_figures(before, after, None)
    assert effect.remarks == [f"The next transit {said}."]
    assert not effect.is_doubtful


def test_corrected_figures_are_doubtful_if_they_cost_a_timing_or_are_contradicted(timed):
    kept = replace(timed, timings=(*timed.timings, timing(8, is_ignored=True)))
    fine, costly, contradicted = (
        effect_of_figures(kept, kept, fit_with(target=kept, prior=EPHEMERIS, **fields))
        for fields in ({}, {"outliers": [1]}, {"contradiction": 0.1})
    )
    assert not fine.is_doubtful
    assert costly.is_doubtful
    assert "sets aside 1 timing." in costly.remarks[1]
    assert contradicted.is_doubtful
