"""Which of a target's timings count, what they are added to, and what else a target says of itself."""

import math
from dataclasses import replace
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris.secondary import Phase
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.flag_warnings import warn_of_flags
from transitplan.stars.flags import in_words, meaning
from transitplan.stars.history import History, counting_line, in_bjd_tdb, with_errors
from transitplan.stars.keys import attached_error
from transitplan.stars.observations import Timing, among, counting_once, joined
from transitplan.stars.prediction import julian_dates
from transitplan.stars.target import assumed_phase, checksum_of, history_of, prior_of

MINUTE = 1 / 1440
T0, P = 2459000.5, 4.0
LINE = tp.Ephemeris(T0, P, 1e-4, 1e-7, form="central")


def timing(cycle, error=1.0, late=0.0, **fields):
    return Timing(T0 + P * cycle + late, error * MINUTE, SYSTEMS["BJD_TDB"], **fields)


def star(ephemeris=LINE, name="Demo b", **fields):
    return tp.Target(name, 150, 20, ephemeris, 0.1, **fields)


def counted(*timings):
    return counting_once(timings, np.array([one.time for one in timings])).tolist()


def test_of_the_copies_of_a_measurement_the_least_precise_counts():
    assert counted(timing(5), timing(2, 1), timing(2, 3, 5e-6), timing(2, 2)) == [True, False, True, False]
    assert counted(timing(2), timing(2, late=6e-6)) == [True, True]
    assert counted(timing(2), timing(2, is_ignored=True), timing(3)) == [False, False, True]


def test_a_copy_may_be_rounded_to_five_decimals():
    offered = [timing(2, late=late) for late in (-6e-6, -5e-6, 5e-6, 6e-6)]
    assert among(offered, [timing(1), timing(2)], None).tolist() == [False, True, True, False]


def test_an_ignored_timing_that_is_offered_again_stays_ignored():
    kept = (timing(1, is_ignored=True),)
    assert joined(kept, [timing(1, line=7), timing(2, line=8), timing(2, line=9)]) == (*kept, timing(2))


@pytest.mark.parametrize(
    ("position", "phase_error", "is_a_transit"),
    [(9.024, 0, True), (8.976, 0, True), (9.026, 0, False), (8.974, 0, False), (9, 0.059, True), (9, 0.061, False)],
)
@pytest.mark.parametrize("phase", [0.3, 0.7])
def test_a_secondary_on_a_transit_is_one_if_its_phase_is_five_sigma_away(position, phase_error, is_a_transit, phase):
    """Half of the doubt is the ephemeris's, and half the phase's."""
    ephemeris = replace(LINE, epoch_error=max(P * phase_error / 2, 1e-4))
    kept = (timing(position, is_secondary=True),)
    target = star(ephemeris, timings=kept, secondary_phase=phase, secondary_phase_error=phase_error / 2 + 1e-9)
    assert history_of(target).timings.is_secondary.tolist() == [not is_a_transit]


def test_with_no_prior_one_event_gives_no_forecast():
    assert History((timing(0), timing(0.24)), LINE, is_prior=False).forecast is None
    assert History((), LINE, is_prior=True).forecast is None


def test_only_a_priors_scatter_is_known_beforehand():
    scattered = replace(LINE, scatter=3 * MINUTE)
    assert History((), scattered, is_prior=True).facts.known_ttv == 3 * MINUTE
    assert History((), scattered, is_prior=False).facts.known_ttv == 0


def test_with_no_place_the_light_time_goes_into_the_error():
    geocentric = [Timing(T0, 3 * MINUTE, SYSTEMS["JD_UTC"])]
    assert in_bjd_tdb(geocentric, None).errors / MINUTE == pytest.approx([math.hypot(3, 8.4)])
    assert in_bjd_tdb(geocentric, (150, 20)).errors / MINUTE == pytest.approx([3])


