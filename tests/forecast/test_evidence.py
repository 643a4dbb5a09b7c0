"""The closed forms, against the dense Gaussian that the equations of docs/method.md describe."""

import math
from itertools import product

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast.beforehand import NOISE_PROBABILITIES, NOISE_SCALES, Facts, Population, VariationKind
from transitplan.forecast.evidence import Weighing
from transitplan.forecast.model import Model
from transitplan.forecast.timings import Places, Timings, points_of

MINUTE, SECOND = 1 / 1440, 1 / 86400
PRIOR = Ephemeris(2459000.5, 10.0, 1e-3, 2e-5, form="central")
CYCLES = np.array([150, 153, 160.5, 190, 191.5, 230])
IS_SECONDARY = CYCLES % 1 != 0
O_MINUS_C = np.array([9, 11, -4, -6, 3, 14]) * MINUTE
ERRORS = np.array([1, 2, 1, 1.5, 3, 1]) * MINUTE
SOURCES = np.array(["a", "a", "b", "b", "c", "a"])
RUN = np.linspace(-1, 1, 9) * math.sqrt(3) * 1e-3 / 2e-5


@pytest.fixture(scope="module")
def weighing():
    timings = Timings(PRIOR.time(CYCLES) + O_MINUS_C, ERRORS, IS_SECONDARY, SOURCES, np.zeros(6))
    points = points_of(timings, Places(CYCLES, IS_SECONDARY, np.zeros(6)), O_MINUS_C, np.ones(6, bool))
    facts = Facts(PRIOR, True, Phase(0.5, 0.001), Population.PLANET)
    return Weighing(Model(facts, PRIOR, points), np.ones(6, bool))


def variation_at(variation, x, is_secondary):
    """Return the covariance of v at some cycles, for a size of 1."""
    if variation.kind is VariationKind.PERIOD_CHANGE:
        return np.outer(x**2 / 2, x**2 / 2)
    if variation.kind is VariationKind.JUMP:
        since = np.clip(x - variation.start, 0, None) / variation.length
        return np.outer(since > 0, since > 0) + np.outer(since, since)
    if variation.kind in (VariationKind.STEADY, VariationKind.SCATTER):
        return np.zeros((len(x), len(x)))
    u = abs(x[:, None] - x) / variation.length
    signs = np.where(is_secondary & (variation.kind is VariationKind.APSIDAL_MOTION), -1, 1)
    return np.exp(-u / 6) * (np.cos(2 * np.pi * u) + np.sin(2 * np.pi * u) / (12 * np.pi)) * np.outer(signs, signs)


def true_times(variation, size, q, delay_error, x, is_secondary):
    """Return the covariance of the true O−C, where the prior is a line that was fitted over its run."""
    whole = variation_at(variation, np.append(x, RUN), np.append(is_secondary, [False] * 9))
    line = np.array([np.polyval(np.polyfit(RUN, unit, 1), x) for unit in np.eye(9)]).T
    less_the_line = np.hstack([np.eye(len(x)), -line * (variation.kind is not VariationKind.JUMP)])
    varying = size**2 * (less_the_line @ whole @ less_the_line.T + variation.white * np.eye(len(x)))
    of_prior = (q * 1e-3) ** 2 + (30 * SECOND) ** 2 + np.outer(x, x) * (q * 2e-5) ** 2
    return varying + of_prior + np.outer(is_secondary, is_secondary) * delay_error**2


def noise():
    return np.diag(ERRORS**2 + (20 * SECOND) ** 2) + (SOURCES[:, None] == SOURCES) * (20 * SECOND) ** 2


@pytest.mark.parametrize("kind", VariationKind)
def test_the_evidence_is_a_gaussian_density(weighing, kind):
    indices = [i for i, one in enumerate(weighing.variations) if one.kind is kind]
    index = indices[len(indices) // 3]
    variation = weighing.variations[index]
    delay_error = math.hypot(0.001 * 10, 20 * SECOND)
    covariance = true_times(variation, variation.sizes[8], 2, delay_error, CYCLES, IS_SECONDARY)
    covariance += NOISE_SCALES[2] ** 2 * noise()

    chi2 = O_MINUS_C @ np.linalg.solve(covariance, O_MINUS_C)
    log_density = -(chi2 + np.linalg.slogdet(2 * np.pi * covariance)[1]) / 2
    beforehand = 0.33 * 0.95 * variation.probabilities[8] * NOISE_PROBABILITIES[2]
    assert weighing.log_weights[2, 8, 2, index] == pytest.approx(log_density + math.log(beforehand), abs=1e-6)


def with_each_prior(draws, later=()):
    """Yield the covariance of the points and of some later transits, for each prior that one draw may have had."""
    places = np.append(CYCLES, later), np.append(IS_SECONDARY, np.zeros(len(later), bool))
    for q, delay_error in product((1, 2, 4, 10, 40, 300), (math.hypot(0.001 * 10, 20 * SECOND), 0.1 * 10)):
        whole = true_times(draws.variation, draws.sizes[0], q, delay_error, *places)
        whole[:6, :6] += draws.noise_scales[0] ** 2 * noise()
        yield whole


@pytest.mark.parametrize("kind", VariationKind)
def test_a_prediction_is_the_conditional_gaussian(weighing, kind):
    [draws] = weighing.draws(1, kind)
    later = Places.of(np.array([260.0, 300]))
    [means], [variances] = draws.predict(later)
    [smooth] = draws.covariances(later)

    expected = []
    for whole in with_each_prior(draws, later.cycles):
        gain = np.linalg.solve(whole[:6, :6], whole[:6, 6:]).T
        expected.append((gain @ O_MINUS_C, whole[6:, 6:] - gain @ whole[:6, 6:]))
    expected_means, covariance = min(expected, key=lambda one: abs(one[0] - means).max())

    assert draws.variation.kind is kind
    assert means == pytest.approx(expected_means, rel=1e-4)
    assert variances == pytest.approx(covariance.diagonal(), rel=1e-4)
    assert smooth + draws.scatter**2 * np.eye(2) == pytest.approx(covariance, rel=1e-4)


@pytest.mark.parametrize("kind", [VariationKind.STEADY, VariationKind.TTV])
def test_each_point_is_held_against_what_the_others_predict(weighing, kind):
    [draws] = weighing.draws(1, kind)
    [misses], [variances] = draws.left_out()

    def left_out(whole, i):
        others = np.arange(6) != i
        gain = np.linalg.solve(whole[others][:, others], whole[others, i])
        return O_MINUS_C[i] - gain @ O_MINUS_C[others], whole[i, i] - gain @ whole[others, i]

    expected = [np.transpose([left_out(whole, i) for i in range(6)]) for whole in with_each_prior(draws)]
    expected_misses, expected_variances = min(expected, key=lambda one: abs(one[0] - misses).max())
    assert misses == pytest.approx(expected_misses, rel=1e-4)
    assert variances == pytest.approx(expected_variances, rel=1e-4)


def test_a_kind_has_its_share_of_all_the_weights(weighing):
    weights = np.exp(weighing.log_weights)
    kinds = np.array([one.kind for one in weighing.variations])
    shares = {kind: weights[..., kinds == kind].sum() / weights.sum() for kind in VariationKind}
    assert weighing.probabilities() == pytest.approx(shares)


def test_the_probabilities_beforehand_sum_to_one(weighing):
    assert sum(one.probabilities.sum() for one in weighing.variations) == pytest.approx(1, abs=0.003)
