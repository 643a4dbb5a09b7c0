"""Each method of choosing among fixed blocks, against trying every subset."""

import math
import time
from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from made_up_blocks import MINUTE_MS, blocks_of

from transitplan.scheduling import solve as solving
from transitplan.scheduling.booking import Booking
from transitplan.scheduling.program import Program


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


def test_a_swap_makes_room_for_a_block_that_was_passed_over():
    """The best block clashes with two booked ones, until one of those gives way to its event's better block."""
    blocks = blocks_of([(0, 10, 1), (20, 30, 2), (5, 25, 5), (40, 50, 3)], event=[0, 1, 2, 0])
    booking = Booking(blocks).fill([0, 1])
    booking.improve([0, 1, 2, 3])
    assert booking.chosen == [2, 3]


def test_a_block_clashes_with_every_booked_one_that_it_meets():
    blocks = blocks_of([(0, 10, 1), (20, 30, 1), (40, 50, 1), (60, 70, 1), (80, 90, 1), (5, 65, 1)])
    assert Booking(blocks).fill(range(5)).clashes(5) == [0, 1, 2, 3]


def test_opposite_stars_take_the_longest_slew():
    rules = {"star": [[0.6, 0.8, 1e-7], [-0.6, -0.8, -1e-7]], "slew_per_degree": MINUTE_MS}
    assert not blocks_of([(0, 10, 1), (189, 300, 1)], **rules).can_follow(0, 1)
    assert blocks_of([(0, 10, 1), (190, 300, 1)], **rules).can_follow(0, 1)


def program_of(blocks):
    return Program(blocks, list(range(len(blocks.start))), time.monotonic() + 60)


# In 20 min, the most valuable block leaves no time for the two others, which together are worth more.
KNAPSACK = blocks_of([(0, 12, 0.7), (20, 30, 0.5), (40, 50, 0.45)], budget=20 * MINUTE_MS)
RELAXED = 0.7 + 0.8 * 0.5


def test_the_relaxation_takes_part_of_a_block():
    shares, value = program_of(KNAPSACK).relax()
    assert shares == pytest.approx([1, 0.8, 0], abs=1e-6)
    assert value == pytest.approx(RELAXED)


def test_a_block_that_is_decided_beforehand_stays():
    program = program_of(KNAPSACK)
    program.fix([0])
    assert program.solve(Booking(KNAPSACK), 0.0)[0].chosen == [0]


@pytest.mark.parametrize(
    ("asked", "chosen", "gap"), [(0.6, [0], RELAXED / 0.7 - 1), (1.5, [0], RELAXED / 0.7 - 1), (None, [1, 2], 0)]
)
def test_a_large_campaign_stops_once_it_is_within_the_gap(monkeypatch, asked, chosen, gap):
    monkeypatch.setattr(solving, "EXACT_CANDIDATES", 0)
    booking, found_gap = solving.solve(KNAPSACK, [0, 1, 2], 60, asked)
    assert booking.chosen == chosen
    assert found_gap == pytest.approx(gap, abs=1e-5)


@pytest.mark.parametrize("exact_up_to", [0, 3000])
def test_with_no_time_the_best_blocks_that_fit_are_booked(monkeypatch, exact_up_to):
    monkeypatch.setattr(solving, "EXACT_CANDIDATES", exact_up_to)
    booking, gap = solving.solve(KNAPSACK, [0, 1, 2], 0, None)
    assert booking.chosen == [0]
    assert gap == pytest.approx((0.7 + 0.5 + 0.45) / 0.7 - 1, abs=1e-6)


def test_with_nothing_booked_and_no_time_the_gap_is_everything():
    booking, gap = solving.solve(replace(KNAPSACK, budget=0), [0, 1, 2], 0, None)
    assert booking.chosen == []
    assert gap == 1


def test_a_solver_that_never_began_proves_nothing():
    blocks, _ = random_campaign(0)
    start = Booking(blocks).fill([0])
    booking, bound = Program(blocks, list(range(10)), time.monotonic() - 1).solve(start, 0.0)
    assert booking.value >= start.value
    assert bound >= random_campaign(0)[1]


