"""What nights with no event do to the weights of aliases and offsets, by Bayes' rule."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris import tails
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.history import History
from transitplan.stars.observations import Timing
from transitplan.stars.posterior import Posterior, Watch
from transitplan.stars.target import posterior_of

T0 = 2459000.5
EXACT = tp.Ephemeris(T0, 30.0, 1e-4, 1e-7, form="central")
ALIASED = replace(EXACT, min_period=9.0)
PRIOR_WEIGHTS = np.array([1, 2, 3]) ** (8 / 3)  # of the periods 30, 15 and 10 d


def posterior(ephemeris, *watches):
    return Posterior(ephemeris, History((), ephemeris, True), watches)


def watch(start, end, sigma=1e-5, **more):
    """Days are from a transit that lasts 0.2 d."""
    return Watch(T0 + start, T0 + end, T0, sigma, 0.2, **more)


def trust(left):
    """One ephemeris in a hundred is wholly wrong."""
    return left / (0.99 * left + 0.01)


@pytest.mark.parametrize(
    ("start", "end", "left"),
    [(-0.11, -0.09, 0.05), (0.09, 0.11, 0.05), (-0.3, 0.3, 0.05), (-0.09, 0.09, 1), (0.11, 0.3, 1), (-0.3, -0.11, 1)],
)
def test_a_watch_counts_if_it_holds_an_ingress_or_an_egress(start, end, left):
    assert posterior(EXACT, watch(start, end)).trust == pytest.approx(trust(left))


def test_each_empty_night_leaves_a_twentieth():
    assert posterior(EXACT, watch(-1, 1), watch(29, 31)).trust == pytest.approx(trust(0.05**2))


def test_a_later_timing_restores_the_trust():
    assert posterior(EXACT, watch(-1, 1, is_refuted=True)).trust == pytest.approx(1)


def test_a_watch_of_the_late_half_moves_the_event_to_the_early_half():
    found = posterior(EXACT, Watch(T0, T0 + 9, T0, 0.01, 0.0))
    [early] = found.share_below(np.zeros(1), np.array([0.01]), np.array([1]))
    assert early == pytest.approx(trust(0.525) * 0.5 / 0.525, abs=1e-3)


def test_an_empty_night_rules_out_only_the_aliases_that_predict_it():
    weights = PRIOR_WEIGHTS * [1, 1, 0.05]
    weights /= weights.sum()
    found = posterior(ALIASED, watch(9.5, 10.5))
    assert found.remaining == [(15, round(weights[1], 6)), (30, round(weights[0], 6))]
    assert found.probability(1) == pytest.approx(1)
    assert found.probability(2) == pytest.approx(weights[1])
    assert found.probability(3) == pytest.approx(weights[2])


@pytest.mark.parametrize(("unwatched", "remains"), [(0.04, False), (0.07, True)])
def test_an_alias_remains_while_it_has_a_tenth_of_its_weight(unwatched, remains):
    """It keeps the offsets that were not watched, and a twentieth of the others: 8.8% or 11.7% in all."""
    start = T0 + 10 + 1e-3 * tails.miss_at_share(np.array(unwatched), tails.OF_OTHERS)
    assert posterior(ALIASED, Watch(start, T0 + 11, T0, 1e-3, 0.0)).remains.tolist() == [True, True, remains]


def utc(bjd_tdb):
    """At the pole of the ecliptic, the light takes no time worth counting."""
    return bjd_tdb - 69.2 / 86400


def star(**fields):
    return tp.Target("Demo b", 270, 66.56, EXACT, 0.2, secondary_phase=0.7, secondary_phase_error=1e-6, **fields)


@pytest.mark.parametrize(("key", "days"), [("not_seen", 30), ("secondary_not_seen", 51)])
def test_two_empty_nights_flag_their_own_kind_of_event(key, days):
    nights = tuple((utc(T0 + days + later + 0.09), utc(T0 + days + later + 0.11)) for later in (0, 30))
    timed = Timing(T0 + days + 60, 1e-3, SYSTEMS["BJD_TDB"], is_secondary=key != "not_seen")
    of_the_other_kind = Timing(T0 + 81 - days + 90, 1e-3, SYSTEMS["BJD_TDB"], is_secondary=key == "not_seen")
    assert star(**{key: nights}).flags == (key,)
    assert star(**{key: nights[:1]}).flags == ()
    assert star(**{key: nights}, timings=(timed,)).flags == ()
    assert star(**{key: nights}, timings=(of_the_other_kind,)).flags == (key,)


@pytest.mark.parametrize(
    ("kind", "key", "cycles"), [("primary", "not_seen", 1), ("secondary", "secondary_not_seen", 0.7)]
)
@pytest.mark.parametrize("duration", [0.2, None])
def test_a_watch_of_one_sigma_about_the_ingress_rules_out_two_thirds(kind, key, cycles, duration):
    """σ is that of the event that was watched. With no duration, the middle stands for both edges."""
    sigma = cycles * 1e-3
    ingress = utc(T0 + 30 * cycles - (duration or 0) / 2)
    watched = star(**{key: ((ingress - sigma, ingress + sigma),)})
    target = replace(watched, ephemeris=replace(EXACT, epoch_error=1e-6, period_error=1e-3), duration_days=duration)
    assert posterior_of(target, kind).trust == pytest.approx(trust(1 - 0.95 * 0.6827), abs=3e-4)


def test_two_aliases_are_enough_for_probabilities():
    target = replace(star(), ephemeris=replace(EXACT, min_period=14.0))
    assert target.posterior.probability(2) == pytest.approx(PRIOR_WEIGHTS[1] / PRIOR_WEIGHTS[:2].sum())


def after_a_timing(days, stored, prior):
    return Posterior(stored, History((Timing(T0 + days, 1e-3, SYSTEMS["BJD_TDB"]),), prior, True))


def test_a_timing_decides_between_two_aliases():
    either = replace(EXACT, min_period=14.0)
    assert after_a_timing(45, either, either).probabilities == pytest.approx([0, 1], abs=0.01)


def test_a_timing_decides_among_the_aliases_of_a_period_that_has_been_halved_since():
    """Of the periods 60 d / k, those of 20 and 10 d have a transit after 80 d. Only the second divides 30 d."""
    found = after_a_timing(80, ALIASED, replace(ALIASED, period=60.0))
    assert found.probabilities == pytest.approx([0, 0, 1], abs=0.01)
    assert found.trust == pytest.approx(1)


def test_timings_say_nothing_of_aliases_that_were_edited_since_the_fit():
    found = after_a_timing(80, replace(EXACT, min_period=14.0), replace(ALIASED, period=60.0))
    assert found.probabilities == pytest.approx(PRIOR_WEIGHTS[:2] / PRIOR_WEIGHTS[:2].sum())


def test_the_periods_that_remain_have_eight_decimals():
    assert posterior(replace(EXACT, period=10.0, min_period=3.0)).remaining[0][0] == 3.33333333
