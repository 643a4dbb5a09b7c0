"""What an ephemeris accepts, and its rarer forms."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from astropy.time import Time

import transitplan as tp
from transitplan.ephemeris import comparing, tails
from transitplan.ephemeris.aliases import fractions, prior_weights
from transitplan.ephemeris.assumed import rounding_error, with_assumed_errors

MINUTE = 1 / 1440
T0, P = 2459000.5, 4.0
LINE = tp.Ephemeris(T0, P, 1e-3, 1e-6, form="central")


@pytest.mark.parametrize("cycle", [2_400_001, 2_499_999.5, np.array([2_400_001, 2_499_999]), date(2027, 1, 5), "5"])
def test_a_date_is_no_cycle(cycle):
    with pytest.raises(tp.InputError, match="was given a date"):
        LINE.time(cycle)


@pytest.mark.parametrize(
    "cycle", [2_399_999, 2_500_001, np.array([0, 2_450_000]), np.array([2_450_000, 2_500_001]), np.zeros(0)]
)
def test_other_large_numbers_are_cycles(cycle):
    assert LINE.time(cycle) == pytest.approx(T0 + P * cycle)


@pytest.mark.parametrize(
    ("allowed", "refused", "words"),
    [
        ({"period_change": 0.99e-4 * P}, {"period_change": -1.01e-4 * P}, "impossibly fast"),
        ({"min_period": P / 1000.5}, {"min_period": P / 1001.5}, r"1,001 aliases.*Give 0\.00402 d or more"),
        ({"min_period": P}, {"min_period": 1.000001 * P}, "no longer than the period"),
        ({"min_period": 0.5}, {"min_period": 0.0}, "above zero"),
        ({"covariance": 0.99e-9}, {"covariance": -1.01e-9}, "impossible covariance"),
        ({"epoch_error": None}, {"epoch_error": None, "covariance": 1e-20}, "with both errors"),
        ({"period_error": None}, {"period_error": None, "covariance": 1e-20}, "with both errors"),
        (
            {"period_change_error": 1e-9, "epoch_change_covariance": 1.0000005e-12},
            {"period_change_error": 1e-9, "epoch_change_covariance": 1.0000015e-12},
            "covariances are impossible",
        ),
    ],
)
def test_each_limit_from_both_sides(allowed, refused, words):
    assert replace(LINE, **allowed).period == P
    with pytest.raises(tp.InputError, match=words):
        replace(LINE, **refused)


def test_a_shortest_period_that_was_rounded_keeps_its_alias():
    assert replace(LINE, period=0.3, min_period=0.1).n_aliases == 3
    assert replace(LINE, period=0.3, min_period=0.100001).n_aliases == 2


@pytest.mark.parametrize(("centre", "shift"), [(0.5, 0), (-0.5, 0), (0.501, 1), (-0.501, -1), (7.4, 7)])
def test_the_epoch_moves_to_the_transit_that_is_nearest_to_the_centre(centre, shift):
    assert replace(LINE, covariance=-centre * 1e-12).normalized().cycle == shift


@pytest.mark.parametrize(("ratio", "is_of_the_run"), [(0.49, False), (0.51, True), (1.99, True), (2.01, False)])
def test_a_change_is_the_runs_own_if_its_error_is_within_a_factor_of_two_of_that(ratio, is_of_the_run):
    curved = replace(LINE, form="first", n_transits=101, period_change=1e-9, period_change_error=ratio * 2e-6 / 101)
    assert curved.normalized().sigma(0) == pytest.approx(1e-3)
    assert (curved.normalized().requoted(0).epoch_change_covariance == pytest.approx(0, abs=1e-20)) != is_of_the_run


def test_the_transits_of_three_aliases_are_each_listed_once():
    cycles, least = fractions(3, -0.4, 1.0)
    assert sorted(zip(cycles * 6, least, strict=True)) == [(-2, 3), (0, 1), (2, 3), (3, 2), (4, 3), (6, 1)]


def test_a_binary_keeps_the_error_of_its_epoch():
    assert with_assumed_errors(tp.Ephemeris(T0, P, 1e-3)).epoch_error == 1e-3


@pytest.mark.parametrize(("minutes", "is_a_copy"), [(0.19, True), (0.21, False), (-0.21, False)])
def test_a_copy_of_the_best_ephemeris_does_not_outvote_a_rival(minutes, is_a_copy):
    rivals = [replace(LINE, epoch=T0 + minutes * MINUTE), replace(LINE, epoch=T0 + 0.1)]
    assert comparing.disputed_sigma(LINE, rivals, T0) == (pytest.approx(0.05) if is_a_copy else None)


def test_a_disputed_first_epoch_with_no_run_loses_its_form():
    assert comparing.disputed(replace(LINE, form="first"), 0.05, T0).form == "unknown"


def test_a_checksum_is_no_part_of_what_an_ephemeris_is():
    plain, marked = tp.Ephemeris(T0, P), tp.Ephemeris(T0, P, checksum="c0123abcd")
    assert marked == plain
    assert repr(marked) == repr(plain)


def test_misses_follow_students_t_with_four_degrees_of_freedom():
    """Its distribution is 1/2 + x (3 − x²) / 4 with x = t / √(4 + t²), and 68.27% lie within t = 1.1417."""
    sigmas = np.array([-3.0, 1, 2, 6])
    x = 1.1417 * sigmas / np.hypot(2, 1.1417 * sigmas)
    assert tails.share_below(sigmas, np.ones(4), tails.OF_OTHERS) == pytest.approx(0.5 + x * (3 - x**2) / 4, abs=2e-5)


@pytest.mark.parametrize(("first", "last", "sixths"), [(0.4, 1.6, [3, 4, 6, 8, 9]), (0.1, 0.3, []), (2.1, 2.4, [14])])
def test_no_transit_of_an_alias_lies_outside_the_interval(first, last, sixths):
    assert sorted(6 * fractions(3, first, last)[0]) == pytest.approx(sixths)


def test_half_the_period_is_six_times_as_likely():
    """MonoTools' prior goes as the period to the power of −8/3, and 2 to the power of 8/3 is 6.35."""
    assert prior_weights(replace(LINE, min_period=P / 2)) == pytest.approx([1 / 7.35, 6.35 / 7.35], rel=1e-3)


