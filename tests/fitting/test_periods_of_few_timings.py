"""A target with no prior, after a timing that its period rested on has been ignored or removed."""

import re
import warnings
from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.api.kept_timings import refitted
from transitplan.stars.target import history_of

T0 = 2459000.5


def table(days):
    return {"BJD_TDB": [T0 + day for day in days], "error (min)": [1] * len(days)}


def fitted(days, period, **options):
    target = tp.Target("A b", 10, 20, tp.Ephemeris(T0, period), 0.1)
    [fit] = tp.fit_timings(table(days), targets=target, **options)
    return fit.applied_to(target)


def added(target, days):
    [fit] = tp.fit_timings(table(days), targets=target, add=True)
    return fit.applied_to(target)


def ignoring(target, *rows):
    return replace(target, timings=tuple(one._replace(is_ignored=i in rows) for i, one in enumerate(target.timings)))


@pytest.fixture(scope="module")
def aliased():
    return fitted([0, 100], 100, min_period="15d")


@pytest.fixture(scope="module")
def settled():
    return fitted([0, 10, 20], 10)


@pytest.mark.parametrize(("day", "period", "n_aliases"), [(120, 20, 1), (170, 70, 4), (200, 100, 6), (300, 200, 13)])
def test_the_aliases_are_those_of_the_gap_that_still_counts(aliased, day, period, n_aliases):
    ephemeris = added(ignoring(aliased, 0), [day]).ephemeris
    assert ephemeris.period == pytest.approx(period, abs=1e-4)
    assert ephemeris.n_aliases == n_aliases


def test_ignoring_the_timing_that_settled_the_period_brings_the_aliases_back(aliased):
    found = added(aliased, [120])
    assert found.ephemeris.period == pytest.approx(20, abs=1e-4)

    ephemeris = added(ignoring(found, 2), [300]).ephemeris
    assert ephemeris.period == pytest.approx(100, abs=1e-4)
    assert ephemeris.n_aliases == 6


def test_two_transits_closer_than_the_shortest_period_are_refused(aliased):
    with pytest.raises(tp.InputError, match="longer than the timings span"):
        added(ignoring(aliased, 0), [106])


@pytest.mark.parametrize(("day", "has_a_forecast"), [(106, False), (120, True)])
def test_a_target_that_was_edited_and_not_fitted_again_still_has_its_aliases(aliased, day, has_a_forecast):
    first, second = aliased.timings
    edited = replace(aliased, timings=(second, first._replace(time=T0 + day)))
    assert (history_of(edited).forecast is not None) == has_a_forecast
    assert edited.posterior is not None


def test_two_timings_on_one_cycle_give_no_period(settled):
    with pytest.raises(tp.InputError, match="two different events"):
        added(ignoring(settled, 0, 1), [23])


@pytest.mark.parametrize("day", [27, 31.1])
def test_two_events_that_are_out_of_step_give_no_new_period(settled, day):
    with pytest.raises(tp.InputError, match=f"lie {day - 20:g} d apart, which does not fit the period of 10 d"):
        added(ignoring(settled, 0, 1), [day])


@pytest.mark.parametrize(("day", "period"), [(30.9, 10.9), (1022, 10.02)])
def test_two_events_may_correct_the_period_a_little(settled, day, period):
    assert added(ignoring(settled, 0, 1), [day]).ephemeris.period == pytest.approx(period, abs=1e-4)


def test_a_wrong_timing_that_spoilt_the_period_can_be_removed():
    spoilt = added(fitted([0, 10], 10), [26])
    assert refitted(spoilt, spoilt.timings[:2]).after.ephemeris.period == pytest.approx(10, abs=1e-4)


def of_both_kinds(transits, secondaries):
    return table([*transits, *secondaries]) | {"kind": ["tra"] * len(transits) + ["occ"] * len(secondaries)}


@pytest.mark.parametrize("secondary", [8.5 * 31, -2.5 * 31, 2.5 * 31])
def test_a_secondary_chooses_among_the_aliases_of_the_transits(secondary):
    [fit] = tp.fit_timings(of_both_kinds([0, 6 * 31], [secondary]), min_period="20d")
    assert fit.ephemeris.period == pytest.approx(31, abs=1e-3)


def test_a_secondary_soon_after_a_transit_is_not_taken_for_one_of_the_longest_period():
    [fit] = tp.fit_timings(of_both_kinds([0, 24 * 31], [24.5 * 31]), min_period="20d")
    assert fit.ephemeris.period == pytest.approx(31, abs=1e-3)


@pytest.mark.parametrize(("transits", "secondaries"), [([0], [263.5]), ([], [15.5, 263.5]), ([0, 0.002], [263.5])])
def test_aliases_are_refused_without_two_transits(transits, secondaries):
    with pytest.raises(tp.InputError, match="needs two transits"):
        tp.fit_timings(of_both_kinds(transits, secondaries), min_period="20d")


def test_a_transit_and_a_secondary_keep_the_period_with_a_warning():
    target = tp.Target("A b", 10, 20, tp.Ephemeris(T0, 31), 0.1, eccentricity=0.0)
    [fit] = tp.fit_timings(of_both_kinds([0, 186], [263.5]), targets=target, min_period="20d")
    found = fit.applied_to(target)
    first, _, secondary = found.timings

    with warnings.catch_warnings(action="error"):
        refitted(found, found.timings)
    with pytest.warns(UserWarning, match="A b: with fewer than two transits"):
        change = refitted(found, (first, secondary))
    assert change.after.ephemeris.period == pytest.approx(31, abs=1e-3)


@pytest.mark.parametrize(("day", "misses"), [(228.47, ["27.3 h"]), (11 * 186 / 9, []), (217.01, [])])
def test_a_transit_that_misses_every_alias_is_noted(day, misses):
    # The nearest to day 228.47 is the eleventh transit of 186 d / 9, which is 1.137 d earlier.
    [fit] = tp.fit_timings(table([day]), targets=fitted([0, 186], 186, min_period="20d"), add=True)
    assert re.findall(r"misses every alias by (\S+ h)", " ".join(fit.notes)) == misses
