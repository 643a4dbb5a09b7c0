"""Each method of choosing among fixed blocks, against trying every subset."""

import math
import time
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest

from transitplan.scheduling import solve as solving
from transitplan.scheduling.booking import Blocks, Booking
from transitplan.scheduling.program import Program

MINUTE_MS = 60_000


def blocks_of(rows, **rules):
    """Make blocks from their start and end in minutes and their value. Each is of its own target and event."""
    starts, ends, values = map(list, zip(*rows, strict=True))
    n = len(rows)
    plain = Blocks(
        [MINUTE_MS * start for start in starts], [MINUTE_MS * end for end in ends], site=[0] * n,
        target=list(range(n)), event=list(range(n)), star=[[1.0, 0.0, 0.0]] * n, value=values,
        window_fraction=[1.0] * n, airmass=[1.0] * n, overhead=0, slew_per_degree=0.0, max_visits={}, budget=math.inf,
    )  # fmt: skip
    return replace(plain, **rules)


def on_the_equator(degrees):
    return [[math.cos(angle), math.sin(angle), 0.0] for angle in np.radians(degrees)]


@cache
def random_campaign(seed):
    """Return ten blocks at two sites, and the greatest value that keeps every rule."""
    rng, n = np.random.default_rng(seed), 10
    starts, lengths, values = rng.integers(0, 400, n), rng.integers(30, 120, n), rng.uniform(1, 9, n).round(3)
    site, target, event, ra = (
        rng.integers(0, 2, n),
        rng.integers(0, 3, n),
        rng.integers(0, 8, n),
        rng.uniform(0, 170, n),
    )
    blocks = blocks_of(
        list(zip(starts.tolist(), (starts + lengths).tolist(), values.tolist(), strict=True)),
        site=site.tolist(), target=target.tolist(), event=event.tolist(), star=on_the_equator(ra),
        overhead=5 * MINUTE_MS, slew_per_degree=MINUTE_MS / 2, max_visits={0: 1, 1: 2}, budget=300 * MINUTE_MS,
    )  # fmt: skip

    def clash(i, j):
        spare = max(starts[j] - starts[i] - lengths[i], starts[i] - starts[j] - lengths[j])
        return event[i] == event[j] or (site[i] == site[j] and spare < 5 + abs(ra[i] - ra[j]) / 2)

    def is_allowed(chosen):
        visits = np.bincount(target[chosen], minlength=2)
        is_within = visits[0] <= 1 and visits[1] <= 2 and lengths[chosen].sum() <= 300
        return is_within and not any(clash(i, j) for i, j in combinations(chosen, 2))

    subsets = (list(chosen) for size in range(1, n + 1) for chosen in combinations(range(n), size))
    return blocks, max(values[chosen].sum() for chosen in subsets if is_allowed(chosen))


@pytest.mark.parametrize("seed", range(8))
def test_the_integer_program_alone_finds_the_best(seed):
    blocks, best = random_campaign(seed)
    booking, bound = Program(blocks, list(range(10)), time.monotonic() + 60).solve(Booking(blocks), 0.0)
    assert booking.value == pytest.approx(best)
    assert bound == pytest.approx(best)


@pytest.mark.parametrize("seed", range(8))
def test_the_method_for_large_campaigns_finds_the_best(seed, monkeypatch):
    monkeypatch.setattr(solving, "EXACT_CANDIDATES", 0)
    blocks, best = random_campaign(seed)
    booking, gap = solving.solve(blocks, list(range(10)), 60, None)
    assert booking.value >= best / 1.005
    assert 0 <= gap <= 0.005


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize(("exact_up_to", "seconds", "asked"), [(0, 60, 0.5), (3000, 60, 0.5), (3000, 0, None)])
def test_the_gap_never_claims_too_much(seed, monkeypatch, exact_up_to, seconds, asked):
    monkeypatch.setattr(solving, "EXACT_CANDIDATES", exact_up_to)
    blocks, best = random_campaign(seed)
    booking, gap = solving.solve(blocks, list(range(10)), seconds, asked)
    assert booking.value <= best + 1e-9
    assert booking.value * (1 + gap) >= best - 1e-4


def test_with_no_time_the_gap_is_to_each_targets_best_visits():
    blocks = blocks_of(
        [(0, 10, 5), (20, 30, 4), (40, 50, 3)], target=[0, 0, 1], max_visits={0: 1}, budget=15 * MINUTE_MS
    )
    booking, gap = solving.solve(blocks, [0, 1, 2], 0, None)
    assert booking.chosen == [0]
    assert gap == pytest.approx((5 + 3) / 5 - 1)


@pytest.mark.parametrize(
    ("rules", "chosen"),
    [
        ({"window_fraction": [0.8, 0.9], "airmass": [1.0, 2.0]}, [1]),
        ({"airmass": [1.5, 1.2]}, [1]),
        ({"airmass": [1.2, 1.5]}, [0]),
    ],
)
@pytest.mark.parametrize("second", [(5, 15, 1), (20, 30, 1)])
def test_ties_go_to_the_fuller_window_and_then_the_lower_airmass(rules, chosen, second):
    blocks = blocks_of([(0, 10, 1), second], target=[0, 0], max_visits={0: 1}, **rules)
    assert solving.solve(blocks, [0, 1], 60, None)[0].chosen == chosen


@pytest.mark.parametrize(
    ("degrees", "start", "fits"), [(0, 15, True), (0, 14, False), (170, 186, True), (170, 184, False)]
)
def test_a_change_takes_the_overhead_and_the_slew(degrees, start, fits):
    rules = {"star": on_the_equator([0, degrees]), "overhead": 5 * MINUTE_MS, "slew_per_degree": MINUTE_MS}
    assert blocks_of([(0, 10, 1), (start, 300, 1)], **rules).can_follow(0, 1) == fits


@pytest.mark.parametrize(
    ("rows", "rules", "improved"),
    [
        ([(0, 10, 1), (5, 15, 2)], {}, [1]),
        ([(0, 10, 2), (5, 15, 1)], {}, [0]),
        ([(0, 10, 1), (20, 30, 2)], {}, [0, 1]),
        ([(0, 10, 1), (20, 30, 2)], {"event": [0, 0]}, [1]),
        ([(0, 10, 1), (20, 30, 2)], {"target": [0, 0], "max_visits": {0: 1}}, [1]),
        ([(10, 20, 1), (15, 25, 2)], {"budget": 10 * MINUTE_MS}, [1]),
        ([(10, 20, 1), (15, 26, 2)], {"budget": 10 * MINUTE_MS}, [0]),
        ([(0, 10, 1), (5, 15, 2), (40, 50, 3)], {"target": [0, 1, 2], "event": [0, 1, 2]}, [1, 2]),
    ],
)
def test_a_block_is_swapped_for_a_better_one_that_keeps_the_rules(rows, rules, improved):
    booking = Booking(blocks_of(rows, **rules)).fill([0])
    booking.improve(list(range(len(rows))))
    assert booking.chosen == improved


def test_the_solver_stops_at_its_deadline():
    blocks, _ = random_campaign(0)
    assert Program(blocks, list(range(10)), time.monotonic() - 1).relax() is None


def test_a_better_block_takes_the_place_of_its_targets_worst_visit():
    blocks = blocks_of([(0, 10, 1.0), (20, 30, 5.0), (40, 50, 3.0)], target=[0, 0, 0], max_visits={0: 2})
    booking = Booking(blocks).fill([0, 1])
    booking.improve([0, 1, 2])
    assert [i for i in range(3) if i in booking] == [1, 2]
