"""What a target brings to a fit, and what it keeps of its own once the fit is stored."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.fitting.adding import fit_added
from transitplan.fitting.afresh import fit_afresh
from transitplan.fitting.pipeline import FitSettings
from transitplan.fitting.result import are_secondaries
from transitplan.fitting.timings import TimedSystem
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

T0, P = 2456000.3, 2.5
PRIOR = tp.Ephemeris(T0, P, 1e-4, 2e-7, form="central")
PLANET = tp.Target("Demo b", 150, 20, PRIOR, 0.1, 10)
FORMAL = FitSettings(errors="formal")


def timed(*positions):
    """A position with a fraction is a secondary's."""
    return [Timing(T0 + P * n, 1e-3, SYSTEMS["BJD_TDB"], is_secondary=n % 1 != 0) for n in positions]


def planet_with(**changes):
    return replace(PLANET, ephemeris=replace(PRIOR, **changes))


def test_a_formal_fit_takes_a_catalogues_errors_as_quoted():
    """The period's weight is then 1 / σ_P² + n² / (σ² + σ_T²), for one timing n cycles on."""
    fit = fit_added(planet_with(calibration="single"), timed(4000), FORMAL)
    assert fit.ephemeris.period_error == pytest.approx((2e-7**-2 + 4000**2 / (1e-3**2 + 1e-4**2)) ** -0.5)


def test_a_shortest_period_that_is_given_with_a_timing_brings_its_aliases_in():
    fit = fit_added(planet_with(period=2 * P), timed(201), replace(FORMAL, min_period=0.9 * P))
    assert fit.ephemeris.period == pytest.approx(P)


@pytest.mark.parametrize(("is_fitted", "n_notes"), [(False, 1), (True, 0)])
def test_a_prior_with_no_errors_is_called_rough_only_the_first_time(is_fitted, n_notes):
    target = planet_with(epoch_error=None, period_error=None)
    if is_fitted:
        target = replace(PLANET, prior=target.ephemeris, timings=tuple(timed(1)))
    notes = fit_added(target, timed(2), FORMAL).notes
    assert notes == ("the stored ephemeris lacks an error, so it was taken to be rough",) * n_notes


def test_a_target_keeps_its_own_remarks_but_not_those_on_its_old_ephemeris():
    fit = fit_added(PLANET, timed(200), FORMAL)
    remarked = planet_with(remarks=("mixed_references", "needs a red filter", "ttv"))
    assert fit.applied_to(remarked).ephemeris.remarks == ("needs a red filter",)


def test_variations_that_the_prior_knew_of_stay_flagged():
    target = planet_with(remarks=("ttv",))
    assert fit_added(target, timed(200), FORMAL).applied_to(target).ephemeris.remarks == ("ttv",)


def test_transits_alone_give_a_target_no_phase_for_its_secondary():
    assert fit_added(PLANET, timed(200), FORMAL).applied_to(PLANET).secondary_phase is None


def test_a_fitted_phase_goes_back_to_the_assumed_one_when_no_secondary_is_left():
    phases = {"secondary_phase": 0.43, "prior_secondary_phase": 0.4, "prior_secondary_phase_error": 0.02}
    stored = fit_added(PLANET, timed(200), FORMAL).applied_to(replace(PLANET, **phases))
    assert stored.secondary_phase == 0.4
    assert stored.secondary_phase_error == 0.02


def test_a_fit_knows_which_of_its_timings_are_secondaries():
    fit = fit_afresh(TimedSystem("Demo b", "t.csv", timed(0, 3.5, 9)), PLANET, FORMAL)
    assert are_secondaries(fit).tolist() == [False, True, False]


def test_light_time_needs_no_wider_errors_where_the_target_gives_coordinates():
    given = [one._replace(system=SYSTEMS["HJD_UTC"]) for one in timed(0, 9)]
    assert "errors_widened" not in fit_afresh(TimedSystem("Demo b", "t.csv", given), PLANET, FORMAL).flags


def test_known_variations_add_to_a_timings_error_when_it_is_weighed_against_a_prior():
    fit = fit_added(replace(PLANET, ttv_days=2e-3), timed(4000), FORMAL)
    weight = 2e-7**-2 + 4000**2 / (1e-3**2 + 2e-3**2 + 1e-4**2)
    assert fit.ephemeris.period_error == pytest.approx(weight**-0.5)
