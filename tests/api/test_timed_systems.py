"""Which timings are of one system, and what is said of the systems that cannot be fitted."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.api.fitting import warn_of_notes
from transitplan.api.timed_systems import only_match, systems_with_targets
from transitplan.errors import collected_warnings
from transitplan.fitting.pipeline import FitSettings
from transitplan.fitting.result import fit_of_nothing
from transitplan.fitting.timings import TimedSystem
from transitplan.sky.time_systems import time_system
from transitplan.stars.observations import Timing

A = tp.Target("A b", 10, 20, tp.Ephemeris(2459000.5, 2.0, 1e-3, 1e-6, form="central"))
PERIOD = (2.0, 1e-4)


def system(name, *cycles, file="t.csv", is_numbered=False, **more):
    """Make some timings of a period of 2 days, each on the line that its cycle gives."""
    timings = [
        Timing(2459000.5 + 2 * n, 1e-3, time_system("BJD_TDB"), n if is_numbered else None, line=n) for n in cycles
    ]
    return TimedSystem(name, file, timings, **more)


def grouped(*by_file, known=(), names=(), **settings):
    problems = []
    found = systems_with_targets(by_file, known, names, FitSettings(**settings), problems)
    if problems:
        raise tp.InputError(problems)
    return [one for one, _ in found]


def lines(systems):
    return {one.name: [timing.line for timing in one.timings] for one in systems}


def test_a_files_period_must_be_its_targets_only_if_it_is_added():
    other = [system("A b", 1, 2, period=(2.7, 1e-4))]
    assert lines(grouped(other, known=[A])) == {"A b": [1, 2]}
    with pytest.raises(tp.InputError, match=r"t\.csv, line 1: A b: the file's period is 2\.7 d"):
        grouped(other, known=[A], add=True)


def test_one_period_serves_one_system():
    files = [system("A b", 1, 2, file="a.csv")], [system("B b", 1, 2, file="b.csv")]
    assert len(grouped(*files)) == 2
    assert len(grouped(files[0], period=PERIOD)) == 1
    with pytest.raises(tp.InputError, match=r"^a\.csv: one period= cannot serve"):
        grouped(*files, period=PERIOD)


def test_a_system_in_several_files_has_the_first_ones_name_and_the_best_period():
    first = system("A b", 1, file="a.csv", period=(1.9, 1e-2))
    second = system("a-b", 2, file="b.csv", period=(2.0, 1e-5))
    [joined] = grouped([first], [second])
    assert lines([joined]) == {"A b": [1, 2]}
    assert joined.file == "a.csv and 1 more"
    assert joined.period == (2.0, 1e-5)


@pytest.mark.parametrize(
    ("asked", "found"),
    [
        ({}, {"Ana": [7], "Bob": [3]}),
        ({"period": PERIOD}, {"t": [3, 7]}),
        ({"names": ["A b"]}, {"A b": [3, 7]}),
        ({"names": ["Ana"]}, {"Ana": [7]}),
        ({"names": ["Ana", "Bob"]}, {"Ana": [7], "Bob": [3]}),
    ],
)
def test_lone_timings_are_of_one_system_if_one_is_asked_for_that_the_file_does_not_name(asked, found):
    assert lines(grouped([system("Ana", 7), system("Bob", 3)], **asked)) == found


@pytest.mark.parametrize("bobs", [(3,), (3, 4)])
def test_a_name_with_two_timings_is_no_light_curves(bobs):
    with pytest.raises(tp.InputError, match="cannot serve several systems"):
        grouped([system("Ana", 7, 8), system("Bob", *bobs)], period=PERIOD)


@pytest.mark.parametrize(
    ("anas", "names", "found"),
    [
        ((7, 8), [], {"t": [1, 3, 7, 8]}),
        ((7, 8), ["Ana"], {"Ana": [7, 8]}),
        ((7,), ["Ana"], {"Ana": [1, 3, 7]}),
    ],
)
def test_timings_on_one_line_are_one_system_unless_a_name_picks_among_several(anas, names, found):
    systems = [system(name, *cycles, is_numbered=True) for name, cycles in [("Ana", anas), ("Bob", [3]), ("Cy", [1])]]
    assert lines(grouped(systems, names=names)) == found


def test_one_name_goes_to_the_timings_that_have_none_and_leaves_the_others_out():
    [found] = grouped([system("t", 1, is_named=False)], [system("B b", 2)], [system("A b", 3)], names=["A b"])
    assert lines([found]) == {"A b": [1, 3]}
    assert found.is_named


def test_a_name_picks_its_system_though_no_file_spells_it_so():
    assert lines(grouped([system("A b", 1, 2)], [system("B b", 3, 4)], names=["a-b"])) == {"A b": [1, 2]}


def test_a_name_that_fits_two_planets_is_refused():
    with pytest.raises(tp.InputError, match="'A' may be A b, A c"):
        only_match("A", [A, replace(A, name="A c")])


def notes_of(fits):
    with collected_warnings() as warnings:
        warn_of_notes(fits, {"A b": "t.csv"})
    return warnings


def test_five_notes_are_said_and_the_rest_counted():
    *said, rest = notes_of([replace(fit_of_nothing(A, A.ephemeris, "formal"), notes=tuple("abcdefg"), flags=())])
    assert list(map(str, said)) == [f"t.csv: A b: {note}" for note in "abcde"]
    assert str(rest) == "2 more notes"
    assert rest.details == ["t.csv: A b: f", "t.csv: A b: g"]


@pytest.mark.parametrize(("names", "listed"), [("ABC", ""), ("ABCD", "ABCD")])
def test_the_fits_with_a_flag_are_listed_if_the_warning_cannot_name_them_all(names, listed):
    fit = replace(fit_of_nothing(A, A.ephemeris, "formal"), flags=("period_inferred",))
    [warning] = notes_of([replace(fit, name=name) for name in names])
    assert "".join(warning.details) == listed


ONE_EVENT = "name,cycle,BJD_TDB,error (d)\nOnce,5,2459001.5,0.001\nOnce,5,2459001.501,0.001\n"


def test_a_system_that_cannot_be_fitted_is_placed_at_its_first_line(write):
    with pytest.raises(tp.InputError, match=r"t\.csv, line 2: Once: a period needs"):
        tp.fit_timings(write("t.csv", ONE_EVENT), errors="formal")


def test_systems_with_one_transit_are_counted_and_any_other_fault_is_told(write):
    rows = [f"Good,{n},{2459000.5 + 2 * n},0.001" for n in (0, 4, 9, 15)]
    rows += [f"Twice,{n},{2459000.7 + 3 * n},0.001" for n in (0, 7)]
    with collected_warnings() as warnings:
        [fit] = tp.fit_timings(write("t.csv", ONE_EVENT + "\n".join(rows)), errors="formal", model="quadratic")

    counted, told = (str(one) for one in warnings if "fitted" in str(one))
    assert fit.name == "Good"
    assert counted == "1 system with only one transit could not be fitted: Once"
    assert told.startswith("not fitted: ")
    assert "line 8: Twice: a quadratic needs" in told


@pytest.mark.parametrize(("start", "name"), [("time,error\n", "A b"), ("name,time,error\na-b,", "a-b")])
def test_added_timings_keep_the_name_that_their_file_gives_or_else_take_their_targets(write, start, name):
    [fit] = tp.fit_timings(write("t.csv", f"{start}2459200.5,0.001\n"), targets=[A], add=True)
    assert fit.name == name