@pytest.mark.parametrize(("period", "error"), [(2.5, 0.0025), (2.51, 0.00251), (2.513, 0.0005)])
def test_a_period_is_good_to_half_of_its_last_digit_and_at_worst_to_a_thousandth(period, error):
    assert rounding_error(period) == pytest.approx(error)


@pytest.mark.parametrize(
    ("scale", "given", "system"), [("tdb", "BJD_TDB", "BJD_TDB"), ("utc", "BJD_TDB", "BJD"), ("utc", "JD", "JD")]
)
def test_an_epoch_that_is_a_time_in_utc_leaves_the_time_system_in_doubt(scale, given, system):
    with tp.offline():
        assert replace(LINE, epoch=Time(T0, format="jd", scale=scale), time_system=given).time_system == system


def test_an_ephemeris_in_words_has_the_errors_that_are_known():
    assert dict(replace(LINE, period_error=None).in_words) == {
        "Epoch, BJD_TDB": "2459000.500000 ± 0.001 d",
        "Period": "4 d",
    }


def test_a_catalogues_far_misses_fall_off_as_the_power_one_and_a_half():
    near, far = tails.share_below(np.array([-10.0, -40.0]), np.ones(2), tails.OF_CATALOGUES)
    assert near / far == pytest.approx(4**1.5, rel=0.01)


@pytest.mark.parametrize(
    ("more", "flags"), [({}, ()), ({"model": "ttv"}, ("ttv",)), ({"model": "ttv", "remarks": ("ttv",)}, ("ttv",))]
)
def test_a_model_of_variations_is_flagged_once(more, flags):
    assert tp.Ephemeris(2459000.5, 3, 1e-4, 1e-6, form="central", **more).flags == flags


def test_an_epoch_that_is_called_central_still_moves_to_where_its_covariance_puts_the_centre():
    """The centre is −cov / σ_P² = 40 cycles on, where σ² = 50² − 40² in millionths of a day."""
    moved = tp.Ephemeris(2459000.5, 3, 5e-5, 1e-6, covariance=-40e-12, form="central").normalized()
    assert moved.epoch == 2459120.5
    assert moved.epoch_error == pytest.approx(3e-5)


def test_the_first_of_two_transits_is_as_central_as_an_epoch_can_be():
    moved = tp.Ephemeris(2459000.5, 3, 5e-4, 6e-4, form="first", n_transits=2).normalized()
    assert moved.form == "central"
    assert moved.epoch == 2459000.5
    assert moved.covariance == pytest.approx(-0.5 * 6e-4**2)
