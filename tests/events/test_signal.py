"""The noise of an event, from astropy's Sun, Moon and star, and the S/N that comes of it."""

from dataclasses import replace

import numpy as np
import pytest
from helpers import target_at
from sample_night import DEC, MID, SAMPLE, from_the_moon, moon_lit, plan_of, seen

from transitplan.photometry import transit
from transitplan.photometry.noise import noise_of_a_second
from transitplan.photometry.sky_light import sky_brightness
from transitplan.sky.clock import to_datetime

TELESCOPE = {"aperture": "28cm", "min_snr": 0, "min_altitude": 0, "require": "none", "timezone": "UTC"}


def event_of(target, **options):
    [event] = plan_of(target, **TELESCOPE | options)._listing.records()
    return event


def noise_at(event, times_jd, share_of_light=1):
    times = [to_datetime(jd) for jd in times_jd]
    place = event.target.ra_deg, event.target.dec_deg
    zenith = 90 - np.maximum(seen(place, times).alt.deg, 3)
    moon_zenith = 90 - seen("moon", times).alt.deg
    phase_angle = np.degrees(np.arccos(2 * moon_lit(MID) - 1))
    sky = sky_brightness(20.5, zenith, moon_zenith, from_the_moon(MID, place), phase_angle)

    magnitude = event.series.light.magnitude - 2.5 * np.log10(share_of_light)
    airmass = 1 / np.cos(np.radians(zenith))
    return noise_of_a_second(event.session.telescope, magnitude, event.exposure_seconds, airmass, sky, 2390)


@pytest.mark.parametrize(("ra", "magnitude", "hours"), [(178, 9, None), (165, 15, None), (165, 15, "00:10-01:20")])
def test_the_noise_is_that_of_the_middles_of_the_three_parts_that_are_observed(ra, magnitude, hours):
    """The star is rising in moonlight. The bright one is only some degrees high in the first part."""
    event = event_of(target_at(MID, ra, DEC, 2.4, depth_ppt=30, magnitude=magnitude), hours=hours)
    ramp = transit.ingress_length(0.1, 0.03)
    start, end = event.span_jd
    corners = np.clip([start, event.ingress_jd + ramp, event.egress_jd - ramp, end], start, end)

    expected = noise_at(event, (corners[1:] + corners[:-1]) / 2)

    assert [event.noise_early, event.noise, event.noise_late] == pytest.approx(expected, rel=0.005)
    assert event.noise_exponent == 0


def test_the_noise_of_a_deep_eclipse_follows_a_power_of_its_light():
    event = event_of(target_at(MID, 165, DEC, 2.4, depth_ppt=600, magnitude=11))
    [full, faintest] = noise_at(event, [event.mid_jd] * 2, np.array([1, 0.4]))
    assert 0.4**event.noise_exponent == pytest.approx(0.4 * faintest / full, rel=0.002)


def test_an_eclipse_that_leaves_no_light_has_no_such_power():
    assert event_of(replace(SAMPLE, depth_ppt=1000)).noise_exponent == 0


def test_the_fit_is_to_the_observed_part_with_the_mid_time_known_to_sigma():
    """The sample is observed from within its egress, 60 min after the middle, to 114 min after. Its σ is 240 s."""
    event = event_of(SAMPLE, hours="01:40-06:00")
    seconds = np.array([[3600.0], [6840.0], [8640.0]])
    noises = np.array([[event.noise_early], [event.noise], [event.noise_late]])
    [depth_error], [time_error] = transit.fitted_errors(*seconds, np.array([0.0123]), noises, np.array([240.0]))

    assert event.snr == round(0.0123 / depth_error, 2)
    assert event.timing_error_days * 1440 == pytest.approx(round(time_error / 60, 4), abs=1e-9)


@pytest.mark.parametrize(("lacking", "snr"), [({}, 0), ({"depth_ppt": None}, np.nan), ({"magnitude": None}, np.nan)])
def test_an_event_that_is_not_observed_has_no_signal_unless_that_is_unknown_anyway(lacking, snr):
    assert event_of(replace(SAMPLE, **lacking), hours="04:00-06:00").snr == pytest.approx(snr, nan_ok=True)


def test_a_star_on_the_horizon_has_the_noise_of_one_that_is_3_degrees_high():
    """From 28.3° north, it gets no higher than 2°."""
    event = event_of(target_at(MID, 120, -59.7, 1.0, depth_ppt=30, magnitude=9))
    assert event.noise == pytest.approx(noise_at(event, [event.mid_jd])[0], rel=0.005)
