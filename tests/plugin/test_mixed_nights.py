"""Fixed and free blocks together."""

from itertools import pairwise

import astropy.units as u
import numpy as np
import pytest
from astroplan import (
    AirmassConstraint,
    AltitudeConstraint,
    FixedTarget,
    Observer,
    ObservingBlock,
    PriorityScheduler,
    Schedule,
    TransitionBlock,
    Transitioner,
)
from astropy.coordinates import SkyCoord
from astropy.time import Time
from helpers import TEIDE

import transitplan as tp
from transitplan.scheduling import ordering
from transitplan.scheduling.ordering import best_sequence
from transitplan.scheduling.sequence import Jobs

MID = Time("2027-01-06T00:30")


@pytest.fixture(autouse=True)
def offline():
    with tp.offline():
        yield


def star(ra=97.6, dec=29.7):
    return FixedTarget(SkyCoord(ra, dec, unit="deg"), f"at {ra:.0f} {dec:.0f}")


def booked(blocks, constraints=(), hours=6, kind=tp.TransitScheduler, transitioner=None):
    scheduler = kind(
        list(constraints), Observer(TEIDE), transitioner or Transitioner(1 * u.deg / u.s), time_resolution=2 * u.min
    )
    return scheduler(blocks, Schedule(MID - hours * u.h, MID + hours * u.h)).observing_blocks


class OwnScore(AltitudeConstraint):
    def compute_constraint(self, times, observer, targets):
        return np.clip(observer.altaz(times, targets).alt.deg / 90, 0, 1)


@pytest.mark.parametrize(
    "scored",
    [
        AirmassConstraint(3, boolean_constraint=False),
        AltitudeConstraint(0 * u.deg, boolean_constraint=False),
        OwnScore(boolean_constraint=False),
    ],
)
def test_a_block_goes_where_it_scores_best(scored):
    [block] = booked([ObservingBlock(star(), 1 * u.h, 1)], [scored])
    assert abs(block.start_time + 30 * u.min - Time("2027-01-06T00:37")) < 4 * u.min  # on the meridian


def test_a_setting_star_goes_first():
    blocks = [ObservingBlock(star(97.6, 85), 2 * u.h, 1), ObservingBlock(star(20, 20), 1 * u.h, 2)]
    assert [one.priority for one in booked(blocks, [AltitudeConstraint(25 * u.deg)], hours=1.7)] == [2, 1]


def test_priority_comes_before_being_fixed():
    blocks = [tp.TransitBlock(star(), MID - 1 * u.h, MID + 1 * u.h, 9), ObservingBlock(star(), 3 * u.h, 1)]
    assert [one.priority for one in booked(blocks, hours=2)] == [1]


def random_blocks(rng, size):
    places = zip(rng.uniform(40, 160, size), rng.uniform(-10, 60, size), strict=True)
    return [ObservingBlock(star(*at), 2 * rng.integers(10, 40) * u.min, rng.integers(1, 4)) for at in places]


@pytest.mark.parametrize("seed", range(2))
def test_never_worse_than_the_priority_scheduler(seed):
    scored, blocks = AirmassConstraint(2, boolean_constraint=False), random_blocks(np.random.default_rng(seed), 9)

    def merit(kind):
        found = booked(blocks, [scored], 3 + 2 * seed, kind)
        jd = [one.start_time.jd + one.duration.to_value(u.day) * np.linspace(0.05, 0.95, 10) for one in found]
        stars = SkyCoord([one.target.coord for one in found])[np.arange(len(found)).repeat(10)]
        scores = scored(Observer(TEIDE), stars, times=Time(np.ravel(jd), format="jd")).reshape(-1, 10).mean(axis=1)
        return [sum(one.priority == p for one in found) for p in (1, 2, 3)], sum(scores)

    assert merit(tp.TransitScheduler) >= merit(PriorityScheduler)


def test_a_transitioner_of_ones_own(monkeypatch):
    monkeypatch.setattr(ordering, "_MOST_ROUNDS", 10)  # the order need not be the best

    def slower_later(old, new, start, observer):
        return TransitionBlock({"dome": (5 + (start - MID).to_value(u.h) + old.target.dec.deg / 10) * u.min}, start)

    found = booked(random_blocks(np.random.default_rng(3), 18), hours=3, transitioner=slower_later)
    assert len(found) > 5
    for a, b in pairwise(found):
        assert b.start_time - a.end_time > slower_later(a, b, a.end_time, None).duration - 0.01 * u.s


@pytest.mark.parametrize("seed", range(12))
def test_against_brute_force(seed):
    """All times are whole steps, so trying every start of every order finds the very best."""
    rng, size, steps = np.random.default_rng(seed), 5 + seed % 3, 40
    length, rank, change = rng.integers(3, 12, size), rng.integers(0, 3, size), rng.integers(0, 3, (size, size))
    low = rng.integers(0, 25, size)
    high = np.minimum(low + rng.choice([0, 8, 40], size), steps - 1)
    scores = 1 - ((np.arange(steps) - rng.uniform(0, steps, (size, 1))) / steps) ** 2
    allowed = np.where((np.arange(steps) >= low[:, None]) & (np.arange(steps) <= high[:, None]), scores, -np.inf)

    def totals_of(order):
        """Return the best score for each start of the last block."""
        totals = allowed[order[0]]
        for i, j in pairwise(order):
            waiting = [-np.inf] * (length[i] + change[i, j])
            totals = allowed[j] + np.append(waiting, np.maximum.accumulate(totals))[:steps]
        return totals

    def merit(order):
        total = totals_of(order).max()
        return (np.bincount(rank[list(order)], minlength=3).tolist(), total) if total > 0 else ([], 0)

    def possible_orders(start=()):
        for order in ((*start, i) for i in range(size) if i not in start):
            if totals_of(order).max() > 0:
                yield order
                yield from possible_orders(order)

    best = max(map(merit, possible_orders()))
    windows = [[(60.0 * a, 60.0 * b)] for a, b in zip(low, high, strict=True)]
    found = best_sequence(Jobs(60.0 * length, rank, windows, 60.0 * change, 60.0 * np.arange(steps), scores))
    assert merit(found.order)[0] == best[0]
    assert found.score == pytest.approx(best[1], abs=1e-3)


def test_a_transitioner_that_is_slow_later():
    def dome(old, new, start, observer):
        return TransitionBlock({"dome": (90 if start > MID - 1 * u.h else 1) * u.min}, start)

    blocks, scored = [ObservingBlock(star(ra), 25 * u.min, 1) for ra in (110, 115, 120)], AirmassConstraint(3, 1, False)
    found = booked(blocks, [scored], hours=2, transitioner=dome)
    assert [(one.end_time - one.start_time).sec for one in found] == pytest.approx([25 * 60] * 3)
    for a, b in pairwise(found):
        assert b.start_time - a.end_time > dome(a, b, a.end_time, None).duration - 0.01 * u.s
