"""What is said of a fit: its likely explanations, a contradiction, a changing period and its outliers."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from made_up_results import LINE, fit_with

import transitplan as tp
from transitplan.fitting.period_change import PeriodChange
from transitplan.forecast.beforehand import VariationKind
from transitplan.forecast.findings import Finding, SizeRange
from transitplan.writers import findings

MINUTE = 1 / 1440
TARGET = tp.Target("A b", 10, 20, LINE)


def found(kind, probability, *sizes):
    return Finding(VariationKind(kind), probability, False, *sizes)


def explained(*shown):
    return findings.explanations(fit_with(_findings=shown))


def said(*minutes_late, **fields):
    return list(findings.remarks(fit_with(minutes_late, **fields)))


def test_an_explanation_is_named_from_one_chance_in_ten():
    shown = found("steady", 0.8), found("period_change", 0.11, SizeRange(1, 1, 1)), found("jump", 0.09)
    assert explained(*shown) == "a steady period (80%), or a changing period (11%)"


@pytest.mark.parametrize(
    ("minutes", "days", "words"),
    [
        ((3, 2, 5.8), (640, 400, 1160), "about ±3.0 min with a super-period of about 640 d"),
        ((3, 2, 6.2), (640, 400, 1240), "±2.0 min to ±6.2 min with a super-period of 400 d to 3.4 years"),
        ((3, 2, 4), (1040, 1000, 1100), "about ±3.0 min with a super-period of about 1,000 d"),
    ],
)
def test_a_size_is_a_range_if_its_ends_differ_threefold(minutes, days, words):
    size = SizeRange(*np.multiply(minutes, MINUTE))
    assert explained(found("ttv", 0.9, size, SizeRange(*days))) == f"TTVs of {words} (90%)"


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("ttv", "a cyclic variation, as from a third star,"),
        (VariationKind.APSIDAL_MOTION, "apsidal motion"),
    ],
)
def test_a_binarys_variation_is_not_called_ttvs(kind, words):
    sizes = SizeRange(3 * MINUTE, 2 * MINUTE, 4 * MINUTE), SizeRange(640, 600, 700)
    finding = Finding(VariationKind(kind), 0.9, True, *sizes)
    assert explained(finding) == f"{words} of about ±3.0 min with a period of about 640 d (90%)"


def test_a_period_that_was_known_to_change_is_not_called_steady():
    shown = found("steady", 0.7), found("period_change", 0.3)
    fit = fit_with(_findings=shown, prior=replace(LINE, period_change=-1e-9))
    words = "a period that keeps changing as it did (70%), or a new change of the period (30%)"
    assert findings.explanations(fit) == words


@pytest.mark.parametrize(("outliers", "n_told"), [([1], 1), ([0, 1], 0)])
def test_while_aliases_are_left_a_contradiction_is_told_only_of_a_good_timing(monkeypatch, outliers, n_told):
    monkeypatch.setattr(findings, "remaining_periods", lambda fit: [(1.0, 0.8), (2.0, 0.2)])
    _, *others = said(30, 50, outliers=outliers, prior=LINE, contradiction=0.01)
    assert len(others) == n_told


def test_the_choice_between_two_aliases_is_said_to_be_settled():
    two_aliases = replace(TARGET, ephemeris=replace(LINE, period=4.0, min_period=1.9))
    fitted = replace(LINE, period_error=0.0012)
    assert said(0, target=two_aliases, ephemeris=fitted) == ["That settles the period: it is 2.0000 ± 0.0012 d."]


@pytest.mark.parametrize(
    ("minutes_late", "outliers", "words"),
    [
        ((3, 9.4), [], "they run from +3.0 to +9.4 min from it."),
        ((-11.2, 3), [], "they run from -11 to +3 min from it."),
        ((3, 50, 4), [1], "they run from +3.0 to +4.0 min from it."),
        ((30, 30), [0, 1], "they are all +30 min from it."),
        ((30,), [], "by +30 min, which contradicts it."),
    ],
)
def test_a_contradiction_gives_the_misses_of_the_good_timings_or_else_of_all(minutes_late, outliers, words):
    [remark] = said(*minutes_late, outliers=outliers, prior=LINE, contradiction=0.01)
    assert remark.endswith(words)


def test_a_contradiction_is_of_the_transits_at_the_alias_that_was_fitted():
    longest = replace(LINE, period=6.0, min_period=1.9)
    [remark] = said(3, 4, 50, cycles=np.array([1, 2, 2.5]), prior=longest, contradiction=0.01)
    assert "they run from +3.0 to +4.0 min" in remark


def test_no_contradiction_is_told_while_plans_follow_a_published_table():
    follower = SimpleNamespace(ephemeris=LINE, published=["a table"])
    assert said(30, prior=LINE, contradiction=0.01, target=follower) == []


def test_the_secondaries_phase_is_given_only_where_it_is_off():
    assert said(0, secondary_phase=(0.52, 0.001)) == []
    [remark] = said(0, secondary_phase=(0.52, 0.001), flags=("secondary_offset",))
    assert remark.endswith("Theirs was fitted: 0.5200 ± 0.0010.")


@pytest.mark.parametrize(("scatter", "is_forced"), [(0.21, False), (0.19, True)])
def test_a_line_is_forced_if_steady_or_scattered_times_are_less_likely_than_not(scatter, is_forced):
    shown = found("steady", 0.3), found("scatter", scatter)
    fit = fit_with(_findings=shown, _history=SimpleNamespace(model="linear"))
    assert findings.is_a_forced_line(fit) == is_forced


@pytest.mark.parametrize(("minutes", "drift"), [(0.4, "0.4 min later"), (-2.5, "2.5 min earlier")])
def test_a_changing_period_says_which_way_the_transits_will_drift(minutes, drift):
    [remark] = said(0, change=PeriodChange(-29.04, 2.31, 0, (minutes * MINUTE, 0, 0)))
    assert remark.startswith(f"The period changes by -29.0 ± 2.3 ms a year. Next year's transits would come {drift} ")


def test_a_steady_period_has_no_drift():
    assert findings.shift_minutes(fit_with()) == 0


def test_an_outlying_secondary_has_the_cycle_of_the_transit_before_it():
    time = LINE.epoch + 5 + 12.34567 * MINUTE
    fit = fit_with([0], [0], cycles=np.array([2.5]), times=np.array([time]), lines=np.array([7]))
    assert findings.outliers(fit) == [
        {"line": 7, "cycle": 2, "time": time, "residual_minutes": 12.346, "probability": 0.8765}
    ]
