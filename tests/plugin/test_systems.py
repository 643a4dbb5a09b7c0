"""A target as astroplan's eclipsing system and as a constraint."""

from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astroplan import Observer
from astropy.coordinates import SkyCoord
from astropy.time import Time
from helpers import TEIDE, target_at

import transitplan as tp

MID = Time("2027-01-06T00:30")
OBSERVER = Observer(TEIDE)
PLANET = target_at(MID, period=4.0, error=2 / 1440)


@pytest.fixture(autouse=True)
def offline():
    with tp.offline():
        yield


def test_the_planets_of_one_star_may_have_places_25_arcsec_apart():
    sibling = replace(PLANET, dec_deg=29.7 + 25 / 3600, ephemeris=replace(PLANET.ephemeris, period=1.0))
    assert tp.TransitWindowConstraint([PLANET, sibling])(OBSERVER, PLANET.coord, times=MID + 1 * u.day)


def test_the_star_that_is_no_target_is_named_unless_others_are_expected(recwarn):
    stars = SkyCoord([97.6, 150], [29.7, -10.5], unit="deg")
    assert tp.TransitWindowConstraint(PLANET, others=True)(OBSERVER, stars, times=MID).tolist() == [True, True]
    assert tp.TransitWindowConstraint(PLANET)(OBSERVER, stars[:1], times=MID).tolist() == [True]
    assert len(recwarn) == 0

    with pytest.warns(tp.TransitplanWarning, match="the star at 10h00m00s -10d30m00s is none"):
        assert tp.TransitWindowConstraint(PLANET)(OBSERVER, stars, times=MID).tolist() == [True, False]


def test_with_no_duration_a_window_is_the_margin_and_the_baseline():
    constraint = tp.TransitWindowConstraint(replace(PLANET, duration_days=None))
    assert constraint(OBSERVER, PLANET.coord, times=MID + [35.9, 36.1] * u.min).tolist() == [True, False]


def test_a_targets_system_has_astroplans_attributes():
    system = tp.BarycentricEclipsingSystem.from_target(replace(PLANET, eccentricity=0.2, omega_deg=60.0))
    assert system.period.to_value(u.day) == 4
    assert system.duration.to_value(u.h) == pytest.approx(2)
    assert system.eccentricity == 0.2
    assert system.argument_of_periapsis == pytest.approx(np.pi / 3)


@pytest.mark.parametrize(
    ("min_period", "days"), [(None, [4, 8, 12]), (1.9, [2, 4, 6]), (0.9, [1, 4 / 3, 2]), (0.75, [0.8, 1, 4 / 3])]
)
def test_the_next_transits_are_those_of_every_period_down_to_the_shortest(min_period, days):
    target = replace(PLANET, ephemeris=replace(PLANET.ephemeris, min_period=min_period))
    times = tp.BarycentricEclipsingSystem.from_target(target).next_primary_eclipse_time(MID + 1 * u.h, 3)
    assert (times - MID).jd == pytest.approx(days, abs=5e-4)


def test_the_phase_and_sigma_follow_a_published_forecast(write):
    """Each transit comes 0.2 d after the ephemeris's, with an error that grows by a minute."""
    epoch = PLANET.ephemeris.epoch - 0.2
    rows = [f"{n},{epoch + 0.2 + 4 * n:.6f},{(n + 1) / 1440:.8f}\n" for n in range(6)]
    write("times.csv", "epoch,time,error\n" + "".join(rows))
    text = f"targets: [{{name: A b, ra: 97.6, dec: 29.7, duration: 2h, ephemeris: {{epoch: {epoch}, period: 4}}, "
    [target] = tp.read_targets(write("t.yaml", text + "forecast: times.csv, forecast_time_system: BJD_TDB}]"))
    system = tp.BarycentricEclipsingSystem.from_target(target)

    assert system.phase(MID + [1, 5] * u.day) == pytest.approx([0.25, 0.25], abs=1e-4)
    assert system.sigma(MID + 8.7 * u.day).to_value(u.day) == pytest.approx(target.sigma(2))


def test_the_sigma_of_a_line_grows_between_its_transits_too():
    target = replace(PLANET, ephemeris=replace(PLANET.ephemeris, period_error=7.5 / 1440))
    sigma = tp.BarycentricEclipsingSystem.from_target(target).sigma(MID + 0.8 * u.day)
    assert sigma.to_value(u.min) == pytest.approx(np.hypot(2, 0.2 * 7.5), abs=1e-3)
