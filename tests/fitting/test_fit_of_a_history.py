"""What a fit stores and flags, on both sides of each limit in docs/fitting.md and docs/campaigns.md."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris.secondary import Phase
from transitplan.fitting import pipeline
from transitplan.fitting.pipeline import FitSettings, fit_history
from transitplan.fitting.result import residuals_of
from transitplan.forecast.beforehand import Traits
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.history import History
from transitplan.stars.observations import Timing

MINUTE, SECOND, YEAR = 1 / 1440, 1 / 86400, 365.25
T0, P = 2456000.3, 2.5
TYPED = tp.Ephemeris(T0, P, 0.3 * MINUTE, 4e-4 * MINUTE, form="central")
CURVED = replace(TYPED, period_change=4e-9, period_change_error=1e-10)
AT_03 = Phase(0.3, 2 * MINUTE / P)


def history(cycles, late=0.0, error=1.0, system="BJD_TDB", ephemeris=TYPED, is_prior=True, **more):
    """Errors and delays are in minutes, and a cycle with a fraction is a secondary's."""
    rows = zip(*(column.tolist() for column in np.broadcast_arrays(cycles, late, error, system)), strict=True)
    kept = [Timing(T0 + P * n + d * MINUTE, e * MINUTE, SYSTEMS[name], None, n % 1 != 0) for n, d, e, name in rows]
    return History(tuple(kept), ephemeris, is_prior, **more)


def formal(*timings, target=None, **more):
    return fit_history(history(*timings, **more), target, FitSettings(errors="formal"))


def calibrated(*timings, **more):
    return fit_history(history(*timings, **more), None, FitSettings())


@pytest.mark.parametrize(("sigma", "is_flagged"), [(0.06, False), (0.08, True)])
def test_other_counts_are_flagged_from_one_percent(sigma, is_flagged):
    """With this σ in cycles and a typed prior's factors q, they hold 0.7% and 1.4%."""
    fit = formal([1000], ephemeris=replace(TYPED, period_error=sigma * P / 1000))
    assert fit.flags == ("cycles_ambiguous",) * is_flagged
    assert fit.ephemeris.remarks == fit.flags


@pytest.mark.parametrize(("seconds", "is_said"), [(35, False), (40, True)])
def test_a_clock_in_doubt_is_remarked_on_if_it_could_move_the_forecast_by_ten_seconds(seconds, is_said):
    """It would move by 69 s × σ² / (σ² + 60² + 69²), which is 8.8 s and 11.1 s for these σ of the prior."""
    fit = calibrated([100], system="BJD", ephemeris=replace(TYPED, epoch_error=seconds * SECOND, period_error=1e-10))
    assert fit.ephemeris.remarks == ("time_system_assumed",) * is_said


@pytest.mark.parametrize(("error", "label"), [(1.1, "BJD_TDB"), (0.9, "BJD")])
def test_a_formal_fit_has_the_time_system_of_the_timing_that_weighs_most(error, label):
    vague = replace(TYPED, epoch_error=0.05, period_error=1e-10)
    fit = formal([100, 110], error=[error, 1], system=["BJD", "BJD_TDB"], ephemeris=vague)
    assert fit.ephemeris.time_system == label
    assert fit.flags == ("time_system_assumed",)


@pytest.mark.parametrize(("sigmas", "is_contradicted"), [(2.97, False), (3.03, True)])
def test_a_contradiction_allows_for_a_declared_ttv_and_a_clock_in_doubt(sigmas, is_contradicted):
    miss = sigmas * np.linalg.norm([0.3, 0.4, 0.7, 0.5, 69.184 / 60, 1 / 3, 1 / 3])
    fit = formal([1000], miss, 0.5, "BJD", traits=Traits(ttv_days=0.7 * MINUTE))
    assert ("contradicted" in fit.flags) == is_contradicted
    assert ("contradicted" in fit.ephemeris.remarks) == is_contradicted


