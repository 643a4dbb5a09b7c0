"""The steps that count cycles and tell the kinds of minima apart, on both sides of each of their limits."""

import re
from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.fitting.cycles import count_cycles, cycles_from_gaps, line_through
from transitplan.fitting.numbering import Guide, are_one_system, labelled_period, number, period_of
from transitplan.fitting.secondaries import alternating, at_another_phase, period_of_both
from transitplan.fitting.timings import TimedSystem
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5
PERIOD = (P, 1e-6)
KNOWN = tp.Ephemeris(T0, P, 1e-4, 1e-6, form="central")


def times_at(positions, period=P):
    return T0 + period * np.array(positions, dtype=float)


def minutes(size, error=1.0):
    return np.full(size, error * MINUTE)


def system_of(positions, labels=None, secondaries=(), time_system="BJD_TDB"):
    """Timings at some positions in cycles, on the lines from 1 on. `secondaries` has the indices of those."""
    clock = SYSTEMS[time_system]
    labels = labels or [None] * len(positions)
    timings = [
        Timing(time - clock.zero, MINUTE, clock, labels[i], i in secondaries, line=i + 1)
        for i, time in enumerate(times_at(positions))
    ]
    return TimedSystem("Demo b", "t.csv", timings)


def numbered(positions, labels=None, secondaries=(), period=None, known=None, error=1.0):
    system = system_of(positions, labels, secondaries)
    return number(system, times_at(positions), minutes(len(positions), error), Guide(period, known))


@pytest.mark.parametrize(("size", "phase"), [(5, 0.24), (5, -0.24), (10, 0.3)])
def test_a_timing_may_stray_by_a_quarter_of_a_cycle_and_one_in_ten_by_more(size, phase):
    positions = np.arange(size) + phase * (np.arange(size) == size - 1)
    assert count_cycles(times_at(positions), minutes(size), *PERIOD).tolist() == list(range(size))


@pytest.mark.parametrize(("size", "phase"), [(5, 0.26), (5, -0.26), (9, 0.3)])
def test_the_worst_of_too_many_strays_is_named(size, phase):
    times = times_at(np.arange(size) + phase * (np.arange(size) == size - 1))
    with pytest.raises(tp.InputError, match=f"the timing {times[-1]:.5f} is {abs(phase):.2f} of a cycle"):
        count_cycles(times, minutes(size), *PERIOD)