@pytest.mark.parametrize(
    ("rules", "chosen"),
    [
        ({"window_fraction": [0.9, 0.8, 1], "airmass": [2.0, 1.0, 1.0]}, [0]),
        ({"window_fraction": [0.8, 0.9, 1], "airmass": [1.0, 2.0, 1.0]}, [1]),
        ({"airmass": [1.2, 1.5, 1.0]}, [0]),
        ({"airmass": [1.5, 1.2, 1.0]}, [1]),
    ],
)
def test_the_integer_program_breaks_ties_and_gives_up_no_value_for_that(rules, chosen):
    blocks = blocks_of([(0, 10, 2), (20, 30, 2), (40, 50, 2 - 1e-6)], event=[0, 0, 0], **rules)
    assert program_of(blocks).solve(Booking(blocks), 0.0)[0].chosen == chosen


def test_the_integer_program_books_one_of_two_blocks_that_double_each_other():
    blocks = blocks_of(
        [(0, 10, 3), (0, 10, 2), (20, 30, 1), (0, 10, 9)], site=[0, 1, 1, 2], doubles={0: [1, 3], 1: [0]}
    )
    booking, bound = Program(blocks, [0, 1, 2], time.monotonic() + 60).solve(Booking(blocks), 0.0)
    assert booking.chosen == [0, 2]
    assert bound == pytest.approx(4)


def test_an_empty_booking_is_filled_from_the_best_block_down():
    booking = Booking(blocks_of([(0, 10, 1), (20, 30, 3), (5, 25, 5)]))
    booking.improve([0, 1, 2])
    assert booking.chosen == [2]


@pytest.mark.parametrize(
    ("shares", "gap", "chosen"), [([0.6, 0.5, 0.5], 0, [1, 2]), ([0.6, 0.5, 0.5], 0.6, [0]), ([1, 0.4, 0.4], 0, [0])]
)
def test_the_blocks_that_a_relaxation_takes_whole_stay_and_the_rest_are_solved_for(shares, gap, chosen):
    booking = solving._from_relaxation(KNAPSACK, [0, 1, 2], np.array(shares), RELAXED, gap, time.monotonic() + 60)
    assert booking.chosen == chosen


def test_by_default_a_large_campaign_comes_within_half_a_percent(monkeypatch):
    """The relaxation takes the first block and 14 min of another, which is 0.7% more than the first alone."""
    monkeypatch.setattr(solving, "EXACT_CANDIDATES", 0)
    blocks = blocks_of([(0, 1986, 1), (2000, 3000, 0.503), (4000, 5000, 0.503)], budget=2000 * MINUTE_MS)
    booking, gap = solving.solve(blocks, [0, 1, 2], 60, None)
    assert booking.chosen == [1, 2]
    assert gap <= 0.005


@pytest.mark.parametrize(("asked", "allowed"), [(None, 0), (0.3, 0.3)])
def test_a_small_campaign_is_solved_exactly_unless_a_gap_is_allowed(monkeypatch, asked, allowed):
    """HiGHS may do better than it is asked to, so the result cannot tell."""
    gaps = []

    def noting(program, start, gap):
        gaps.append(gap)
        return start, math.inf

    monkeypatch.setattr(Program, "solve", noting)
    solving.solve(KNAPSACK, [0, 1, 2], 60, asked)
    assert gaps == [allowed]


@pytest.mark.parametrize(("n_candidates", "chosen"), [(3000, [1, 2]), (3001, [0])])
def test_only_above_3000_candidates_is_nearly_the_best_good_enough(n_candidates, chosen):
    """The first block is worth 0.2% less than the next two. All the others are too long for the budget."""
    fitting = [(0, 1994, 1), (2000, 3000, 0.501), (4000, 5000, 0.501)]
    too_long = [(3000 * i, 3000 * i + 2500, 0.001) for i in range(3, n_candidates)]
    blocks = blocks_of(fitting + too_long, budget=2000 * MINUTE_MS)
    assert solving.solve(blocks, list(range(n_candidates)), 60, None)[0].chosen == chosen