@pytest.mark.parametrize(
    ("cycles", "late", "error", "expected"),
    [
        ([500, 600], [9, 12], [1, 2], (9 + 12 / 4) / (1 + 1 / 4)),
        ([500, 600], [-9, -12], [1, 2], -(9 + 12 / 4) / (1 + 1 / 4)),
        ([-500, 600], [6, -9], 1, -9),
        ([500, 500.5, 600], [9, 9, 12], [1, 1, 2], (9 + 12 / 4) / (1 + 1 / 4)),
        ([500, 550, 600], [9, -200, 9], 1, 9),
    ],
    ids=["late", "early", "both", "a secondary", "an outlier"],
)
def test_a_contradiction_is_the_mean_miss_of_the_right_transits_or_else_the_largest(cycles, late, error, expected):
    fit = formal(cycles, late, error)
    assert fit.contradiction / MINUTE == pytest.approx(expected, abs=1e-4)
    assert "contradicted" in fit.ephemeris.remarks


def test_three_events_that_agree_overrule_a_prior_and_leave_no_remark():
    fit = formal([500, 550, 600], 9)
    assert "contradicted" in fit.flags
    assert fit.ephemeris.remarks == ()


@pytest.mark.parametrize(("chi2_reduced", "flags"), [(3.4, ()), (3.5, ("excess_scatter",))])
def test_scatter_is_excessive_from_three_standard_deviations_of_chi2(chi2_reduced, flags):
    """With three degrees of freedom that is 1 + 3 √(2/3)."""
    late = np.array([1, -2, 0, 2, -1]) * np.sqrt(3 * chi2_reduced / 10)
    assert formal(100 * np.arange(5), late, is_prior=False).flags == flags


def test_two_timings_have_whole_cycles_and_nothing_to_flag():
    fit = formal([3, 100], ephemeris=replace(CURVED, period_change=1e-12), is_prior=False)
    assert fit.flags == ()
    assert fit.change is None
    assert fit.cycles.dtype.kind == "i"
    assert fit.ephemeris.last_epoch == T0 + 100 * P


def test_an_outlier_stays_in_a_formal_fit_unless_it_is_asked_to_go():
    fit = formal([100, 200, 300], [0, 200, 0])
    assert fit.flags == ("outliers", "excess_scatter")
    assert fit.ephemeris.period > P + 1e-6


@pytest.mark.parametrize("known", [{"last_epoch": T0 + 50 * P}, {"n_transits": 101}])
def test_an_early_timing_leaves_the_priors_last_as_the_latest(known):
    assert formal([-200], ephemeris=replace(TYPED, **known)).ephemeris.last_epoch == pytest.approx(
        T0 + 50 * P, abs=1e-8, rel=0
    )


def with_a_secondary(late, **more):
    """It lies midway between two transits, and so its delay is measured with a variance of 1 + 1/2 min²."""
    return formal([0, 50.3, 101], [0, late, 0], is_prior=False, **{"secondary": AT_03} | more)


@pytest.mark.parametrize(("late", "share", "flags"), [(3, 4 / 5.5, ()), (-300, 1, ("secondary_offset",))])
def test_a_secondarys_phase_is_weighed_against_the_known_one_unless_that_is_plainly_wrong(late, share, flags):
    fit = with_a_secondary(late)
    phase, error = fit.secondary_phase
    assert (phase - 0.3) * P / MINUTE == pytest.approx(share * late, rel=1e-3)
    assert error * P / MINUTE == pytest.approx(np.sqrt(share * 1.5), rel=1e-3)
    assert fit.cycles.tolist() == [0, 50 + phase, 101]
    assert fit.flags == flags


@pytest.mark.parametrize(("sigmas", "flags"), [(2.9, ()), (3.1, ("secondary_offset",))])
def test_secondaries_are_off_the_targets_phase_from_three_sigma(sigmas, flags):
    sigma = np.sqrt(1.5 * 4 / 5.5 + 3**2) * MINUTE / P
    phase = {"secondary_phase": 0.3 + sigmas * sigma, "secondary_phase_error": 3 * MINUTE / P}
    assert with_a_secondary(0, target=tp.Target("Demo b", 150, 20, TYPED, **phase)).flags == flags


def test_a_phase_that_is_exact_is_not_fitted():
    assert with_a_secondary(1, secondary=Phase(0.3, 0.0)).secondary_phase is None


