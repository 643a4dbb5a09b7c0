"""Equations 2, 4, 6 and 9 of docs/method.md, against sums that are done in full."""

import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast.beforehand import Facts, Population, VariationKind
from transitplan.forecast.counts import counts_of
from transitplan.forecast.mixture import Forecast
from transitplan.forecast.outliers import likely_wrong
from transitplan.forecast.timings import Places, Timings, points_of

MINUTE, SECOND = 1 / 1440, 1 / 86400
T0, P = 2459000.5, 0.5
SCALES = {1: 0.48, 1.5: 0.28, 2.2: 0.16, 3.5: 0.08}
OF_A_TYPED_PRIOR = {1: 0.45, 2: 0.33, 4: 0.12, 10: 0.06, 40: 0.03, 300: 0.01}
SCATTER = 0.5  # in minutes, as are the errors and the misses below


def timings_at(cycles, late=0.0, errors=1.0, sources="", clock_errors=0.0):
    cycles = np.array(cycles, dtype=float)
    late, errors, sources, clock_errors = np.broadcast_arrays(late, errors, sources, clock_errors, cycles)[:4]
    return Timings(T0 + P * cycles + late * MINUTE, errors * MINUTE, cycles % 1 != 0, sources, clock_errors * MINUTE)


def points(cycles, **more):
    timings = timings_at(cycles, **more)
    places = Places(np.array(cycles, dtype=float), timings.is_secondary, np.zeros(len(timings)))
    return points_of(timings, places, timings.times - T0 - P * places.cycles, np.ones(len(timings), bool))


def forecast(timings, prior_error, period_error=1e-13, phase=0.5, is_prior=True, **more):
    """The only variation is a scatter of known size, and by default the period is as good as exact."""
    prior = Ephemeris(T0, P, prior_error * MINUTE, period_error, form="central", **more)
    return Forecast(timings, Facts(prior, is_prior, Phase(phase, 0), Population.PLANET, SCATTER * MINUTE, "linear"))


def gaussian(miss, variance):
    return np.exp(-(miss**2) / variance / 2) / np.sqrt(2 * np.pi * variance)


def density_if_wrong(miss, variance, anywhere=0.1 * 0.015 / 0.985, period=P):
    width = 30 + math.sqrt(variance)
    of_a_slip = 0.9 * 0.015 / 0.985 * width / np.pi / (width**2 + miss**2)
    return of_a_slip + anywhere / (period / MINUTE + math.sqrt(2 * np.pi * variance))


def explanations_of_one(miss, error, prior_error):
    """Return the weight, the mean and the variance of a forecast for each q and s, if the timing is right or wrong."""
    right, wrong = [], []
    for (q, of_q), (s, of_s) in product(OF_A_TYPED_PRIOR.items(), SCALES.items()):
        prior = (q * prior_error) ** 2 + 0.5**2
        whole = prior + SCATTER**2 + s**2 * (error**2 + 2 / 3**2)
        after = prior - prior**2 / whole + SCATTER**2
        right.append((of_q * of_s * gaussian(miss, whole), miss * prior / whole, after))
        wrong.append((of_q * of_s * density_if_wrong(miss, prior + SCATTER**2), 0, prior + SCATTER**2))
    return np.array(right), np.array(wrong)


