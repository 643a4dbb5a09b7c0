"""What is believed beforehand, against the table of constants in docs/method.md."""

from dataclasses import replace

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast.beforehand import NOISE_PROBABILITIES, NOISE_SCALES, Facts, Population, Traits, variations

MINUTE, YEAR = 1 / 1440, 365.25
P = 4.0
TYPED = Ephemeris(2459000.5, P, 1e-3, 2e-5, form="central")
OF_A_CATALOGUE = replace(TYPED, calibration="single")
HOT, PLANET, FLAGGED, BINARY = Population.HOT_JUPITER, Population.PLANET, Population.FLAGGED, Population.BINARY
MEDIAN = 7  # its place in a grid of sizes


def facts(population=HOT, ephemeris=TYPED, is_prior=True, **more):
    return Facts(ephemeris, is_prior, Phase(0.5, 0.0), population, **more)


def fitted_to(n_timings):
    return replace(TYPED, n_timings=n_timings, last_epoch=2459400.5)


def of_kind(kind, given, cycles=(0,), period=P):
    found = variations(given, period, np.array(cycles, dtype=float), kind == "apsidal_motion")
    return [one for one in found if one.kind == kind]


def percentages(given, has_secondaries=False):
    found = variations(given, P, np.zeros(1), has_secondaries)
    kinds = "steady", "scatter", "ttv", "period_change", "apsidal_motion"
    return [100 * sum(one.probabilities.sum() for one in found if one.kind == kind) for kind in kinds]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (facts(HOT), [76, 4, 10, 10]),
        (facts(PLANET), [70, 2, 27.9, 0.1]),
        (facts(FLAGGED), [10, 5, 84.9, 0.1]),
        (facts(BINARY), [20, 2, 58, 20]),
        (facts(ephemeris=replace(TYPED, remarks=("period_change",))), [5, 0, 15, 80]),
        (facts(ephemeris=replace(TYPED, remarks=("period_change",)), is_prior=False), [76, 4, 10, 10]),
        (facts(known_ttv=MINUTE), [0, 70, 30, 0]),
        (facts(model="linear"), [80, 20, 0, 0]),
        (facts(model="quadratic"), [80, 20, 0, 0]),
        (facts(model="linear", known_ttv=MINUTE), [0, 100, 0, 0]),
        (facts(model="ttv"), [0, 400 / 14, 1000 / 14, 0]),
        (facts(ephemeris=OF_A_CATALOGUE), [97, 0.5, 1.25, 1.25]),
        (facts(ephemeris=fitted_to(5)), [97, 0.5, 1.25, 1.25]),
        (facts(ephemeris=fitted_to(5), is_prior=False), [76, 4, 10, 10]),
    ],
)
def test_the_probability_of_each_variation(given, expected):
    assert percentages(given) == pytest.approx([*expected, 0])


def test_apsidal_motion_takes_two_fifths_of_the_ttvs_share():
    assert percentages(facts(BINARY), has_secondaries=True) == pytest.approx([20, 2, 0.6 * 58, 20, 0.4 * 58])


def test_the_scales_of_the_noise():
    assert dict(zip(NOISE_SCALES, NOISE_PROBABILITIES, strict=True)) == {1: 0.48, 1.5: 0.28, 2.2: 0.16, 3.5: 0.08}


@pytest.mark.parametrize(
    ("prior", "divisor", "expected"),
    [
        (TYPED, 1, [45, 33, 12, 6, 3, 1]),
        (replace(TYPED, n_timings=7), 1, [45, 33, 12, 6, 3, 1]),
        (OF_A_CATALOGUE, 1.1, [95, 2.5, 1.2, 0.8, 0.4, 0.1]),
        (replace(OF_A_CATALOGUE, n_timings=30), 1.1, [95, 2.5, 1.2, 0.8, 0.4, 0.1]),
        (fitted_to(7), 1.1, [95, 2.5, 1.2, 0.8, 0.4, 0.1]),
        (fitted_to(8), 1.1, [97, 2.5, 0.45, 0.045, 0.0045, 0.0005]),
        (replace(TYPED, min_period=1.0), 1, [97, 2.5, 0.45, 0.045, 0.0045, 0.0005]),
    ],
)
def test_by_how_much_a_priors_errors_may_be_too_small(prior, divisor, expected):
    scales = facts(ephemeris=prior).prior_scales
    assert [divisor * q for q in scales] == pytest.approx([1, 2, 4, 10, 40, 300])
    assert [100 * probability for probability in scales.values()] == pytest.approx(expected)


def test_with_no_prior_there_is_nothing_to_scale():
    assert facts(is_prior=False).prior_scales == {1: 1}


