"""What is said, refused and kept when timings are added to a target, or fitted afresh beside one."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.fitting.adding import fit_added, of_the_same_event
from transitplan.fitting.afresh import fit_afresh
from transitplan.fitting.pipeline import FitSettings
from transitplan.fitting.timings import TimedSystem
from transitplan.sky.clock import now_jd
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5
PRIOR = tp.Ephemeris(T0, P, 1e-4, 2e-7, form="central", n_timings=30)
UNTIL_100 = replace(PRIOR, last_epoch=T0 + 100 * P)
FORMAL = FitSettings(errors="formal")


def timing(position, late=0.0, system="BJD_TDB", **more):
    return Timing(T0 + P * position + late * MINUTE, MINUTE, SYSTEMS[system], **more)


def target(ephemeris=PRIOR, **more):
    return tp.Target("Demo b", 150, 20, ephemeris, 0.1, 10, **more)


def added(to, *timings):
    return fit_added(to, timings, FORMAL)


def afresh(timings, beside=None):
    return fit_afresh(TimedSystem("Demo b", "t.csv", timings), beside, FORMAL)


def test_new_timings_join_the_kept_ones_and_each_counts_once():
    kept = (timing(300), timing(200))
    fit = added(target(timings=kept, prior=PRIOR), timing(300, line=7), timing(250, line=8))
    assert fit.is_added
    assert fit.prior == PRIOR
    assert fit.timings == (*kept, timing(250))
    assert fit.offered == (timing(300), timing(250))
    assert fit.lines.tolist() == [None, 8, 7]
    assert fit.n_timings == 33
    assert fit.notes == ("the target already has 1 of 2 timings, and each counts once",)


def test_only_a_time_over_ten_minutes_ahead_of_the_clock_is_in_the_future():
    now = now_jd()
    soon, later = (timing(0)._replace(time=now + minutes * MINUTE) for minutes in (9.5, 12))
    fit = added(target(replace(PRIOR, epoch=now - 100 * P + 11 * MINUTE)), soon, later)
    assert fit.notes == (f"the time {later.time:.5f} lies 0.2 h in the future; check its date and its time system",)


def test_a_prior_is_kept_as_it_was_while_every_timing_is_plainly_wrong():
    fit = added(target(), timing(200, 200))
    assert fit.ephemeris == replace(PRIOR, remarks=("contradicted",))
    assert fit.flags == ("outliers_dropped", "contradicted")
    assert fit.probabilities == {}


def test_one_good_timing_beside_a_wrong_one_is_added():
    fit = added(target(), timing(200, 200), timing(300))
    assert fit.n_timings == 31
    assert fit.flags == ("outliers_dropped",)
    assert fit.ephemeris.remarks == ()


def test_a_timing_that_may_yet_be_right_does_not_leave_the_prior_as_it_was():
    fit = fit_added(target(), [timing(200, 12)], FitSettings())
    assert 0.5 < fit.outlier_probabilities[0] < 0.975
    assert fit.sigma(200) > 2 * PRIOR.sigma(200)


def test_with_every_timing_ignored_the_fit_is_the_prior_and_has_no_rows():
    fit = added(target(), timing(200, is_ignored=True))
    assert fit.ephemeris == PRIOR
    assert fit.n_timings == 30
    assert len(fit.to_table()) == 0
    assert len(fit.outlier_probabilities) == 0


def test_one_secondary_on_a_transit_among_others_is_mentioned():
    fit = added(target(eccentricity=0), timing(200, is_secondary=True), timing(300))
    assert fit.notes == ("the timings marked as secondaries that fall on primaries were taken as such",)


@pytest.mark.parametrize(("cycles", "flags"), [([99, 200], ("overlaps_stored",)), ([101, 200], ())])
def test_one_timing_before_the_priors_last_may_count_twice(cycles, flags):
    fit = added(target(UNTIL_100), *map(timing, cycles))
    assert fit.flags == flags
    assert fit.notes == ()


def test_the_priors_own_last_timing_is_refused_among_others():
    with pytest.raises(tp.InputError, match="already has the latest"):
        added(target(UNTIL_100), timing(200), timing(100))


@pytest.mark.parametrize(("apart", "is_named"), [(0.24, True), (0.26, False)])
def test_a_timing_within_a_quarter_of_a_cycle_of_the_priors_last_is_of_that_event(apart, is_named):
    last = T0 + (100 + apart) * P
    fit = added(target(replace(PRIOR, last_epoch=last)), timing(100), timing(200))
    assert [note.partition(",")[2][:15] for note in fit.notes] == [f" {last:.5f},"] * is_named


def test_timings_of_the_priors_own_run_are_left_out():
    fit = added(target(replace(PRIOR, n_timings=None, n_transits=21)), timing(-10), timing(10), timing(11))
    assert fit.cycles.tolist() == [11]
    assert fit.notes == ("left out 2 timings of the run that the stored ephemeris has already",)
    assert fit.n_timings == 22


def test_the_timings_of_one_event_are_of_its_kind_and_within_a_quarter_of_a_cycle():
    kept = (*map(timing, [99.74, 99.76, 100.24, 100.26]), timing(100.1, is_secondary=True))
    assert of_the_same_event(timing(100), target(timings=kept)) == list(kept[1:3])


def test_one_timing_that_needs_coordinates_is_enough_to_widen_the_errors():
    assert afresh([timing(0, cycle=0), timing(9, system="HJD_UTC", cycle=9)]).flags == ("errors_widened",)


def test_a_fresh_fit_ignores_what_the_target_or_the_file_ignores():
    given = [timing(0), timing(5), timing(9, is_ignored=True), timing(20)]
    fit = afresh(given, target(timings=(timing(5, is_ignored=True), timing(20))))
    assert not fit.is_added
    assert fit.cycles.tolist() == [0, 20]
    assert [one.is_ignored for one in fit.timings] == [False, True, True, False]


def test_one_transit_and_one_secondary_give_a_period():
    fit = afresh([timing(0, cycle=0), timing(2.5, cycle=2.5, is_secondary=True)])
    assert fit.cycles.tolist() == [0, 2.5]
    assert fit.ephemeris.period == pytest.approx(P)


@pytest.mark.parametrize(("more", "name"), [({}, "demo-b"), ({"is_named": False}, "Demo b")])
def test_a_fit_has_the_name_that_its_file_gives_or_else_the_targets(more, name):
    assert fit_afresh(TimedSystem("demo-b", "t.csv", [timing(0), timing(5)], **more), target(), FORMAL).name == name