def test_the_noise():
    errors, clocks = np.array([1, 2, 3, 0.5]), np.array([1.2, 1.2, 1.2, 0])
    same_source = np.array([[1, 1, 0, 0], [1, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
    expected = np.diag(errors**2 + 1 / 3**2) + (1 / 3**2 + clocks**2 / 4) * same_source + np.outer(clocks, clocks)

    found = points([0, 10, 20, 30], errors=errors, sources=["a", "a", "b", "c"], clock_errors=clocks)

    assert found.noise / MINUTE**2 == pytest.approx(expected)


@pytest.mark.parametrize(
    ("days", "sources", "share_an_offset"),
    [
        (179, "", True),
        (181, "", False),
        (900, "me", True),
        (1, ["me", "you"], False),
        (900, ["Lee et al. 2020; Kim 2009", "lee et al 2020"], True),
    ],
)
def test_which_timings_share_an_offset(days, sources, share_an_offset):
    noise = points([0, days / P], sources=sources).noise
    assert noise[0, 1] / SECOND**2 == pytest.approx(20**2 * share_an_offset)


def test_a_timing_that_is_not_used_is_in_no_point():
    cycles = np.array([0.0, 10, 20])
    found = points_of(timings_at(cycles), Places.of(cycles), cycles, np.array([True, False, True]))
    assert found.means.tolist() == [[1, 0, 0], [0, 0, 1]]


def test_sixty_timings_are_not_averaged():
    assert points(range(60)).places.cycles == pytest.approx(np.arange(60))


@pytest.mark.parametrize("size", [61, 300])
def test_of_more_the_latest_twenty_are_kept_and_the_others_are_weighted_means(size):
    cycles = np.arange(size) / 2
    errors = 1 + np.arange(size) % 3
    found = points(cycles, late=np.sin(cycles), errors=errors)
    members = found.means > 0

    assert 45 < len(members) <= 60
    assert members[:, -20:].sum(axis=1).tolist() == [0] * (len(members) - 20) + [1] * 20
    assert members[-20:].sum(axis=1).tolist() == [1] * 20
    assert members.sum(axis=0).tolist() == [1] * size
    for i, rows in enumerate(members):
        weights = 1 / (errors[rows] ** 2 + 1 / 3**2)
        mean = np.average(cycles[rows], weights=weights)
        spread = np.sqrt(np.average((cycles[rows] - mean) ** 2, weights=weights))
        assert found.places.cycles[i] == pytest.approx(mean)
        assert found.places.spreads[i] == pytest.approx(spread, abs=1e-9)
        assert found.o_minus_c[i] / MINUTE == pytest.approx(np.average(np.sin(cycles[rows]), weights=weights), abs=1e-5)
        assert set(cycles[rows] % 1) == {0.5 * found.places.is_secondary[i]}


@pytest.mark.parametrize("miss", [9, 13, -16, 25])
def test_the_probability_that_a_timing_is_wrong(miss):
    right, wrong = explanations_of_one(miss, 1.0, 0.02)
    [found] = forecast(timings_at([100], miss), 0.02).wrong_probabilities
    assert found / (1 - found) == pytest.approx(wrong[:, 0].sum() / right[:, 0].sum(), rel=0.02)


def log_evidence_if_the_last_two_are_wrong(late):
    found = forecast(timings_at([100, 110, 120, 130], late, sources=list("abcd")), 0.002)
    [one] = [one for one in found.explanations if one.is_wrong.tolist() == [False, False, True, True]]
    return one.choice.log_evidence


def test_a_wrong_date_is_as_likely_as_equation_6_says():
    near, far = (log_evidence_if_the_last_two_are_wrong([0, 0, -60, miss]) for miss in (60, 300))
    assert math.exp(far - near) == pytest.approx(density_if_wrong(300, 0.45) / density_if_wrong(60, 0.45), rel=0.01)


def density_of_the_wrong(misses, errors=1.0):
    """Return that of the timings which miss the others, when all are 3 min later than the prior."""
    misses = np.array(misses)
    sources = np.arange(len(misses)).astype(str)
    found = forecast(timings_at(100 + np.arange(len(misses)), 3 + misses, errors, sources), 3)
    [choice] = [one.choice for one in found.explanations if one.is_wrong.tolist() == (misses != 0).tolist()]
    return math.exp(choice.log_evidence - choice.weighing.log_evidence) * MINUTE ** np.count_nonzero(misses)


def test_slips_with_a_good_timing_between_them_are_not_the_same_slip():
    assert density_of_the_wrong([0, 0, 60, 0, 60, 0]) == pytest.approx(density_if_wrong(60, 0.7) ** 2, rel=0.02)


def test_a_slip_is_repeated_to_within_the_noise_of_both_timings():
    """Sixteen good timings leave no doubt that s is 1."""
    both = 2**2 + 3**2 + 2 * (2 / 3**2 + SCATTER**2)
    last = 0.2 * gaussian(4, both) + density_if_wrong(104, 0.35)
    expected = density_if_wrong(-200, 0.35) * density_if_wrong(100, 0.35) * last
    found = density_of_the_wrong([0] * 16 + [-200, 100, 104], [1] * 16 + [8, 2, 3])
    assert found / expected == pytest.approx(1, rel=0.02)


def test_one_slip_in_five_is_repeated():
    repeated, opposite = (log_evidence_if_the_last_two_are_wrong([0, 0, 60, miss]) for miss in (60, -60))
    noise = 1 + 2 / 3**2
    of_scales = [
        p / np.sqrt(np.linalg.det((s**2 * noise + SCATTER**2) * np.eye(2) + 0.5**2)) for s, p in SCALES.items()
    ]
    again = np.average([0.2 * gaussian(0, 2 * (s**2 * noise + SCATTER**2)) for s in SCALES], weights=of_scales)
    assert math.exp(repeated - opposite) == pytest.approx(
        1 + again / density_if_wrong(60, 0.45), rel=0.15
    )  # it has 16 draws


@pytest.mark.parametrize(
    ("miss", "error", "prior_error"), [(0, 1, 0.02), (2, 1, 1), (-7, 2, 3), (1, 0.2, 5), (7, 1, 0.2), (0, 10, 1)]
)
def test_the_forecast_is_the_mixtures_median_and_sigma_holds_its_shares(miss, error, prior_error):
    """In the last two, the tails at 93% and at 97.5% set σ."""
    weights, means, variances = np.vstack(explanations_of_one(miss, error, prior_error)).T
    grid = np.linspace(-100, 100, 20_001)
    below = np.cumsum(gaussian(grid[:, None] - means, variances) @ weights) * 0.01 / weights.sum()
    median = np.interp(0.5, below, grid + 0.005)
    reach = np.linspace(0, 60, 6001)
    within = np.interp(median + reach, grid + 0.005, below) - np.interp(median - reach, grid + 0.005, below)
    expected = 1.1 * max(np.interp([0.68, 0.93, 0.975], within, reach) / [1, 2, 3])

    [time], [sigma] = forecast(timings_at([100], miss, error), prior_error).at(np.array([200]))

    assert (time - T0 - 200 * P) / MINUTE == pytest.approx(median, abs=0.03 * expected)
    assert sigma / MINUTE == pytest.approx(expected, rel=0.04)


def test_a_long_list_of_cycles_gets_the_same_times_as_each_alone():
    found = forecast(timings_at([100], 2), 1)
    times, sigmas = found.at(np.arange(520.0))
    some_times, some_sigmas = found.at(np.array([0.0, 499, 500, 519]))
    assert times[[0, 499, 500, 519]] == pytest.approx(some_times, abs=1e-8, rel=0)
    assert sigmas[[0, 499, 500, 519]] == pytest.approx(some_sigmas)


@pytest.mark.parametrize(("miss", "error", "prior_error"), [(0, 0.5, 2), (4, 0.5, 2), (6, 1, 0.3)])
def test_the_covariance_of_the_curve_is_sigma_without_the_scatter(miss, error, prior_error):
    found = forecast(timings_at([100], miss, error), prior_error)
    cycles = np.array([200.0, 300])
    times, sigmas = found.at(cycles)
    weights, means, variances = np.vstack(explanations_of_one(miss, error, prior_error)).T
    about_the_forecast = variances + (means - (times[0] - T0 - 200 * P) / MINUTE) ** 2
    smooth_share = np.average(1 - SCATTER**2 / about_the_forecast, weights=weights)

    assert found.covariance(cycles) / sigmas[0] ** 2 == pytest.approx(np.full((2, 2), smooth_share), abs=0.03)


def series(size, late, step=1):
    """Forecast from timings of ±5 min that are on time, but for some whose rows and minutes are given."""
    minutes = [late.get(row, 0.0) for row in range(size)]
    return forecast(timings_at(step * np.arange(size), minutes, 5.0, np.arange(size).astype(str)), 3)


def odds_of_wrong(miss, variance):
    return density_if_wrong(miss, variance) / gaussian(miss, variance)


@pytest.mark.parametrize(("miss", "is_weighed"), [(11, False), (12.5, True)])
def test_the_chance_that_a_timing_is_wrong_is_weighed_from_odds_of_e_to_the_minus_four(miss, is_weighed):
    """The odds are 1.4% and 2.7%. The others' mean has a nineteenth of one timing's variance."""
    variance = (5**2 + 2 / 3**2 + SCATTER**2) * 20 / 19
    found = series(20, {7: miss})
    assert np.exp(found.best.choice.gains[7]) == pytest.approx(odds_of_wrong(miss, variance), rel=0.02)
    assert (found.wrong_probabilities[7] > 0) == is_weighed


def test_in_a_long_series_an_old_timing_is_in_or_out_and_a_late_one_has_its_odds():
    """Every second one is a secondary. The odds are even at 18.6 min."""
    found = series(70, {2: 15, 10: 22, 13: -22, 49: 21, 50: 21, 66: -14.5}, step=0.5).wrong_probabilities
    odds = np.array([odds_of_wrong(miss, 26) for miss in (21, 14.5)])
    assert found[[10, 13, 49]] == pytest.approx(1)
    assert found[2] == 0
    assert found[[50, 66]] == pytest.approx(odds / (1 + odds), rel=0.3)
    assert found[50] < 0.95


def test_timings_within_three_sigma_are_not_blamed_when_their_mean_is_wrong():
    found = series(70, dict.fromkeys(range(2, 8), 14.5), step=0.5)
    assert set(found.timings.is_secondary[found.best.is_wrong]) == {False, True}
    assert found.wrong_probabilities[:8].tolist() == [0] * 8


def test_a_timing_is_screened_out_where_the_odds_of_equation_6_are_even():
    """The points are 20 min late, and scatter by just as much as s = 2.2 says."""
    of_a_point = 2.2**2 * (1 + 2 / 3**2) + SCATTER**2
    late = 20 + math.sqrt(of_a_point) * (-1.0) ** np.arange(40)
    model = forecast(timings_at(np.arange(40), late, sources=np.arange(40).astype(str)), 30).best.model
    variance = 2.2**2 * (0.4**2 + 1 / 3**2) + SCATTER**2 + of_a_point / 40
    grid = np.linspace(3, 8, 501)
    even = np.interp(1, odds_of_wrong(grid, variance), grid)

    o_minus_c = (20 + even * np.array([-1.02, -0.98, 0.98, 1.02])) * MINUTE
    found = likely_wrong(model, Places.of(np.arange(4.0)), o_minus_c, np.full(4, 0.4 * MINUTE))
    assert found.tolist() == [True, False, False, True]


def test_a_secondary_is_forecast_at_its_phase():
    found = forecast(timings_at([100, 120.3]), 1, phase=0.3, cycle=40)
    [time], _ = found.at(np.array([240]), is_secondary=True)
    assert found.cycles.tolist() == [140, 160]
    assert found.wrong_probabilities == pytest.approx(0, abs=0.01)
    assert time == pytest.approx(T0 + 200.3 * P, abs=0.01 * MINUTE, rel=0)
    assert found.probabilities == pytest.approx(dict.fromkeys(VariationKind, 0) | {"scatter": 1})


def test_with_no_prior_the_timings_give_the_line_and_keep_the_ephemeris_numbers():
    found = forecast(timings_at([100, 120.3, 150], 9), 1, phase=0.3, is_prior=False, cycle=40)
    [time], _ = found.at(np.array([240]))
    assert found.cycles.tolist() == [140, 160, 190]
    assert time == pytest.approx(T0 + 200 * P + 9 * MINUTE, abs=0.01 * MINUTE, rel=0)


def halfway(error):
    """Forecast from a transit 1.5 cycles after the epoch, which is cycle 40, of a period with four aliases."""
    return forecast(timings_at([1], P / 2 / MINUTE, error), 0.02, cycle=40, min_period=P / 4.5)


@pytest.mark.parametrize(("error", "is_hopeless"), [(8, False), (3, True)])
def test_an_alias_that_misses_a_timing_needs_it_to_be_a_false_find(error, is_hopeless):
    """With the better timing, the longest period is over 10 below the best in ln E."""
    right = sum(of_s * gaussian(0, 0.5 + s**2 * (error**2 + 2 / 3**2)) for s, of_s in SCALES.items())
    by_one, by_three = (density_if_wrong(P / MINUTE / 2 / k, 0.5, 0.1, P / k) for k in (1, 3))
    weights = np.array([0 if is_hopeless else by_one, right, by_three, right]) * np.arange(1, 5) ** (8 / 3)
    assert halfway(error).alias_probabilities == pytest.approx(weights / weights.sum(), rel=0.01)


@pytest.mark.parametrize(("error", "factor"), [(14, 2), (22, 1)])
def test_a_period_is_halved_once_the_even_aliases_hold_99_percent(error, factor):
    found = halfway(error)
    [time], _ = found.at(np.array([43 * factor]))
    assert (found.alias_probabilities[[1, 3]].sum() > 0.99) == (factor == 2)
    assert found.numbering.period == P / factor
    assert found.cycles.tolist() == [41.5 * factor]
    assert time == pytest.approx(T0 + 3 * P, abs=0.1 * MINUTE, rel=0)


def test_a_transit_a_third_of_the_way_divides_the_period_by_three():
    found = forecast(timings_at([1], P / 3 / MINUTE), 0.02, min_period=P / 6.5)
    assert found.numbering.period == pytest.approx(P / 3)
    assert found.cycles.tolist() == [4]


def test_while_there_are_aliases_a_false_find_may_fall_anywhere_in_the_period_and_its_own_sigma():
    found = forecast(timings_at([100], 0, 100), 0.02, min_period=P / 2.5)
    variances = {0.5 + s**2 * 100**2: of_s for s, of_s in SCALES.items()}
    wrong = sum(of_s * density_if_wrong(0, variance, 0.1, P / 2) for variance, of_s in variances.items())
    right = sum(of_s * gaussian(0, variance) for variance, of_s in variances.items())
    assert np.exp(found.best.choice.gains) == pytest.approx(wrong / right, rel=0.05)


def test_an_alias_that_is_too_far_off_to_be_counted_does_as_badly_as_the_worst_that_is():
    timings = timings_at([1], 0.381966 * P / MINUTE, 5)
    found = forecast(timings, 0.02, min_period=P / 36.5)
    factors = np.arange(1, 37)
    is_counted = np.isin(factors, [k for count in counts_of(timings, found.facts) for k in count.aliases])
    likelihoods = found.alias_probabilities / factors ** (8 / 3)
    assert found.alias_probabilities.sum() == pytest.approx(1)
    assert not is_counted.all()
    assert likelihoods[~is_counted] == pytest.approx([likelihoods[is_counted].min()] * np.sum(~is_counted))


@pytest.mark.parametrize("direction", [1, -1])
def test_rival_counts_have_their_shares_and_agree_on_the_next_transit(direction):
    """After 1,000 cycles the prior's σ is a fifth of one, and the timing comes 0.45 after a transit."""
    position = direction * 1000.45
    timings = replace(timings_at([0, 0]), times=T0 + P * np.sort([0, position]))
    found = forecast(timings, 0.002, period_error=0.2 * P / 1000, cycle=40)
    cycles = np.unique([one.count.cycles.sum() for one in found.explanations])
    weights = sum(of_q * gaussian(position - cycles, (0.2 * q) ** 2) for q, of_q in OF_A_TYPED_PRIOR.items())
    [time], [sigma] = found.at(np.array([40 + direction * 1002]))

    assert sorted(found.cycles - 40) == sorted([0, direction * 1000])
    assert found.rival_probability == pytest.approx(1 - weights.max() / weights.sum(), abs=0.01)
    assert abs(time - T0 - P * (position + 2 * direction)) < sigma < 5 * MINUTE


def test_rival_counts_agree_on_the_next_transit_though_a_later_timing_is_wrong():
    timings = replace(timings_at([0] * 3), times=T0 + P * np.array([1000.45, 1001.45, 1003.65]))
    found = forecast(timings, 0.002, period_error=0.2 * P / 1000)
    [time], [sigma] = found.at(np.array([1002]))
    assert found.best.is_wrong.tolist() == [False, False, True]
    assert abs(time - T0 - P * 1002.45) < sigma < 5 * MINUTE