@pytest.mark.parametrize(
    ("kind", "given", "median", "width"),
    [
        ("ttv", facts(HOT), 1.5 * MINUTE, 1.4),
        ("scatter", facts(HOT), 1.5 * MINUTE, 1.4),
        ("ttv", facts(PLANET), 0.0008 * P, 1.4),
        ("ttv", facts(FLAGGED), 0.0015 * P, 1.4),
        ("ttv", facts(BINARY), 10 * MINUTE, 1.4),
        ("ttv", facts(known_ttv=7 * MINUTE), 7 * MINUTE, 1.4),
        ("scatter", facts(known_ttv=7 * MINUTE), 7 * MINUTE, 0),
        ("apsidal_motion", facts(BINARY), 0.01 * P, 1.4),
        ("jump", facts(), 5 * MINUTE, 1.4),
        ("period_change", facts(HOT), 0.020 / 86400 / YEAR * P, 1.2),
        ("period_change", facts(BINARY), 0.020 / 86400 / YEAR * P, 1.5),
    ],
)
def test_the_grid_of_sizes(kind, given, median, width):
    sizes = of_kind(kind, given, cycles=(0, 9))[0].sizes
    assert np.log(sizes[[0, MEDIAN, -1]] / median) == pytest.approx([-2.333 * width, 0, 5 * width], abs=1e-3)
    assert np.all(np.diff(sizes) >= 0)


def test_sizes_are_log_normal_with_a_tail_and_the_largest_are_rare():
    [scatter] = of_kind("scatter", facts(PLANET))
    widths = np.log(scatter.sizes / (0.0008 * P)) / 1.4
    weights = np.maximum(np.exp(-(widths**2) / 2), 0.003) / np.where(scatter.sizes > 0.1 * P, 100, 1)
    assert scatter.probabilities == pytest.approx(0.02 * weights / weights.sum())


@pytest.mark.parametrize(
    ("kind", "population", "years", "centre", "width", "anywhere", "w"),
    [
        ("ttv", HOT, 60, 45, 1.3, 1, 0.02),
        ("ttv", PLANET, 60, 45, 1.3, 0.1, 0.02),
        ("ttv", FLAGGED, 60, 45, 1.3, 0.1, 0.02),
        ("ttv", BINARY, 300, 20 * YEAR / P, 1.6, 0, 0),
        ("apsidal_motion", PLANET, 300, 20 * YEAR / P, 1.6, 0, 0),
    ],
)
def test_the_super_periods(kind, population, years, centre, width, anywhere, w):
    found = of_kind(kind, facts(population))
    lengths = 2.5 * np.exp(np.arange(0, np.log(years * YEAR / P / 2.5), 0.15))
    weights = np.exp(-((np.log(lengths / centre) / width) ** 2) / 2) + anywhere
    shares = np.array([one.probabilities.sum() for one in found])

    assert [one.length for one in found] == pytest.approx(lengths)
    assert shares / shares.sum() == pytest.approx(weights / weights.sum())
    assert [one.white for one in found] == pytest.approx([w**2] * len(found))


def test_the_super_periods_of_a_slow_planet_reach_thirty_cycles():
    longest = of_kind("ttv", facts(PLANET), period=10 * YEAR)[-1].length
    assert 30 / np.exp(0.15) < longest < 30


def test_a_jump_may_lie_in_each_of_the_latest_twelve_gaps():
    cycles = np.arange(20) ** 2
    jumps = of_kind("jump", facts(), cycles)
    assert [one.start for one in jumps] == cycles[7:-1].tolist()
    assert [one.length for one in jumps] == np.maximum(np.diff(cycles)[7:], 100 / P).tolist()
    assert [one.probabilities.sum() for one in jumps] == pytest.approx([0.0002] * 12)
    assert [one.white for one in jumps] == [0] * 12


@pytest.mark.parametrize("model", ["linear", "quadratic", "ttv"])
def test_a_model_that_is_asked_for_has_no_jump(model):
    assert of_kind("jump", facts(model=model), (0, 9)) == []


SOLAR = 13 / 24 * (P / YEAR) ** (1 / 3)  # Winn (2010), equation 19


@pytest.mark.parametrize(
    ("traits", "period", "has_secondaries", "expected"),
    [
        (Traits(51), P, False, BINARY),
        (Traits(49), P, True, HOT),
        (Traits(), P, True, BINARY),
        (Traits(is_variable_star=True), P, False, BINARY),
        (Traits(10, is_variable_star=True), P, False, HOT),
        (Traits(10, is_listed_as_binary=True), P, False, BINARY),
        (Traits(), 6.9, False, HOT),
        (Traits(), 7.1, False, PLANET),
        (Traits(3.1), P, False, HOT),
        (Traits(2.9), P, False, PLANET),
        (Traits(10, 0.47 * SOLAR), P, False, HOT),
        (Traits(10, 0.43 * SOLAR), P, False, PLANET),
        (Traits(10, is_flagged=True), P, False, HOT),
        (Traits(2, is_flagged=True), P, False, FLAGGED),
    ],
)
def test_what_sort_of_system_it_is(traits, period, has_secondaries, expected):
    assert traits.population(period, has_secondaries) is expected