def test_a_change_of_period_with_no_error_may_be_wholly_wrong():
    assert with_errors(tp.Ephemeris(T0, P, period_change=-2e-9)).period_change_error == 2e-9


def test_a_counting_line_is_good_to_a_millionth_of_a_cycle():
    line = counting_line(np.array([10.0, 20, 60]), T0 + P * np.array([10, 20, 60]))
    assert line.time(0) == pytest.approx(T0, abs=1e-8, rel=0)
    assert line.epoch_error == pytest.approx(1e-6 * P)
    assert line.period_error == pytest.approx(1e-6 * P / 50)
    with pytest.raises(tp.InputError, match="the times fall"):
        counting_line(np.array([0.0, 1]), np.array([T0, T0 - 0.5]))


@pytest.mark.parametrize(
    ("changes", "is_a_prior"),
    [
        ({}, True),
        ({"n_timings": 3}, True),
        ({"n_timings": 2}, False),
        ({"checksum": "c0"}, False),
        ({"model": "ttv"}, False),
    ],
)
def test_an_ephemeris_is_a_prior_unless_it_was_fitted_to_the_timings(changes, is_a_prior):
    target = star(replace(LINE, **changes), timings=(timing(1), timing(2), timing(3, is_ignored=True)))
    assert (prior_of(target) is not None) == is_a_prior


CURVED = replace(LINE, period_change=1e-9, period_change_error=1e-10)
VARYING = replace(LINE, remarks=("ttv",))


@pytest.mark.parametrize(
    ("stored", "prior", "model"),
    [
        (LINE, LINE, "auto"),
        (CURVED, LINE, "quadratic"),
        (CURVED, CURVED, "auto"),
        (VARYING, LINE, "ttv"),
        (VARYING, VARYING, "auto"),
    ],
)
def test_a_model_was_asked_for_if_the_prior_lacks_it(stored, prior, model):
    assert history_of(star(stored, prior=prior)).model == model


def test_a_shortest_period_that_came_with_the_timings_is_given_to_the_prior():
    assert history_of(star(replace(LINE, min_period=1.5), prior=LINE)).ephemeris.min_period == 1.5


def test_a_phase_that_was_assumed_with_no_error_is_exact():
    assert assumed_phase(star(secondary_phase=0.6, prior_secondary_phase=0.55))[:2] == (0.55, 0)


def test_a_fitted_phase_is_correlated_with_the_line_until_either_is_edited():
    fitted = replace(CURVED, secondary_covariances=(-4e-9, 2e-12, 3e-15))
    target = star(fitted, secondary_phase=0.5, secondary_phase_error=5e-5, prior_secondary_phase=0.5)
    target = replace(target, ephemeris=replace(target.ephemeris, checksum=checksum_of(target)))
    n = 700.5
    apart = 1e-4**2 + (n * 1e-7) ** 2 + (n**2 / 2 * 1e-10) ** 2
    together = apart + 2e-4**2 + 2 * (-4e-9 + n * 2e-12 + n**2 / 2 * 3e-15)
    assert target.sigma(700, "secondary") == pytest.approx(together**0.5)
    assert replace(target, secondary_phase_error=1e-4).sigma(700, "secondary") == pytest.approx(
        (apart + 4e-4**2) ** 0.5
    )


@pytest.mark.parametrize(("period", "min_period", "days"), [(4.0, None, 2), (4.0, 1.0, 0.1), (0.16, 0.05, 0.08)])
def test_how_near_two_predictions_of_one_event_are(period, min_period, days):
    assert star(replace(LINE, period=period, min_period=min_period)).same_event_days == days


@pytest.mark.parametrize(("ra", "dec"), [(math.nan, 0), (10, 90.1), (10, -90.1)])
def test_a_target_must_be_in_the_sky(ra, dec):
    with pytest.raises(tp.InputError, match="not a place in the sky"):
        tp.Target("Demo b", ra, dec, LINE)


