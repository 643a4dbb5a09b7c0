"""Cutting spans of time, and finding edges, in cases that can be drawn on a ruler."""

import numpy as np
import pytest

from transitplan.sky import edges
from transitplan.sky.intervals import EventIntervals, merged

SECOND = 1 / 86400
TWO = EventIntervals.whole(np.array([0.0, 20.0]), np.array([10.0, 30.0]))


def test_spans_that_touch_or_overlap_are_joined():
    starts, ends = merged([(7, 8), (0, 4), (1, 2), (4, 5)])
    assert starts.tolist() == [0, 7]
    assert ends.tolist() == [5, 8]


def test_within_intervals():
    inside = TWO.within((np.array([-5, 4, 10, 25]), np.array([1, 6, 20, 99])))
    assert inside.by_owner(2) == [[(0, 1), (4, 6)], [(25, 30)]]


@pytest.mark.parametrize(
    ("reach", "spans"), [(1, [(0, 1.5), (3.5, 5.5), (7.5, 9.5)]), (2, [(0, 10)]), (0, []), (-1, [])]
)
def test_around_a_time_that_repeats(reach, spans):
    assert TWO.around(np.array([40.5, 0]), np.array([reach, 0]), 4).by_owner(2) == [spans, []]


def test_without_holes():
    holes = EventIntervals(np.array([0, 0, 1]), np.array([0, 4, 20]), np.array([1, 6, 30]))
    assert TWO.without(holes).by_owner(2) == [[(1, 4), (6, 10)], []]


def test_overlap_is_negative_for_spans_that_are_apart():
    assert TWO.overlap(np.array([8, 33]), np.array([15, 40])).tolist() == [2, -3]


@pytest.mark.parametrize("height", [0.5, 0.9999])
def test_where_a_cosine_is_above_a_height(height):
    """At 0.9999 that lasts 6 min, between two hourly samples."""
    starts, ends = edges.positive_intervals(lambda day: np.cos(2 * np.pi * (day - 0.48)) - height, 0, 2)
    half = np.arccos(height) / 2 / np.pi
    assert starts == pytest.approx([0.48 - half, 1.48 - half], abs=0.05 * SECOND)
    assert ends == pytest.approx([0.48 + half, 1.48 + half], abs=0.05 * SECOND)


def test_an_interval_that_is_under_way_has_no_edge():
    starts, ends = edges.positive_intervals(lambda day: np.cos(2 * np.pi * day), 0, 1)
    assert starts == pytest.approx([-np.inf, 0.75], abs=SECOND)
    assert ends == pytest.approx([0.25, np.inf], abs=SECOND)


def test_edges_move_a_second_to_the_safe_side():
    starts, ends = edges.narrowed((np.array([0, 20]) * SECOND, np.array([10, 21.5]) * SECOND))
    assert starts / SECOND == pytest.approx([1])
    assert ends / SECOND == pytest.approx([9])


def test_a_failing_part_errs_on_the_wide_side():
    def passes(_, day):
        return (day < 3.1234) | ((day > 4.5678) & (day < 27.7777))

    parts = edges.failing_parts(TWO, passes, 0.01, (10, 10, 10))
    assert parts.owner.tolist() == [0, 1]
    assert parts.start_jd == pytest.approx(np.array([3.1234, 27.7777]) - 1.5 * SECOND, abs=0.51 * SECOND)
    assert parts.end_jd[0] == pytest.approx(4.5678 + 1.5 * SECOND, abs=0.51 * SECOND)
    assert parts.end_jd[1] == 30


def test_the_intervals_of_some_events_are_numbered_afresh():
    intervals = EventIntervals(np.array([0, 1, 1, 2, 2]), np.arange(5) * 10, np.arange(5) * 10 + 1)
    assert intervals.of(np.array([2, 3, 1])).by_owner(3) == [[(30, 31), (40, 41)], [], [(10, 11), (20, 21)]]


def test_nothing_is_left_of_what_lies_after_the_last_interval():
    assert TWO.within((np.array([2]), np.array([3]))).by_owner(2) == [[(2, 3)], []]


def test_repeats_that_only_reach_in_from_outside_count():
    inside = TWO.around(np.array([-0.5, 19.5]), np.array([1, 1]), 5.5)
    assert inside.by_owner(2) == [[(0, 0.5), (4, 6), (9.5, 10)], [(20, 20.5), (24, 26), (29.5, 30)]]
