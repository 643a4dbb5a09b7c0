"""The physics, on published figures and on sums done by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from transitplan.photometry import bands, noise, transit
from transitplan.photometry.moonlight import sky_brightness
from transitplan.photometry.telescope import Exposure, Telescope


def telescope(aperture=0.28, exposure=None):
    return Telescope(aperture, "R", exposure, 5 / 86400, 0.3, None, 20.5)


def test_scintillation():
    assert noise.scintillation(0.3, 60, 1.5, 500) == pytest.approx(0.002358, abs=5e-7)


@pytest.mark.parametrize(
    ("angles", "expected"), [((0, 60, 60, 30), 19.370), ((30, 60, 90, 90), 20.753), ((0, 95, 60, 0), 21.587)]
)
def test_moonlight(angles, expected):
    assert sky_brightness(21.587, *angles) == pytest.approx(expected, abs=1e-3)


def test_a_transit():
    assert transit.ingress_length(2.0, 0.01, impact=0) == pytest.approx(2 * 0.1 / 1.1)
    assert transit.depth_snr(0.01, 0.03, 7200, 3600, floor=0) == pytest.approx(0.01 / 0.03 * 2400**0.5)
    errors = transit.timing_error(0.01, 0.03, 800, np.array([2, 1, 0]), floor=0)
    assert errors == pytest.approx([60, 60 * 2**0.5, np.nan], nan_ok=True)


def test_bands_and_exposures():
    assert noise.photon_rate(telescope(), 10) == pytest.approx(1.07e6 * 0.3 * 0.0615752)
    assert bands.converted(11, "V", bands.BANDS["R"]) == pytest.approx(10.62)
    assert [bands.is_rough(band) for band in ("K", "TESS", None, "W1")] == [True, False, False, True]
    assert [bands.band_of_filter(name).name for name in ("Bessell V", "Ic", "Lum", None)] == list("VIRR")
    scaled = noise.exposure_seconds(telescope(exposure=Exposure(60, 11)), np.array([11, 8.5, 16, 2]))
    assert scaled.tolist() == [60, 6, 180, 1]


@given(st.floats(0.05, 4), st.floats(4, 17))
def test_a_larger_telescope_is_never_worse(aperture, magnitude):
    small, large = (
        noise.noise_of_a_second(telescope(aperture * k), np.array(magnitude), 1.3, 20, 500) for k in (1, 1.3)
    )
    assert large < small
