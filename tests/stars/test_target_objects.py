"""A target as a Python object, and the limits of its keys."""

import math
from dataclasses import replace

import astropy.units as u
import pytest
from astropy.coordinates import SkyCoord
from astropy.time import Time

import transitplan as tp
from transitplan.stars.keys import OPTIONAL
from transitplan.writers.targets_file import targets_text

T0, P = 2459000.5, 4.0
LINE = tp.Ephemeris(T0, P, 1e-4, 1e-7, form="central")


def star(ephemeris=LINE, **fields):
    return tp.Target("Demo b", 270, 66.56, ephemeris, 0.1, **fields)


def test_a_target_has_a_middling_priority_unless_it_is_given_one():
    assert star().priority == 3


def test_spellings_and_a_catalogues_geometry_are_no_part_of_what_a_target_is():
    assert star(written={"duration": ("2.4 h", 0.1)}) == star()
    assert star(from_geometry=(0.11, 9.0)) == star()


def test_targets_can_be_kept_in_a_set():
    fields = {"magnitudes": {"V": 11.0}, "forecast_columns": {"time": "3"}}
    assert len({star(), star(**fields), star(**fields)}) == 2


def system(**orbit):
    astroplan = pytest.importorskip("astroplan")
    return astroplan.EclipsingSystem(Time(T0, format="jd", scale="tdb"), P * u.d, name="Demo b", **orbit)


def test_an_eclipsing_system_gives_its_orbit_with_omega_in_degrees():
    eccentric = system(eccentricity=0.2, argument_of_periapsis=math.pi / 3)
    target = tp.Target.from_system(eccentric, SkyCoord(10, 20, unit="deg"))
    assert target.eccentricity == 0.2
    assert target.omega_deg == pytest.approx(60)


def test_an_eclipsing_system_with_no_orbit_is_not_taken_to_be_circular():
    assert tp.Target.from_system(system(), SkyCoord(10, 20, unit="deg")).eccentricity is None


@pytest.mark.parametrize(("asked", "cycle"), [(5.3, 5), (6.1, 5), (6.3, 6)])
def test_the_nearest_secondary_has_the_number_of_the_transit_before_it(asked, cycle):
    assert star(secondary_phase=0.7).predict(T0 + P * asked, "secondary").cycle == cycle


def test_a_prediction_warns_of_a_second_possible_period():
    with pytest.warns(tp.TransitplanWarning, match="Demo b: the period has aliases"):
        star(replace(LINE, min_period=P / 2)).predict(T0)


@pytest.mark.parametrize(("key", "allowed", "refused"), [("priority", 1, 0), ("priority", 5, 6), ("max_visits", 0, -1)])
def test_the_limits_of_whole_numbers(key, allowed, refused):
    assert OPTIONAL[key].parse(str(allowed)) == allowed
    with pytest.raises(tp.InputError, match="out of range"):
        OPTIONAL[key].parse(str(refused))


def test_a_depth_and_a_velocity_are_written_in_the_units_that_they_are_held_in():
    text = targets_text([star(depth_ppt=14.5, systemic_velocity_kms=-3.5)])
    assert "depth: 14.5 ppt\n" in text
    assert "systemic_velocity: -3.5 km/s\n" in text