@pytest.mark.parametrize(
    ("is_flagged", "model", "stored", "reason"),
    [
        (False, "auto", None, "a line gives nearly the times and σ of the whole model"),
        (False, "ttv", "ttv", "it was asked for"),
        (True, "auto", "ttv", "no line gives these times and σ"),
        (True, "quadratic", None, "it was asked for"),
    ],
)
def test_a_polynomial_is_stored_if_it_will_do_or_was_asked_for(is_flagged, model, stored, reason):
    """A flagged planet's transits come 15 min late and then as early."""
    late = 15 * is_flagged * np.array([1, 1, -1, -1])
    traits = Traits(2 if is_flagged else 10, is_flagged=is_flagged)
    fit = calibrated([900, 902, 950, 952], late, ephemeris=replace(TYPED, n_timings=30), traits=traits, model=model)
    assert fit.ephemeris.model == stored
    assert fit.reason == reason
    assert fit.secondary_phase is None
    assert bool(fit.ephemeris.period_change) == (model == "quadratic")


def test_a_line_that_is_forced_on_a_curved_prior_covers_its_drift():
    fit = calibrated([100], ephemeris=CURVED, model="linear")
    assert fit.ephemeris.period_change == 0
    assert fit.flags == ("period_change",)
    assert fit.sigma(3000) == pytest.approx(CURVED.time(3000) - fit.time(3000), rel=0.02)


def test_the_stored_line_is_matched_to_the_coming_years_but_does_not_change_from_day_to_day(monkeypatch):
    def stored_in(year):
        monkeypatch.setattr(pipeline, "now_jd", lambda: year * YEAR)
        return calibrated([100, 900]).ephemeris

    this_year = stored_in(6738.1)
    assert stored_in(6738.9) == this_year
    assert stored_in(6739.1) != this_year


def test_a_line_gives_its_own_times_and_sigma():
    fit = formal([100, 300], [1, 0], is_prior=False)
    assert fit.time(400) == pytest.approx(T0 + 400 * P - 0.5 * MINUTE, abs=1e-8, rel=0)
    assert fit.sigma(400) / MINUTE == pytest.approx(np.hypot(0.5, 1.5))


def test_a_fit_keeps_its_numbers_in_its_own_target_and_takes_those_of_another():
    target = tp.Target("Demo b", 150, 20, TYPED)
    fit = formal([100, 300], is_prior=False, ephemeris=replace(TYPED, cycle=40), target=target)
    assert fit.applied_to(target).ephemeris.cycle == 240
    assert fit.applied_to(replace(target, ephemeris=replace(TYPED, cycle=7))).ephemeris.cycle == 207


def test_where_apsides_move_the_residuals_of_secondaries_are_from_their_own_curve():
    cycles = np.array([0, 0.5, 900, 900.5, 1800, 1800.5, 2700, 2700.5])
    late = 60 * np.sin(cycles / 1500) * np.where(cycles % 1, -1, 1)
    fit = calibrated(cycles, late, is_prior=False, secondary=Phase(0.5, 0.01), model="ttv")
    assert residuals_of(fit) / MINUTE == pytest.approx(0, abs=2)


@pytest.mark.parametrize(("late", "delay"), [(-60, -60), (7.2, 7.2), (6.8, 6.8 * 4 / 5.5)])
def test_a_formal_fit_gives_up_a_phase_that_is_three_sigma_off(late, delay):
    """Midway between two transits, the delay has a variance of 1 + 1/2 min², and the phase has 4. So 3σ is 7.04 min."""
    fit = formal([0, 10.3, 21], late=[0, late, 0], is_prior=False, secondary=AT_03)
    assert (fit.secondary_phase[0] - 0.3) * P / MINUTE == pytest.approx(delay, abs=0.01)


def test_a_secondary_that_is_an_hour_off_its_phase_does_not_move_the_transits_of_a_formal_fit():
    fit = formal([0, 10.3, 21], late=[0, -60, 0], is_prior=False, secondary=AT_03)
    assert fit.ephemeris.time(21) == pytest.approx(T0 + 21 * P, abs=0.1 * SECOND)
    assert "secondary_offset" in fit.flags


def test_a_line_that_was_asked_for_has_a_sigma_that_covers_the_parabola_in_its_timings():
    cycles = np.arange(-1000, 1001, 200)
    fit = calibrated(cycles, late=4e-8 * cycles**2 / 2 / MINUTE, is_prior=False, model="linear")
    assert fit.ephemeris.period_change == 0
    assert fit.ephemeris.period_change_error == pytest.approx(4e-8, rel=0.05)
