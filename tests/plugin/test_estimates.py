"""The plugin's estimates of transitions and scores, and which constraints it solves, against astroplan."""

import astropy.units as u
import numpy as np
import pytest
from astroplan import (
    AirmassConstraint,
    AltitudeConstraint,
    AtNightConstraint,
    Constraint,
    FixedTarget,
    MoonIlluminationConstraint,
    MoonSeparationConstraint,
    Observer,
    ObservingBlock,
    TimeConstraint,
    TransitionBlock,
    Transitioner,
)
from astropy.coordinates import SkyCoord
from astropy.time import Time
from helpers import TEIDE

import transitplan as tp
from transitplan.plugin.allowed import Sky, fixed_span
from transitplan.plugin.constraints import SampledLimit, to_limits
from transitplan.plugin.scheduler import _means
from transitplan.plugin.transitions import change_seconds, is_a_change_of_target, longest_change_days, plain_transition
from transitplan.sky.almanac import directions
from transitplan.sky.intervals import EventIntervals
from transitplan.sky.limits import Field

START = Time("2027-01-05T21:00")
STAR = FixedTarget(SkyCoord(97.6, 29.7, unit="deg"), "A")


@pytest.fixture(autouse=True)
def offline():
    with tp.offline():
        yield


def block(band="g", constraints=None, target=STAR):
    return ObservingBlock(target, 1 * u.h, 1, {"filter": band}, constraints)


def test_the_longest_change_is_half_the_sky_and_the_slowest_of_each_part():
    parts = {"filter": {("g", "r"): 30 * u.s, "default": 50 * u.s}, "focus": {"default": 7 * u.s}, "idle": {}}
    assert 86400 * longest_change_days(Transitioner(2 * u.deg / u.s, parts)) == pytest.approx(90 + 50 + 7)
    assert longest_change_days(Transitioner()) == 0


def test_a_transitioner_of_ones_own_is_asked_about_a_hundred_pairs_and_the_rest_are_fitted():
    ra = np.arange(15) * 11.0
    is_red = np.arange(15) % 3 == 0
    true = 20 + 2 * np.abs(ra[:, None] - ra) + 45 * (is_red[:, None] != is_red)
    asked = []

    def ask(i, j):
        asked.append((i, j))
        return true[i, j]

    blocks = [block("r" if red else "g") for red in is_red]
    assert change_seconds(lambda *_: None, blocks, directions(ra, 0 * ra), ask) == pytest.approx(true)
    assert len(set(asked)) == 100


@pytest.mark.parametrize(
    ("before", "parts", "expected"),
    [
        (True, ["slew_time", "filter:g to r"], True),
        (True, ["slew_time", "flats"], False),
        (False, ["slew_time"], False),
    ],
)
def test_a_transition_is_reserved_time_unless_it_leads_from_a_block(before, parts, expected):
    transition = TransitionBlock(dict.fromkeys(parts, 1 * u.min), START)
    assert is_a_change_of_target(block() if before else None, transition) == expected


@pytest.mark.parametrize(("spare_s", "is_fixed"), [(0.9, True), (1.1, False), (-0.0005, True), (-0.0015, False)])
def test_a_block_with_under_a_second_to_spare_is_fixed(spare_s, is_fixed):
    window = TimeConstraint(START, START + (3600 + spare_s) * u.s)
    assert (fixed_span(block(constraints=[TimeConstraint(START, None), window])) is not None) == is_fixed


@pytest.mark.parametrize(
    "constraint", [AirmassConstraint(2.5, 1.05, False), AltitudeConstraint(20 * u.deg, 80 * u.deg, False)]
)
@pytest.mark.parametrize("pressure", [0, 1e-6], ids=["solved", "sampled"])
def test_scores_are_astroplans(constraint, pressure):
    observer = Observer(TEIDE, pressure=pressure * u.bar)
    times = START + np.arange(0, 60, 12) * u.min
    sky = Sky([block(constraints=[constraint])], observer, [AltitudeConstraint(5 * u.deg)], (START.jd, START.jd + 0.1))
    assert sky.scores(0, times.jd) == pytest.approx(np.asarray(constraint(observer, STAR, times=times)), abs=1e-3)


@pytest.mark.parametrize(("au", "is_near"), [(0.9e5, True), (1.1e5, False)])
def test_a_target_with_a_parallax_of_over_two_arcsec_is_a_body(au, is_near):
    target = FixedTarget(SkyCoord(97.6 * u.deg, 29.7 * u.deg, au * u.au), "B")
    assert bool(Sky([block(target=target)], Observer(TEIDE), [], (START.jd, START.jd + 0.1)).bodies[0]) == is_near


@pytest.mark.parametrize(
    ("constraint", "bar", "is_solved"),
    [
        (AtNightConstraint(force_pressure_zero=True), 1, True),
        (AtNightConstraint(force_pressure_zero=False), 1, False),
        (AtNightConstraint(force_pressure_zero=False), 0, True),
        (AltitudeConstraint(30 * u.deg), 1, False),
        (AirmassConstraint(2), 0, True),
        (AirmassConstraint(2, 0.9), 0, False),
        (AirmassConstraint(2, None), 0, False),
        (MoonSeparationConstraint(30 * u.deg), 1, True),
        (MoonSeparationConstraint(30 * u.deg, 90 * u.deg), 0, False),
        (MoonSeparationConstraint(30 * u.deg, ephemeris="builtin"), 0, False),
        (MoonIlluminationConstraint(max=0.5), 0, True),
        (MoonIlluminationConstraint(0.1, 0.5), 0, False),
        (MoonIlluminationConstraint(max=0.5, ephemeris="builtin"), 0, False),
    ],
)
def test_only_a_constraint_that_we_can_match_is_solved(constraint, bar, is_solved):
    limits = to_limits(constraint, Observer(TEIDE, pressure=bar * u.bar))
    assert isinstance(limits[0], SampledLimit) != is_solved


