"""A paper's table of predicted times: how its rows are numbered, and what stands in for those that it lacks."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import transitplan as tp
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.stars.published import Published

MINUTE = 1 / 1440
T0, P = 2458000.25, 9.5
LINE = tp.Ephemeris(T0, P, 2 * MINUTE, 0.01 * MINUTE, form="central")
ROWS = np.array([0, 1, 2, 3, 5, 6, 7])


def tabled(cycles=ROWS, late=0.0, errors=0.1, ephemeris=LINE, **fields):
    """Make a target at the pole of the ecliptic, with a table that is late by some minutes and has errors in them."""
    table = Published(Path("table.csv"), T0 + P * cycles + late * MINUTE, np.ones(len(cycles)) * errors * MINUTE)
    return tp.Target("W b", 270, 66.56, ephemeris, 0.1, published=table, **fields)


def timing(cycle, late, error=0.2, system="BJD_TDB"):
    return Timing(T0 + P * cycle + late * MINUTE, error * MINUTE, SYSTEMS[system])


def minutes_late(target, cycle):
    return (target.time(cycle) - T0 - P * cycle) / MINUTE


@pytest.mark.parametrize(("cycle", "has"), [(2.4, True), (3, True), (3.4, False), (4.4, False), (7.4, False)])
def test_a_table_gives_a_secondary_only_between_two_of_its_rows(cycle, has):
    assert tabled().curve.table.has(np.array([cycle])).tolist() == [has]


def test_rows_are_numbered_from_the_one_that_is_nearest_to_the_epoch():
    """This period is 3% too long, so it would miscount both ends of the table."""
    rough = replace(LINE, epoch=T0 + 40 * P, period=1.03 * P, cycle=7)
    target = tabled(np.arange(70), ephemeris=rough)
    assert target.time(np.array([-33, 7, 36])) == pytest.approx(T0 + P * np.array([0, 40, 69]), abs=1e-8, rel=0)


def test_gaps_near_either_end_of_a_long_table_follow_its_variation():
    cycles = np.delete(np.arange(66), [3, 63])
    target = tabled(cycles, 30 * np.sin(cycles / 4))
    gaps = np.array([3, 63])
    assert minutes_late(target, gaps) == pytest.approx(30 * np.sin(gaps / 4), abs=0.3)


def test_a_timing_past_the_end_moves_the_later_transits_but_not_a_gap():
    target = tabled(timings=(timing(8, 1.5),))
    assert minutes_late(target, 9) > 0.3
    assert minutes_late(target, 4) == pytest.approx(0, abs=1e-3)


def test_a_timing_of_the_last_row_does_not_move_the_later_transits():
    assert minutes_late(tabled(timings=(timing(7, 0.7),)), 9) == pytest.approx(0, abs=1e-3)


def test_a_later_timing_says_little_if_the_table_is_vague_at_its_end():
    target = tabled(errors=np.where(ROWS == 7, 20, 0.1), timings=(timing(8, 1.5),))
    assert minutes_late(target, 9) == pytest.approx(0, abs=0.03)


@pytest.mark.parametrize(("late", "is_contradicted"), [(11.2, False), (11.5, True)])
def test_a_miss_is_judged_by_both_errors_and_the_doubt_of_the_time_system(late, is_contradicted):
    """The table's error is doubled and a bare BJD may be 69 s off, so 3σ is 3 √(3² + 2² + 1.15²) = 11.36 min."""
    target = tabled(errors=1.5, timings=tuple(timing(cycle, late, 2, "BJD") for cycle in (1, 2)))
    assert ("contradicted" in target.flags) == is_contradicted


def test_one_row_with_no_error_is_flagged():
    assert tabled(errors=np.where(ROWS == 2, np.nan, 1)).flags == ("no_errors",)


@pytest.mark.parametrize(("late", "asked", "cycle"), [(0.2, 5.6, 5), (0.2, 5.8, 6), (-0.2, 5.4, 6), (-0.2, 5.2, 5)])
def test_the_nearest_transit_is_the_tables_and_not_the_lines(late, asked, cycle):
    """`late` and `asked` are in cycles."""
    assert tabled(np.arange(12), late * P / MINUTE).predict(T0 + P * asked).cycle == cycle


def test_a_target_equals_one_whose_table_was_read_again():
    assert tabled() == tabled()
