"""What a plan warns of, and what it flags in a star's light."""

from dataclasses import replace

import numpy as np
import pytest
from sample_night import SAMPLE, plan_of

from transitplan.api.requests import read_request
from transitplan.events.light import Light, lights_of
from transitplan.events.listing_warnings import warn_of_listed
from transitplan.events.predict import series_of
from transitplan.photometry.filters import Filter

NO_DURATION = replace(SAMPLE, duration_days=None)


def session_of(**options):
    return read_request("teide", {"start": "2027-01-18"} | options).sessions[0]


@pytest.mark.parametrize(
    ("target", "options"),
    [
        (SAMPLE, {}),
        (SAMPLE, {"max_magnitude": 12, "min_depth": "1ppt"}),
        (replace(SAMPLE, magnitude=None, depth_ppt=None), {}),
        (replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, calibration="single", time_system="BJD")), {}),
        (SAMPLE, {"events": "0.3-0.7", "aperture": "28cm", "nights": 6}),
        (NO_DURATION, {"events": "0.99-0.01"}),
    ],
)
def test_what_does_not_bear_on_the_plan_gets_no_warning(recwarn, target, options):
    assert len(plan_of(target, **options)) > 0
    assert [str(one.message) for one in recwarn] == []


def test_a_missing_duration_is_said_if_a_transit_is_listed_beside_a_range(recwarn):
    plan_of(NO_DURATION, events="primary,0.99-0.01")
    [warning] = recwarn
    assert str(warning.message).endswith("[no_duration]")


def test_the_advice_to_defocus_names_two_of_the_stars_that_would_gain(recwarn):
    [one] = series_of([SAMPLE], session_of())
    series = [
        replace(one, target=replace(SAMPLE, name=name), light=Light(defocus_px=width, defocus_gain=gain))
        for name, width, gain in [("A", 4, 1), ("B", 9, 1.3), ("C", 12, 1.4), ("D", 7, 3), ("E", 7, 3), ("F", 7, 3)]
    ]
    warn_of_listed(series, np.ones(6, dtype=int))
    [warning] = recwarn
    assert "defocus B to 9 px, C to 12 px and 3 more," in str(warning.message)


@pytest.mark.parametrize(
    ("options", "expected"), [({"aperture": "28cm"}, [False, True, False]), ({"exposure": "10s"}, [False] * 3)]
)
def test_with_a_telescope_a_magnitude_that_is_uncertain_by_over_0_2_is_rough(monkeypatch, options, expected):
    monkeypatch.setattr(Filter, "uncertainty", lambda *_: np.array([0.19, 0.21, 0.21]))
    lights = lights_of([SAMPLE, SAMPLE, replace(SAMPLE, magnitude=None)], session_of(**options))
    assert ["magnitude_rough" in light.flags for light in lights] == expected


def test_with_no_telescope_there_is_no_exposure_and_nothing_to_gain():
    [light] = lights_of([SAMPLE], session_of())
    assert np.isnan(light.magnitude)
    assert np.isnan(light.exposure_s)
    assert light.defocus_gain == 1
