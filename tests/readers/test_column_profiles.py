"""What a column of timings is taken for by its values alone, on each side of each rule."""

import numpy as np
import pytest

from transitplan.parsing.tables import Table
from transitplan.readers.timings.kinds import secondary_words
from transitplan.readers.timings.profiles import Profile, rounding_of


def profiles(*columns):
    rows = [(line, list(map(str, cells))) for line, cells in enumerate(zip(*columns, strict=True), 1)]
    return [Profile(Table("t", [], rows), index) for index in range(len(columns))]


def on_a_line(cycles, period=1.2345678, decimals=6):
    return [f"{2459000.1 + period * n:.{decimals}f}" for n in cycles]


@pytest.mark.parametrize(
    ("what", "yes", "no"),
    [
        ("is_counts", [1, 2.5, -3, 4, 5.1], [1, 2, 3, 4.1, 5.1]),
        ("is_counts", [999_999], [1_000_001]),
        ("is_counts", [-999_999], [-1_000_001]),
        ("is_counts", [0.5], [0.25]),
        ("is_dates", [50.1], [49.9]),
        ("is_dates", [2459000], [59000]),
        ("is_full_dates", [2_300_001, 2_599_999], [2_299_999, 2_600_001]),
        ("is_small", [0.09, 0, 0.09], [0.11, 0.11]),
        ("is_small", [-0.01, -0.02], [-0.01, 0.02]),
        ("is_text", ["a", "b1"], ["2027-01-01T00:00"] * 2),
        ("is_time_systems", ["BJD_TDB", "hjd"], ["BJD_TDB", "CCD"]),
        ("numbers", [1, 2, "x"], [1, "x"]),
        ("zero", [2457000.5] * 2, [2457000.5]),
        ("zero", [2450000] * 2, [2450000.25] * 2),
        ("zero", [2450000] * 2, [50000] * 2),
        ("is_computed", on_a_line(range(9)), on_a_line(np.arange(9) + 1e-6 * np.arange(9) ** 2)),
        ("is_computed", on_a_line(range(9), 2.5), on_a_line(np.arange(9) - 2e-6 * (np.arange(9) == 4), 2.5)),
        ("is_computed", on_a_line(range(5)), on_a_line(range(4))),
        ("is_computed", on_a_line(range(9), decimals=5), on_a_line(range(9), decimals=3)),
        ("is_computed", on_a_line([0, 4, 9, 15, 22]), on_a_line([0, 5, 11, 18, 26])),
        ("is_computed", on_a_line(range(9), 0.021), on_a_line(range(9), 0.019)),
        ("is_computed", on_a_line(range(9)), on_a_line(np.arange(9) + 1e-5 * (np.arange(9) % 2))),
    ],
)
def test_what_a_column_may_be(what, yes, no):
    assert getattr(profiles(yes)[0], what)
    assert not getattr(profiles(no)[0], what)


@pytest.mark.parametrize(("ratio", "is_twin"), [(2.9, True), (3.1, False), (1 / 2.9, True), (1 / 3.1, False)])
def test_upper_and_lower_errors_are_within_a_factor_of_three(ratio, is_twin):
    upper, lower = profiles([0.001] * 3, [-0.001 * ratio] * 3)
    assert upper.is_twin_of(lower) == is_twin
    assert lower.is_twin_of(upper) == is_twin


def test_a_long_table_is_sampled_from_end_to_end():
    [column] = profiles(range(5000))
    assert len(column.numbers) == 600
    assert column.numbers[:20] == list(range(20))
    assert column.numbers[20] > 100
    assert column.numbers[-1] == 4999


@pytest.mark.parametrize(("cells", "has_kinds"), [("pspspx", True), ("pspsx", False)])
def test_over_four_fifths_of_a_column_must_be_kinds(cells, has_kinds):
    assert (secondary_words(list(cells), with_digits=False) is not None) == has_kinds


@pytest.mark.parametrize(("texts", "days"), [(["1.5", "2.125(3)"], 1e-3), (["1.123456789012"], 1e-8), ([], 1)])
def test_a_column_is_as_precise_as_its_best_number_and_a_float_allow(texts, days):
    assert rounding_of(texts) == pytest.approx(days)


@pytest.mark.parametrize(
    ("written", "true", "are_cycles"),
    [
        ([0, 3], [0, 3], True),
        ([0.5, 1.5, 4.5], [0.5, 1.5, 4.5], True),
        ([-9.5, -5.5, -2.5, 0, 3, 7], [-8.5, -4.5, -1.5, 0, 3, 7], True),  # -9.5 is half a cycle after -9
        ([-9.5, 0, 3], [-8.5, 0, 3], True),
        ([0.1, 1.1, 4.1], [0.1, 1.1, 4.1], False),
    ],
)
def test_cycles_are_whole_or_half_numbers_in_step_with_the_times(written, true, are_cycles):
    cycles, times = profiles(written, on_a_line(true))
    assert cycles.counts_cycles_of(times, range(len(written))) == are_cycles
