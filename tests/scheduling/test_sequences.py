"""Times and orders of blocks that may move, in cases that can be worked out by hand. Times are seconds."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from transitplan.scheduling import ordering
from transitplan.scheduling.ordering import (
    _by_rank,
    _by_time,
    _filled,
    _insertions,
    _rough_scores,
    _thinned,
    best_sequence,
)
from transitplan.scheduling.sequence import Jobs

GRID = np.arange(0, 20_001, 50.0)


def jobs_of(peaks, length=1000, change=100, windows=None, ranks=None):
    """Make blocks whose score falls from 1 with the square of the time from their best start."""
    n = len(peaks)
    scores = 1 - ((GRID - np.array(peaks)[:, None]) / 20_000) ** 2
    windows = windows or [[(0.0, 20_000.0)]] * n
    return Jobs(np.full(n, float(length)), np.array(ranks or [0] * n), windows, np.full((n, n), change), GRID, scores)


def test_the_earliest_and_latest_starts_skip_a_closed_window():
    jobs = jobs_of([0, 0, 0], windows=[[(500, 9000)], [(0, 1000), (2000, 3000), (7000, 8000)], [(0, 7500)]])
    assert jobs.earliest([0, 1, 2]) == [500, 2000, 3100]
    assert jobs.latest([0, 1, 2]) == [1900, 3000, 7500]


@pytest.mark.parametrize(("last_start", "fits"), [(1100, True), (1099, False)])
def test_an_order_fits_to_the_second(last_start, fits):
    assert jobs_of([0, 0], windows=[[(0, 0)], [(0, last_start)]]).fits([0, 1]) == fits


def test_blocks_that_want_the_same_time_share_the_loss():
    best = best_sequence(jobs_of([5200, 4900]))
    assert best.order == (1, 0)
    assert best.starts == pytest.approx([4500, 5600], abs=1)
    assert best.score == pytest.approx(2 - 2 * (400 / 20_000) ** 2, abs=1e-6)


@pytest.mark.parametrize("n_blocks", [4, 8])
def test_blocks_that_do_not_meet_each_get_their_best_time(n_blocks):
    peaks = (1000 + 2000 * np.random.default_rng(0).permutation(n_blocks)).tolist()
    best = best_sequence(jobs_of(peaks))
    assert best.order == tuple(np.argsort(peaks))
    assert best.starts == pytest.approx(sorted(peaks), abs=1)


def test_one_block_of_the_first_rank_beats_two_of_the_second():
    windows = [[(0, 0)], [(550, 550)], [(1100, 1100)]]
    assert best_sequence(jobs_of([0, 0, 0], windows=windows, ranks=[1, 0, 1])).order == (1,)
    assert best_sequence(jobs_of([0, 0, 0], windows=windows)).order == (0, 2)


def test_a_night_that_only_one_order_fills_is_filled():
    """Each block would like to come first, and block k must start by the k-th place."""
    deadlines = 1100.0 * np.array([3, 6, 0, 5, 1, 4, 2])
    best = best_sequence(jobs_of([0] * 7, windows=[[(0.0, last)] for last in deadlines]))
    assert best.order == (2, 4, 6, 0, 5, 3, 1)
    assert [b - a for a, b in pairwise(best.starts)] == pytest.approx([1100] * 6, abs=0.01)


def test_nothing_is_booked_outside_its_window():
    best = best_sequence(jobs_of([5000], windows=[[(0, 1000), (6234.5, 9000)]]))
    assert best.starts == pytest.approx([6234.5], abs=0.01)


def test_going_through_the_night_takes_the_best_block_that_can_start():
    """The last block must wait, which goes in steps of 5 min."""
    windows = [[(0.0, 20_000.0)], [(0.0, 20_000.0)], [(2500.0, 20_000.0)]]
    order, starts = _by_time(jobs_of([3000, 1000, 0], windows=windows))
    assert order == (1, 0, 2)
    assert starts == [0, 1100, 2500]


def test_going_by_rank_gives_each_block_the_best_time_that_is_left():
    order, starts = _by_rank(jobs_of([5200, 5000, 4900], ranks=[1, 0, 2]))
    assert order == (2, 1, 0)
    assert starts == [3900, 5000, 6100]


def uneven_jobs(peaks, windows=None, ranks=None):
    """Make three blocks of which no two lengths or changes are alike."""
    change = np.array([[0, 100.0, 200], [300, 0, 400], [500, 600, 0]])
    return replace(jobs_of(peaks, windows=windows, ranks=ranks), length=np.array([1000.0, 1500, 700]), change=change)


def test_going_by_rank_leaves_each_change_its_own_time():
    order, starts = _by_rank(uneven_jobs([5000, 3900, 5600], ranks=[0, 1, 2]))
    assert order == (1, 0, 2)
    assert starts == [5000 - 300 - 1500, 5000, 5000 + 1000 + 200]


@pytest.mark.parametrize(("spare", "order"), [(0, (0, 2, 1)), (-1, (0, 1))])
def test_going_by_rank_fills_a_gap_to_the_second(spare, order):
    windows = [[(0, 0)], [(2500 + spare, 2500 + spare)], [(0, 2000)]]
    assert _by_rank(uneven_jobs([0, 0, 0], windows, [0, 1, 2]))[0] == order


def test_going_through_the_night_leaves_each_change_its_own_time():
    order, starts = _by_time(uneven_jobs([2000, 0, 9000]))
    assert order == (1, 0, 2)
    assert starts == [0, 1500 + 300, 1800 + 1000 + 200]


def test_going_through_the_night_waits_five_minutes_at_a_time_and_skips_a_closed_window():
    windows = [[(250.0, 400.0)], [(0.0, 100.0), (1900.0, 2000.0)], [(350.0, 1400.0)]]
    jobs = replace(jobs_of([0, 0, 0], windows=windows), length=np.array([1000.0, 0, 1000]))
    assert _by_time(jobs) == ((1, 0), [0, 400])


def test_where_a_block_can_be_put_between_others():
    jobs = uneven_jobs([0, 0, 0], [[(2000, 3000)], [(0, 9000)], [(50, 20_000)]])
    first, last, added_change = _insertions(jobs, [0, 1], np.array([2]))
    assert first.tolist() == [[50, 2000 + 1000 + 200, 3100 + 1500 + 400]]
    assert last.tolist() == [[3000 - 500 - 700, 9000 - 600 - 700, np.inf]]
    assert added_change.tolist() == [[500, 200 + 600 - 100, 400]]


def test_a_rough_score_is_that_of_the_grids_time_before():
    jobs = replace(jobs_of([0]), grid=np.array([100.0, 150, 200, 250]), scores=np.array([[0.1, 0.2, 0.3, 0.4]]))
    scores = _rough_scores(jobs, np.array([0]), np.array([[20.0, 149, 151, 249, 900]]))
    assert scores.tolist() == [[0.1, 0.1, 0.2, 0.3, 0.4]]


@pytest.mark.parametrize("seed", range(6))
def test_filling_takes_the_first_rank_and_then_the_better_score(seed):
    windows = [[(0, 0)], [(0, 0)], [(9000, 9000)], [(9000, 9000)]]
    jobs = jobs_of([0, 9000, 20_000, 9000], windows=windows, ranks=[1, 0, 1, 1])
    assert _filled(jobs, [], np.random.default_rng(seed), noise=0.0) == (1, 3)


def test_filling_prefers_the_shorter_of_two_blocks_that_score_nearly_alike():
    jobs = replace(jobs_of([0, 2000], windows=[[(0, 0)]] * 2), length=np.array([1500.0, 1000]))
    orders = [_filled(jobs, [], np.random.default_rng(seed), noise=0.0) for seed in range(30)]
    assert orders.count((1,)) > orders.count((0,)) > 0


def test_thinning_takes_out_up_to_six_blocks_but_none_that_must_stay():
    jobs, rng = jobs_of([0] * 12), np.random.default_rng(0)
    removed = [set(range(12)) - set(_thinned(jobs, tuple(range(12)), (3,), rng)) for _ in range(200)]
    assert set().union(*removed) == set(range(12)) - {3}
    assert max(map(len, removed)) == 6


def test_thinning_keeps_a_block_without_which_the_next_is_out_of_reach():
    jobs = uneven_jobs([0, 0, 0], [[(0, 0)], [(1100, 1100)], [(3000, 3000)]])
    jobs.change[0, 2] = 5000
    rng = np.random.default_rng(0)
    assert all(jobs.fits(_thinned(jobs, (0, 1, 2), (0, 2), rng)) for _ in range(20))


def test_the_times_of_an_order_are_near_the_best_before_polishing():
    """The two want starts 300 s apart and need 1,800, so each is 750 s from its best time."""
    total, starts = uneven_jobs([5200, 4900, 0], [[(0, 9000)]] * 3).timed([1, 0])
    assert starts == pytest.approx([4150, 5950], abs=72 / 2)  # a hundredth of their freedom is 72 s
    assert total == pytest.approx(2 - 2 * (750 / 20_000) ** 2, abs=2e-5)


def test_the_latest_start_may_be_the_very_opening_of_a_window():
    jobs = jobs_of([0, 0], windows=[[(0, 100), (2000, 3000)], [(0, 3100)]])
    assert jobs.latest([0, 1]) == [2000, 3100]


def test_a_start_is_allowed_at_both_ends_of_its_window_and_no_further():
    scores = jobs_of([0], windows=[[(1000, 2000)]]).score(0, np.array([999.99, 1000, 2000, 2000.01]))
    assert scores == pytest.approx([-np.inf, 1 - 0.05**2, 1 - 0.1**2, -np.inf])


def test_the_latest_starts_leave_each_change_its_own_time():
    assert uneven_jobs([0, 0, 0]).latest([2, 0, 1]) == [20_000 - 100 - 1000 - 500 - 700, 20_000 - 100 - 1000, 20_000]


def test_blocks_are_counted_for_every_rank():
    best = best_sequence(jobs_of([0, 0, 0], windows=[[(0, 0)]] * 3, ranks=[1, 2, 0]))
    assert best.counts == (1, 0, 0)


def test_a_block_takes_its_first_start_if_the_next_cannot_wait():
    """The first block would rather be later, but the second loses more by that."""
    jobs = jobs_of([2000, -9000, 9000], windows=[[(0, 3000)], [(0, 9000)], [(0, 9000)]])
    total, starts = jobs.timed([0, 1, 2])
    assert starts == [0, 1100, 9000]
    assert total == pytest.approx(3 - (2000**2 + 10_100**2) / 20_000**2)


def test_a_block_with_one_start_leaves_the_others_free_to_share_their_loss():
    jobs = jobs_of([0, 5200, 4900], windows=[[(0, 0)], [(0, 9000)], [(0, 9000)]])
    assert jobs.timed([0, 2, 1])[1] == pytest.approx([0, 4500, 5600], abs=68 / 2)


def test_the_rounds_begin_from_the_best_of_the_orders_that_they_are_given(monkeypatch):
    monkeypatch.setattr(ordering, "_MOST_ROUNDS", 0)
    given = [(0, 1, 2), (1, 2, 0), (2, 1, 0)]
    assert ordering._best_by_rounds(jobs_of([9000, 1000, 5000]), given[0], given[1:]).order == (1, 2, 0)


def test_blocks_that_all_lose_by_waiting_go_in_the_order_of_their_loss_over_their_length(monkeypatch):
    """That order is the best, by Smith's rule. No greedy pass finds it, so the rounds must."""
    monkeypatch.setattr(ordering, "_MOST_ROUNDS", 250)
    losses = np.array([0.1, 0.9, 0.3, 0.4, 0.5, 1.0, 0.6])
    lengths = np.array([2500.0, 500, 500, 3000, 500, 4400, 1600])
    jobs = replace(jobs_of([0] * 7, change=0), length=lengths, scores=1 - np.outer(losses, GRID / 20_000))
    assert best_sequence(jobs).order == tuple(np.argsort(-losses / lengths))