def test_a_system_with_no_duration_has_no_contacts():
    system = tp.BarycentricEclipsingSystem(START, 3 * u.day, name="A b", coord=STAR)
    with pytest.raises(tp.InputError, match="A b has no duration"):
        system.in_primary_eclipse(START)


def test_a_block_with_under_a_second_to_spare_leaves_half_of_it_at_each_end():
    start, end = fixed_span(block(constraints=[TimeConstraint(START, START + 3600.8 * u.s)]))
    assert (start - START.jd) * 86400 == pytest.approx(0.4, abs=1e-3)
    assert (end - START.jd) * 86400 == pytest.approx(3600.4, abs=1e-3)


class OfMinutes(Constraint):
    """A function of the minutes since `START`."""

    def __init__(self, function):
        self.function = function

    def compute_constraint(self, times, observer, targets):
        return self.function((times.jd - START.jd) * 1440)


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (lambda minutes: 0.9 - np.abs(minutes - 5) / 20, [0.65, 0.9, 0.8, 0.55]),
        (lambda minutes: np.where(minutes < 8, 0.6, 0), [0.6] * 4),
        (lambda minutes: minutes < 8, [1] * 4),
        (lambda minutes: 0 * minutes, [1] * 4),
    ],
    ids=["every 5 min", "not pulled down by forbidden times", "yes or no", "never"],
)
def test_the_scores_of_a_constraint_of_ones_own(function, expected):
    sky = Sky([block(constraints=[OfMinutes(function)])], Observer(TEIDE), [], (START.jd, START.jd + 0.1))
    assert sky.scores(0, START.jd + np.array([0, 5, 7, 12]) / 1440) == pytest.approx(expected, abs=1e-5)


def test_a_constraint_of_ones_own_is_asked_every_minute():
    [limit] = to_limits(OfMinutes(lambda minutes: np.abs(minutes - 3) > 0.6), Observer(TEIDE))
    whole = EventIntervals.whole(np.array([START.jd]), np.array([START.jd + 9.9 / 1440]))
    left = limit.clip(whole, Field(None, directions([97.6], [29.7]), np.array([0])))
    assert (left.start_jd - START.jd) * 1440 == pytest.approx([0, 3.6], abs=0.03)
    assert (left.end_jd - START.jd) * 1440 == pytest.approx([2.4, 9.9], abs=0.03)


def test_astroplans_distance_from_the_moon_holds_even_when_it_has_set():
    [limit] = to_limits(MoonSeparationConstraint(30 * u.deg), Observer(TEIDE))
    assert not limit.only_while_up


def test_a_star_may_be_given_in_any_frame():
    blocks = [block(target=FixedTarget(STAR.coord.galactic, "A")), block()]
    stars = Sky(blocks, Observer(TEIDE), [], (START.jd, START.jd + 0.1)).stars
    assert stars == pytest.approx(directions([97.6] * 2, [29.7] * 2))


def test_a_blocks_score_is_the_mean_over_its_length_and_the_last_holds_beyond_the_end():
    """The three trapezoids have the areas 20, 25 and 35."""
    means = _means(np.array([1.0, 3, 2, 5]), np.array([0.0, 10, 20, 30]), 20)
    assert means == pytest.approx([45 / 20, 60 / 20, (35 + 50) / 20, 5])


def test_astroplans_own_transitioner_needs_no_asking():
    """The first two stars are 0.5° apart, which takes under a second, and the third is opposite the first."""
    transitioner = Transitioner(2 * u.deg / u.s, {"filter": {("g", "r"): 30 * u.s, ("r", "g"): 50 * u.s}})
    stars = directions(np.array([10, 10.5, 190]), np.zeros(3))
    seconds = change_seconds(transitioner, [block("g"), block("g"), block("r")], stars, None)
    expected = np.array([[0, 0, 90 + 30], [0, 0, 89.75 + 30], [90 + 50, 89.75 + 50, 0]])
    assert seconds == pytest.approx(expected, abs=0.02)
    assert seconds[0, 2] > 120  # since aberration may move the stars apart


def test_an_estimated_transition_takes_no_negative_time():
    ra = np.arange(15) * 11.0
    true = np.maximum(np.abs(ra[:, None] - ra) - 60, 0)
    seconds = change_seconds(lambda *_: None, [block()] * 15, directions(ra, 0 * ra), lambda i, j: true[i, j])
    assert np.diag(seconds).tolist() == [0] * 15


def test_a_transitioner_that_changes_one_method_has_no_known_longest_change():
    class Slower(Transitioner):
        def compute_instrument_transitions(self, oldblock, newblock):
            return {"dome": 1 * u.h}

    assert longest_change_days(Slower()) == np.inf


def test_a_transition_has_the_slew_and_the_change_of_filter():
    transitioner = Transitioner(2 * u.deg / u.s, {"filter": {"default": 50 * u.s}})
    stars = directions(np.array([10, 70]), np.zeros(2)).T
    transition = plain_transition(transitioner, [block("g"), block("r")], stars, START)
    seconds = {name: time.to_value(u.s) for name, time in transition.components.items()}
    assert seconds == pytest.approx({"slew_time": 30, "filter:g to r": 50}, abs=0.01)