@pytest.mark.parametrize(("reach", "named", "rest"), [(1.5, 3, ""), (2.5, 5, ""), (3.5, 5, " and 2 more")])
def test_at_most_five_aliases_are_named_in_order(reach, named, rest):
    """Over 1,000 cycles the aliases are P / 1000 apart, and those within 3σ of the period are rivals."""
    with pytest.raises(tp.InputError) as refusal:
        count_cycles(times_at([0, 1000]), minutes(2), P, reach / 3 * P / 1000)
    periods, more = re.search(r"aliases (.*) d(.*)\. Give", str(refusal.value)).groups()
    expected = 1000 * P / (1000 - np.arange(-(named // 2), named // 2 + 1))
    assert list(map(float, periods.split(","))) == pytest.approx(expected, abs=1e-7)
    assert more == rest


def test_two_counts_are_enough_to_refuse_and_both_periods_are_named():
    with pytest.raises(tp.InputError, match=r"aliases 2\.49875\d+, 2\.50124\d+ d"):
        count_cycles(times_at([0, 1000.5]), minutes(2), P, 0.2 * P / 1000)


def test_counts_that_differ_in_one_vague_timing_name_no_alias():
    with pytest.raises(tp.InputError, match=r"the cycle of the timing .* is ambiguous.*take its row out"):
        count_cycles(times_at([0, 500.5, 1000]), np.array([MINUTE, 0.2 * P, MINUTE]), *PERIOD)


@pytest.mark.parametrize(("phase", "is_a_line"), [(0.14, True), (0.16, False), (-0.16, False)])
def test_timings_are_in_step_within_a_tenth_of_a_cycle(phase, is_a_line):
    """The line takes up a third of the middle one's miss."""
    line = line_through(np.array([0.0, 10, 20]), times_at([0, 10 + phase, 20], period=0.4))
    assert (line is not None) == is_a_line


@pytest.mark.parametrize(("size", "n_wrong", "is_a_line"), [(4, 1, False), (5, 1, True), (10, 2, True), (10, 3, False)])
def test_a_line_needs_four_timings_and_four_in_five(size, n_wrong, is_a_line):
    cycles = 10.0 * np.arange(size)
    is_wrong = np.isin(np.arange(size), [1, 4, 7][:n_wrong])
    line = line_through(cycles, times_at(cycles + 0.45 * is_wrong))
    assert (line is not None) == is_a_line
    assert line is None or line.agrees.tolist() == (~is_wrong).tolist()


@pytest.mark.parametrize("label", [5000, -5000])
def test_a_cycle_far_from_the_others_does_not_draw_the_line_to_itself(label):
    line = line_through(np.array([0.0, 3, 7, 12, 20, label]), times_at([0, 3, 7, 12, 20, 31]))
    assert line.agrees.tolist() == [True] * 5 + [False]
    assert line.period == pytest.approx(P)
    assert line.epoch == pytest.approx(T0, abs=1e-6, rel=0)


def test_numbers_that_fall_with_time_give_no_line():
    assert line_through(np.array([3.0, 2, 1]), times_at([0, 1, 2])) is None


@pytest.mark.parametrize(
    ("apart", "error", "is_one_transit"), [(40, 1, True), (46, 1, False), (60, 9, True), (67, 9, False)]
)
def test_two_timings_within_43_min_or_five_sigma_are_of_one_transit(apart, error, is_one_transit):
    times = np.append(times_at([0, 1, 3, 7, 12]), T0 + 12 * P + apart * MINUTE)
    cycles = cycles_from_gaps(times, np.append(minutes(4), minutes(2, error)))
    assert (cycles is not None and cycles.tolist() == [0, 1, 3, 7, 12, 12]) == is_one_transit


def test_the_timings_of_one_night_have_no_gaps_to_count_by():
    assert cycles_from_gaps(T0 + np.arange(6) * MINUTE, minutes(6)) is None


@pytest.mark.parametrize(("phase", "is_counted"), [(0.02, True), (0.03, False), (-0.03, False)])
def test_with_no_period_the_timings_must_lie_within_a_fiftieth_of_a_cycle(phase, is_counted):
    """The line takes up an eighth of one timing's miss."""
    positions = np.array([0, 1, 2, 4, 6 + phase, 8, 10, 11])
    assert (cycles_from_gaps(times_at(positions), minutes(8)) is not None) == is_counted


@pytest.mark.parametrize(
    ("positions", "secondaries"),
    [
        ([0, 1.4, 2, 3.4], [1, 3]),
        ([0, 1.4, 2.035, 3.4, 4], [1, 3]),
        ([0, 1.4, 2.045, 3.4, 4], []),  # a third phase
        ([0, 1.4, 2, 3.435, 4], [1, 3]),
        ([0, 1.4, 2, 3.445, 4], []),
        ([0, 1.4, 2, 3.43, 4, 5.37], [1, 3, 5]),  # each is held against the first of its kind
        ([0, 1.16, 2, 3.16, 4], [1, 3]),
        ([0, 1.84, 2, 3.84, 4], [1, 3]),
        ([0, 1.14, 2, 3.16, 4], []),
        ([0, 1.4, 2, 3], []),  # one alone may be a wrong timing
        ([0, 1, 2, 300.4, 301.4], []),  # two seasons, and a wrong period
        ([0, 300.4, 301.4, 1, 2], []),
        ([0, 1, 2.4, 3.4, 4], [2, 3]),
    ],
)
def test_which_minima_are_at_a_second_phase(positions, secondaries):
    assert np.flatnonzero(at_another_phase(times_at(positions), PERIOD, None)).tolist() == secondaries


@pytest.mark.parametrize(("epoch", "secondaries"), [(-50, [1, 3]), (-49.81, [1, 3]), (-49.79, [0, 2, 4])])
def test_the_primaries_are_at_the_phase_that_is_nearer_to_the_epoch(epoch, secondaries):
    found = at_another_phase(times_at([0, 1.4, 2.03, 3.43, 4]), PERIOD, T0 + epoch * P)
    assert np.flatnonzero(found).tolist() == secondaries


@pytest.mark.parametrize(("sigmas", "is_found"), [(5.9, False), (6.1, True), (-6.1, True)])
@pytest.mark.parametrize("chi2_reduced", [0, 4])
def test_minima_alternate_from_six_sigma_on(sigmas, is_found, chi2_reduced):
    steps = np.arange(8)
    design = np.column_stack([steps**0, steps, steps % 2])
    noise = np.array([1.0, -1, -1, 1, -1, 1, 1, -1])
    noise -= design @ np.linalg.lstsq(design, noise)[0]
    noise *= np.sqrt(chi2_reduced * (8 - 3) / (noise @ noise))
    error = np.sqrt(np.linalg.inv(design.T @ design)[2, 2] * max(chi2_reduced, 1))
    times = times_at(steps) + (sigmas * error * (steps % 2) + noise) * MINUTE
    assert alternating(times, minutes(8)).tolist() == [is_found and step % 2 == 1 for step in steps]


def test_two_minima_of_a_kind_are_too_few_to_alternate():
    steps = np.array([0, 1, 2, 3, 4, 6, 8])
    assert not alternating(times_at(steps + 0.01 * (steps % 2)), minutes(7)).any()


@pytest.mark.parametrize(
    ("positions", "span"),
    [
        ([0, 0.5, 1, 1.5, 3, 4.5], 4.5),
        ([0, 1, 2, 4, 7, 7.37], 7),  # the primaries alone
        ([0.37, 1.37, 2.37, 4.37, 9.37, 10], 9),  # the secondaries alone
    ],
)
def test_the_period_of_both_kinds_is_good_to_three_errors_over_the_span(positions, span):
    errors = np.array([1, 1, 2, 1, 1, 1]) * MINUTE
    period, error = period_of_both(times_at(positions), errors, np.array(positions) % 1 != 0)
    assert period == pytest.approx(P)
    assert error == pytest.approx(3 * 2 * MINUTE / span)


@pytest.mark.parametrize("miss", [6, -6])
def test_a_scatter_widens_the_period_of_both_kinds(miss):
    positions = np.arange(6) / 2
    late = np.array([0, 0, miss, 0, 0, 0])
    worst = np.abs(late - np.polyval(np.polyfit(positions, late, 1), positions)).max()
    _, error = period_of_both(times_at(positions) + late * MINUTE, minutes(6, 2), positions % 1 != 0)
    assert error == pytest.approx(3 * worst * MINUTE / 2.5, rel=1e-4)


def test_too_few_minima_of_both_kinds_give_no_period():
    assert period_of_both(times_at([0, 0.5, 1]), minutes(3), np.array([False, True, False])) is None


def test_cycles_are_counted_with_three_times_a_periods_error_or_else_ten_parts_in_a_million():
    assert period_of(KNOWN) == pytest.approx((P, 3e-6))
    assert period_of(tp.Ephemeris(T0, P)) == pytest.approx((P, 2.5e-5))


@pytest.mark.parametrize("time_system", ["BJD_TDB", "BKJD"])
def test_the_period_of_a_files_own_numbers_leaves_out_its_secondaries(time_system):
    system = system_of([10, 14, 30, 31.3, 40], [10, 14, 30, 31, None], [3], time_system)
    assert labelled_period(system) == pytest.approx((P, 3 * np.sqrt(2) * MINUTE / 20))


def test_the_period_of_a_files_own_numbers_holds_across_time_systems_and_goes_by_the_largest_error():
    [first], [last] = system_of([10], [10]).timings, system_of([30], [30], time_system="BKJD").timings
    system = replace(system_of([]), timings=[first, last._replace(error=4 * MINUTE)])
    assert labelled_period(system) == pytest.approx((P, 3 * np.sqrt(2) * 4 * MINUTE / 20))


def test_one_number_gives_no_period():
    assert labelled_period(system_of([10, 14], [10, None])) is None


@pytest.mark.parametrize(
    ("positions", "labels", "secondaries", "expected"),
    [
        ([5.0], [5], (), True),
        ([5.014], [5], (), True),  # the line takes up a third of the miss
        ([5.016], [5], (), False),
        ([4.984], [5], (), False),
        ([5.0], [None], (), False),
        ([10.0], [10], (), False),  # any two transits lie on a line
        ([5.0, 7.4], [5, 7], [1], True),
        ([5.0, 7.0], [5, 7], (), True),
    ],
)
def test_whether_two_files_are_of_one_system(positions, labels, secondaries, expected):
    systems = [system_of([0, 10], [0, 10]), system_of(positions, labels, secondaries, "BKJD")]
    assert are_one_system(systems) == expected


@pytest.mark.parametrize(
    "labels",
    [[-3.5, 0, 2.5, 6.5], [-4, 0, 2, 6], [-4.5, 0, 2.5, 6.5], [-3, 0, 3, 7]],
    ids=["halves", "before", "sum", "after"],
)
def test_each_custom_of_numbering_secondaries(labels):
    found = numbered([-3.5, 0, 2.5, 6.5], labels, secondaries=[0, 2, 3])
    assert found.cycles.tolist() == [-4, 0, 2, 6]
    assert found.notes == []


@pytest.mark.parametrize("labels", [[0, 100, 101, 103], [0, 101, 102, 104]], ids=["before", "after"])
def test_of_two_customs_that_both_give_a_line_the_closer_is_taken(labels):
    assert numbered([0, 100.5, 101.5, 103.5], labels, secondaries=[1, 2, 3]).cycles.tolist() == [0, 100, 101, 103]


def test_a_secondary_with_no_number_is_counted_by_the_numbered_transits():
    found = numbered([0, 4, 9.5, 20], [0, 4, None, 20], secondaries=[2])
    assert found.cycles.tolist() == [0, 4, 9, 20]
    assert not found.is_period_inferred


def test_two_numbers_that_fall_with_time_are_out_of_step():
    with pytest.raises(tp.InputError, match="do not rise in step"):
        numbered([0, 3], [3, 0])


@pytest.mark.parametrize(("factor", "is_said"), [(1.009, False), (0.991, False), (1.011, True), (0.989, True)])
def test_a_period_within_a_hundredth_is_the_same(factor, is_said):
    found = numbered([0, 1, 3], [0, 1, 3], period=(P / factor, 0.1))
    assert found.cycles.tolist() == [0, 1, 3]
    assert bool(found.notes) == is_said


def test_numbers_are_followed_if_the_times_do_not_fit_the_targets_period():
    found = numbered([0, 1, 2, 3], [0, 1, 2, 3], known=tp.Ephemeris(T0, 1.7, 1e-4, 1e-7))
    assert found.cycles.tolist() == [0, 1, 2, 3]
    assert found.notes == [
        "the cycle numbers give a period of 2.5 d, not the known 1.7 d, which the times do not fit; "
        "the numbers were followed"
    ]


def test_a_period_that_was_asked_for_must_fit():
    with pytest.raises(tp.InputError, match=r"not the known 1\.7 d, which the times do not fit either"):
        numbered([0, 1, 2, 3], [0, 1, 2, 3], period=(1.7, 1e-7))


def test_timings_with_no_number_are_counted_from_the_files_own_zero():
    found = numbered([0, 4, 9, 20], [None, 104, 109, None])
    assert found.cycles.tolist() == [100, 104, 109, 120]
    assert found.notes == []
    assert not found.is_period_inferred


def test_numbers_that_are_out_of_step_give_way_to_a_period():
    found = numbered([0, 1, 30, 31], [7, 8, 9, 10], period=PERIOD)
    assert found.cycles.tolist() == [0, 1, 30, 31]
    assert found.notes == ["the cycle numbers do not rise in step with the times, so they were counted afresh"]


@pytest.mark.parametrize(
    ("others", "stray", "words"),
    [
        ([0, 1, 2], [], "lie on 2 lines, with the periods 2.5, 9.25 d"),
        ([0, 1], [], "do not rise in step"),
        ([0, 1, 2], [77.7], "do not rise in step"),
    ],
)
def test_three_timings_on_a_line_of_their_own_are_another_planet(others, stray, words):
    positions = [0, 2, 5, 9, *(0.6 + 3.7 * n for n in others), *stray]
    labels = [10, 12, 15, 19, *others, *[3] * len(stray)]
    with pytest.raises(tp.InputError, match=re.escape(words)):
        numbered(positions, labels)


def test_three_planets_are_named_by_their_periods():
    cycles = [0, 1, 3]
    positions = [start + length * n for start, length in ((0, 1), (0.6, 3.7), (0.8, 8.4)) for n in cycles]
    with pytest.raises(tp.InputError, match=re.escape("lie on 3 lines, with the periods 2.5, 9.25, 21 d")):
        numbered(positions, [first + n for first in (50, 20, 0) for n in cycles])


def test_a_secondary_is_not_counted_as_a_transit_to_find_a_period():
    with pytest.raises(tp.InputError, match="no period is known"):
        numbered([0, 1, 3, 7, 12], secondaries=[2])


def test_secondaries_are_good_to_a_hundredth_of_a_cycle_for_crossing_a_gap():
    """Two that are ten cycles apart give a σ of a third of a cycle after 240."""
    options = {"secondaries": [0, 1, 2], "period": (P, 0.01 * P)}
    found = numbered([0.5, 10.5, 210.5], **options)
    assert found.cycles.tolist() == [0, 10, 210]
    assert found.is_secondary.all()
    with pytest.raises(tp.InputError, match="ambiguous"):
        numbered([0.5, 10.5, 280.5], **options)


def test_secondaries_that_drift_do_not_tilt_the_line_of_the_transits():
    found = numbered([0, 2.3, 7.38, 50], secondaries=[1, 2], period=PERIOD)
    assert found.cycles.tolist() == [0, 2, 7, 50]
    assert found.usable.all()


def test_the_secondaries_phase_comes_from_the_one_nearest_to_a_transit():
    """Over 1,000 cycles the period's error would leave it in doubt."""
    found = numbered([0, 0.15, 999.15, 1000], secondaries=[1, 2], period=(P, 1e-4))
    assert found.cycles.tolist() == [0, 0, 999, 1000]


@pytest.mark.parametrize("gap", [100, -101])
def test_a_phase_that_the_period_cannot_give_to_a_hundredth_is_taken_for_a_half(gap):
    def cycles(phase, period_error):
        found = numbered([0, gap + phase, gap + 1 + phase], secondaries=[1, 2], period=(P, period_error))
        return (found.cycles - found.cycles[0]).tolist()

    assert cycles(0.15, 0.0095 * P / 100) == [0, gap, gap + 1]
    assert cycles(0.5, 0.0105 * P / 100) == [0, gap, gap + 1]
    with pytest.raises(tp.InputError, match="of a cycle from any event"):
        cycles(0.15, 0.0105 * P / 100)


def test_one_transit_gives_no_period():
    with pytest.raises(tp.InputError, match="at least two different events"):
        numbered([0, 0.01])


def test_marked_secondaries_give_a_period_too():
    found = numbered([0, 0.5, 1, 1.5, 3, 4.5], secondaries=[1, 3, 5])
    assert found.cycles.tolist() == [0, 0, 1, 1, 3, 4]
    assert found.is_period_inferred


@pytest.mark.parametrize("phase", [0.12, 0.88])
def test_the_secondaries_of_an_eccentric_orbit_follow_the_transit_before(phase):
    found = numbered([0, 2 + phase, 5, 7 + phase], secondaries=[1, 3], period=PERIOD)
    assert found.cycles.tolist() == [0, 2, 5, 7]
    assert found.usable.all()


@pytest.mark.parametrize(("phase", "are_primaries"), [(0.04, True), (0.96, True), (0.06, False), (0.94, False)])
def test_secondaries_within_a_twentieth_of_a_cycle_of_transits_are_transits(phase, are_primaries):
    found = numbered([0, 2 + phase, 5, 7 + phase], [0, 2, 5, 7], secondaries=[1, 3])
    assert found.is_secondary.any() != are_primaries
    assert len(found.notes) == are_primaries


@pytest.mark.parametrize("phase", [0.2, 0.8])
def test_secondaries_alone_get_the_targets_numbers(phase):
    found = numbered([100 + phase, 103 + phase], secondaries=[0, 1], known=KNOWN)
    assert found.cycles.tolist() == [100, 103]
    assert found.notes == []


def test_the_transit_nearest_to_the_targets_epoch_is_numbered_by_it():
    """By cycle 900, the target's period has lost most of a cycle."""
    known = tp.Ephemeris(T0, 1.001 * P, 1e-4, 1e-3, form="central")
    found = numbered([900, 0.5, 3, 400], [899, -1, 2, 399], secondaries=[1], known=known)
    assert found.cycles.tolist() == [900, 0, 3, 400]


def test_neither_a_secondary_nor_a_stray_is_trusted_to_give_the_targets_numbers():
    """The target's epoch is 0.15 of a cycle early, which would put either of them in the next cycle."""
    known = tp.Ephemeris(T0 - 0.15 * P, 1.001 * P, 0.1, 1e-3, form="central")
    cycles = [-900, 0, 0, 3, 5, 9, 400]
    found = numbered([-900, 0.45, 0.9, 3, 5, 9, 400], cycles, secondaries=[2], known=known)
    assert found.cycles.tolist() == cycles


@pytest.mark.parametrize(("days", "is_said"), [(0.34, False), (0.36, True)])
def test_a_vague_target_may_be_missed_by_five_sigma_more(days, is_said):
    known = tp.Ephemeris(T0 - days, P, 0.03, 1e-9, form="central")
    assert bool(numbered([0, 3, 9], [0, 3, 9], known=known, error=0.04 * 1440).notes) == is_said


@pytest.mark.parametrize(("position", "secondaries"), [(0.4, ()), (20.4, ()), (20.5, (4,))])
def test_a_timing_that_is_too_vague_for_a_cycle_is_named(position, secondaries):
    positions = [1, 5, 12, 30, position]
    errors = np.append(minutes(4), 1.5)
    with pytest.raises(tp.InputError, match=rf"timing {T0 + position * P:.5f} is ambiguous: with its error of 1\.5 d"):
        number(system_of(positions, None, secondaries), times_at(positions), errors, Guide(PERIOD, None))