def test_a_frames_centre_needs_both_of_its_coordinates():
    assert star(centre_ra_deg=151.0).as_pointed_at.ra_deg == 150
    assert star(centre_dec_deg=21.0).as_pointed_at.dec_deg == 20


def test_a_target_in_a_notebook():
    page = star(depth_ppt=14.0, timings=(timing(1), timing(2)))._repr_html_()
    assert ">2.4 h<" in page
    assert ">14 ppt<" in page
    assert ">2<" in page
    assert "Reference" not in page
    assert ">Smith 2020<" in star(reference="Smith 2020")._repr_html_()


def test_a_flagged_planet_with_no_timings_varies_by_its_usual_share_of_the_period():
    target = star(replace(LINE, period=20.0, model="ttv"), remarks=("ttv",))
    assert target.sigma(0) == pytest.approx(math.hypot(1e-4, 0.0015 * 20))
    assert replace(target, ttv_days=0.002).sigma(0) == pytest.approx(math.hypot(1e-4, 0.002))
    assert replace(target, remarks=()).sigma(0) == pytest.approx(1e-4)


@pytest.mark.parametrize("text", ["<0.16", "< 0.16", "<.16"])
def test_an_upper_limit_is_two_sigma(text):
    assert attached_error("eccentricity", text) == 0.08


@pytest.mark.parametrize(
    "when",
    [
        date(2000, 1, 1),
        datetime(2000, 1, 1, 12),
        datetime(2000, 1, 1, 14, tzinfo=timezone(timedelta(hours=2))),
        np.datetime64("2000-01-01T12:00"),
        2451545,
    ],
)
def test_each_kind_of_date(when):
    assert julian_dates(when) == 2451545.0


@pytest.mark.parametrize(("size", "names"), [(2, "(A b, B b)"), (3, "(A b, B b and 1 more)")])
def test_a_warning_names_two_targets(size, names):
    targets = [tp.Target(f"{letter} b", 150, 20, LINE) for letter in "ABC"[:size]]
    with pytest.warns(tp.TransitplanWarning) as caught:
        warn_of_flags(targets)
    assert str(caught[0].message).startswith(f"{size} targets {names}: the duration is unknown")


@pytest.mark.parametrize("first", [1, 2])
def test_a_curve_keeps_its_times_when_the_stored_period_is_doubled(first):
    doubled = replace(LINE, epoch=T0 + first * P, period=2 * P, model="ttv")
    target = star(doubled, prior=LINE, timings=(timing(60), timing(101)))
    assert target.time(40) == pytest.approx(T0 + (first + 80) * P, abs=0.1 * MINUTE, rel=0)


FOLLOWED = replace(LINE, model="ttv", remarks=("ttv",))


def test_a_curve_keeps_its_times_when_the_stored_period_is_a_third():
    third = replace(LINE, epoch=T0 + 4 * P / 3, period=P / 3, model="ttv")
    target = star(third, prior=LINE, timings=(timing(60), timing(101)))
    assert target.time(200) == pytest.approx(T0 + 68 * P, abs=0.1 * MINUTE, rel=0)


def test_a_curve_of_timed_secondaries_alone_keeps_the_numbers_of_the_cycles():
    timings = (timing(60.7, is_secondary=True), timing(101.7, is_secondary=True))
    target = star(replace(LINE, model="ttv"), prior=LINE, timings=timings, secondary_phase=0.7)
    assert target.time(80) == pytest.approx(T0 + 80 * P, abs=0.1 * MINUTE, rel=0)
    assert target.time(80, "secondary") == pytest.approx(T0 + 80.7 * P, abs=0.1 * MINUTE, rel=0)


def test_what_the_timings_show_of_a_declared_variation_is_taken_off_sigma():
    """They show 24 of the 40 min, which leaves √(40² − 24²) = 32 min."""
    timings = tuple(timing(n, 0.5, 24 * MINUTE * math.cos(math.tau * n / 8)) for n in range(9))
    target = star(FOLLOWED, prior=replace(LINE, epoch_error=0.02), timings=timings, ttv_days=40 * MINUTE)
    assert target.sigma(4) / MINUTE == pytest.approx(32, abs=0.5)


