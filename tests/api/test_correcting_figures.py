"""Correcting a target's figures: what is fitted again, what is warned of, and what can be undone."""

import pytest

import transitplan as tp
from transitplan.api.correcting_targets import correct_target, figures_of
from transitplan.errors import collected_warnings
from transitplan.parsing.forms import FormError

FILE = """\
- {name: B b, ra: 30, dec: 40, ephemeris: {epoch: 2459000.5, period: 3}}
- name: A b
  ra: 110
  dec: 20
  priority: 1
  magnitude: 11
  band: V
  ephemeris:
    epoch: 2459000.5
    epoch_error: 0.0005
    period: 2.4
    period_error: 0.000004
"""
FIRST = "    form: first\n    n_transits: 200\n"
TIMED = "  timings: [{time: 2460200.501, error: 0.001}]\n"


@pytest.fixture
def path(write):
    return write("t.yaml", FILE)


def correct(path, **typed):
    figures = figures_of(path, "A b")
    return correct_target(path, "A b", figures.key, figures.texts | typed)


def warned(path, **typed):
    with collected_warnings() as warnings:
        correct(path, **typed)
    return " ".join(map(str, warnings))


@pytest.mark.parametrize(
    ("more", "others"),
    [(FIRST, {"form": "first", "n_transits": "200"}), ("    form: unknown\n    cycle: 0\n", {})],
)
def test_the_ephemeris_keys_with_no_field_are_shown_if_they_say_something(write, more, others):
    assert figures_of(write("t.yaml", FILE + more), "A b").others == others


@pytest.mark.parametrize(
    ("typed", "moves"), [({"depth": "1%"}, False), ({"ra": "110.1"}, True), ({"period": "2.41"}, True)]
)
def test_only_a_position_or_an_ephemeris_can_move_a_prediction(path, typed, moves):
    correction = correct(path, **typed)
    assert correction.is_of_times == moves
    assert correction.change.fit is None  # there are no timings


def test_timings_are_fitted_again_only_for_a_figure_that_they_depend_on(write):
    path = write("t.yaml", FILE + FIRST + TIMED)
    assert correct(path, depth="1%").change.fit is None

    change = correct(path, period="2.400001").change
    assert change.before.ephemeris.period == 2.4
    assert change.fit.prior.period == 2.400001
    assert figures_of(path, "A b").others == {"form": "first", "n_transits": "200"}


def test_an_ephemeris_of_timings_alone_cannot_be_typed_over(write):
    timings = "    n_timings: 2\n  timings: [{time: 2459000.5, error: 0.001}, {time: 2459240.5, error: 0.001}]\n"
    path = write("t.yaml", FILE + timings)
    with pytest.raises(FormError, match="rests on the timings alone"):
        correct(path, period="2.5")
    assert correct(path, depth="1%").change.after.depth_ppt == 10


def test_a_name_may_be_respelt_but_not_taken_from_another_target(path):
    with pytest.raises(tp.InputError, match="already have b-b"):
        correct(path, name="b-b")
    assert correct(path, name="a-b").change.after.name == "a-b"


@pytest.mark.parametrize(
    ("typed", "is_said"),
    [({"dec": "20.9"}, False), ({"dec": "21.1"}, True), ({"dec": "30", "epoch": "2459000.6"}, False)],
)
def test_an_epoch_may_be_stale_if_the_star_moves_by_a_degree(path, typed, is_said):
    assert ("converted for the old position" in warned(path, **typed)) == is_said


@pytest.mark.parametrize(
    ("covariance", "typed", "is_said"),
    [
        # The centre is covariance / (5e-6)² cycles from the epoch: 1.2, and 0.8.
        ("-3.0e-11", {"period_error": "0.000005"}, True),
        ("-2.0e-11", {"period_error": "0.000005"}, False),
        ("-3.0e-11", {"epoch_error": "0.0006"}, True),
        ("-3.0e-11", {"period": "2.41"}, False),
    ],
)
def test_a_covariance_that_outlives_its_errors_is_named_if_it_matters(write, covariance, typed, is_said):
    path = write("t.yaml", f"{FILE}    form: first\n    covariance: {covariance}\n")
    assert ("covariance of its old errors" in warned(path, **typed)) == is_said


@pytest.mark.parametrize(
    ("more", "typed", "is_said"),
    [
        (FIRST, {"epoch": "2459001.8"}, True),  # half a period is 1.2 d
        (FIRST, {"epoch": "2458999.2"}, True),
        (FIRST, {"epoch": "2459001.6"}, False),
        (FIRST, {"period": "2.5"}, False),  # which moves the centre by 10 d
        ("", {"epoch": "2459001.8"}, False),
    ],
)
def test_keys_of_the_old_epoch_are_named_if_the_new_one_is_another_event(write, more, typed, is_said):
    assert ("that of another event" in warned(write("t.yaml", FILE + more), **typed)) == is_said


@pytest.mark.parametrize(
    ("typed", "is_said"),
    [
        ({"period": "2.400008"}, True),  # 100 cycles of 8e-6 d are 1.15 min
        ({"period": "2.399992"}, True),
        ({"period": "2.400006"}, False),
        ({"period": "2.400008", "epoch": "2459000.501"}, False),
    ],
)
def test_a_centred_epoch_is_named_if_the_old_period_put_it_a_minute_off(write, typed, is_said):
    path = write("t.yaml", f"{FILE}    form: central\n    cycle: 100\n")
    assert ("it is 1 min off" in warned(path, **typed)) == is_said


@pytest.mark.parametrize(
    ("first", "later"),
    [
        ({"magnitude": "12"}, {"depth": "1%"}),
        ({"magnitude": "12", "band": "R"}, {"depth": "1%"}),
        ({"depth": "1%"}, {"band": "R"}),
    ],
)
def test_undoing_a_correction_keeps_a_later_one(path, first, later):
    before = figures_of(path, "A b").texts
    correction = correct(path, **first)
    correct(path, **later)
    correction.undoable.undo()
    assert figures_of(path, "A b").texts == before | later


@pytest.mark.parametrize(
    ("later", "words"), [({"depth": "2%"}, "has been changed since"), ({"band": "R"}, "now shows another band")]
)
def test_a_correction_is_not_undone_over_a_later_one(path, later, words):
    correction = correct(path, magnitude="12", depth="1%")
    correct(path, **later)
    with pytest.raises(tp.InputError, match=words):
        correction.undoable.undo()