def test_a_curve_with_no_timings_has_the_sigma_of_its_line():
    target = star(replace(LINE, cycle=500, model="ttv"))
    assert target.sigma(2500) == pytest.approx(math.hypot(1e-4, 2000 * 1e-7))
    assert target.curve.contradiction == 0


def test_with_no_target_a_secondary_is_expected_midway_between_transits():
    history = History((timing(3, is_secondary=True), timing(4.5, is_secondary=True)), LINE, is_prior=True)
    assert history.timings.is_secondary.tolist() == [False, True]


@pytest.mark.parametrize(("min_period", "n_counted"), [(None, 0), (P / 2, 1)])
def test_a_run_whose_period_has_aliases_is_not_taken_to_hold_a_timing(min_period, n_counted):
    run = replace(LINE, n_transits=11, min_period=min_period)
    assert len(History((timing(3),), run, is_prior=True).timings) == n_counted


def test_with_no_prior_a_transit_and_an_early_secondary_give_a_forecast():
    timings = (timing(0), timing(0.26, is_secondary=True))
    assert History(timings, LINE, is_prior=False, secondary=Phase(0.26, 1e-4)).forecast is not None


def test_with_no_prior_two_transits_of_an_alias_give_a_forecast():
    aliased = replace(LINE, min_period=P / 5)
    assert History((timing(0), timing(0.6)), aliased, is_prior=False).forecast is not None
    assert History((timing(0), timing(0.04)), aliased, is_prior=False).forecast is None


def test_only_the_errors_that_are_missing_are_made_up():
    assert with_errors(replace(LINE, epoch_error=None)) == replace(LINE, epoch_error=0.01)
    assert with_errors(replace(LINE, epoch_error=0.0)) == replace(LINE, epoch_error=0.01)
    assert with_errors(replace(LINE, period_error=0.0)) == replace(LINE, period_error=P / 1000)
    assert with_errors(replace(LINE, period_change=2e-9)).period_change_error == 2e-9


def test_timings_are_added_to_the_prior_and_not_to_the_last_fit():
    fitted = replace(LINE, epoch=T0 + MINUTE, n_timings=1)
    assert history_of(star(fitted, prior=LINE, timings=(timing(1),))).ephemeris == LINE
    assert history_of(star(fitted, timings=(timing(1),))).ephemeris == fitted


@pytest.mark.parametrize(("declared", "known"), [(None, 0), (0.002, 0.002)])
def test_only_a_declared_variation_is_known_beforehand(declared, known):
    assert history_of(star(ttv_days=declared)).facts.known_ttv == known


def test_a_timing_is_of_a_transit_unless_it_says_otherwise():
    assert in_bjd_tdb([timing(1), timing(1.5, is_secondary=True)], None).is_secondary.tolist() == [False, True]


@pytest.mark.parametrize("when", [2027, 59000.5, 2.459e7, None])
def test_only_a_full_julian_date_is_a_number_that_is_a_date(when):
    with pytest.raises(tp.InputError, match=f"{when} is not a date"):
        julian_dates(when)


def test_a_catalogues_unknown_form_is_warned_of_except_in_a_plan(recwarn):
    targets = [star(replace(LINE, form="unknown", calibration="single"))]
    warn_of_flags(targets, in_plan=True)
    assert not recwarn
    with pytest.warns(tp.TransitplanWarning, match=r"\[form_unknown\]"):
        warn_of_flags(targets)


def test_a_flag_speaks_of_transits_unless_it_is_a_binarys():
    assert meaning("ttv").startswith("the transit times")
    assert in_words(["not_seen"])[0].startswith("transits were watched for")
    assert in_words(["not_seen"], is_binary=True)[0].startswith("eclipses were watched for")
