"""How well a magnitude in one band is known from those in others."""

import numpy as np
import pytest

from transitplan.photometry.colours import BANDS, column, estimate

SUN = {"B": 10.65, "V": 10.0, "G": 9.83, "TESS": 9.41, "J": 8.8, "H": 8.51, "K": 8.44}  # Pecaut & Mamajek (2013)


def test_a_step_between_bands_adds_to_the_doubt_of_the_colour():
    """At 5,770 K the colour V − K is good to 0.29, and a step adds 0.15 for each unit of ln λ."""
    [uncertainty] = estimate([{"V": 10.0}], [5770]).uncertainty
    step = 0.15 * np.log(BANDS["K"][0] / BANDS["V"][0])
    assert uncertainty[column("K")] == pytest.approx(0.2 + 0.06 * 1.56 + step, abs=0.01)
    assert uncertainty[column("V")] == 0


def test_with_no_temperature_the_colour_is_the_suns_give_or_take():
    """Its prior is a Laplace distribution with the scale 0.8, between the bluest and the reddest dwarfs."""
    colours = np.linspace(-0.4, 8.7, 2000)
    weights = np.exp(-np.abs(colours - 1.56) / 0.8)
    spread = np.sqrt(np.cov(colours, aweights=weights, ddof=0))
    [uncertainty] = estimate([{"V": 10.0}], [None]).uncertainty
    assert uncertainty[column("K")] == pytest.approx(spread + 0.15 * np.log(2160 / 545), abs=0.02)


@pytest.mark.parametrize("wrong", [{"r": 13.0}, {"r": 13.0, "g": 14.0, "i": 6.0, "z": 14.0}])
def test_magnitudes_that_the_others_contradict_are_replaced(wrong):
    [magnitudes] = estimate([SUN | wrong], [5770]).magnitudes
    expected = {"g": 10.29, "r": 9.82, "i": 9.70, "z": 9.65}
    assert [magnitudes[column(band)] for band in wrong] == pytest.approx([expected[band] for band in wrong], abs=0.03)


@pytest.mark.parametrize(("sigmas", "is_kept"), [(3.8, True), (4.4, False), (-4.4, False)])
def test_a_magnitude_is_wrong_from_four_sigma_on(sigmas, is_kept):
    r = 9.82 + 0.3 * sigmas
    [magnitudes] = estimate([SUN | {"r": r}], [5770]).magnitudes
    assert (magnitudes[column("r")] == r) == is_kept


def test_of_two_magnitudes_neither_is_dropped():
    [magnitudes] = estimate([{"G": 10.0, "r": 14.0}], [5770]).magnitudes
    assert magnitudes[column("r")] == 14


SLOAN = {"g": 10.29, "r": 9.82, "i": 9.70, "z": 9.65}  # the Sun's, by Jordi et al. (2006)


@pytest.mark.parametrize(("sigmas", "is_kept"), [(3.9, True), (7.5, False)])
def test_how_far_catalogues_magnitudes_may_stray_in_each_band(sigmas, is_kept):
    """Those from space are the best, then 2MASS's. Sloan's saturate on bright stars."""
    strays = {"G": 0.05, "TESS": 0.05, "V": 0.1, "B": 0.12, "z": 0.4} | dict.fromkeys("JHK", 0.07)
    strays |= dict.fromkeys(["Kp", "R", "I"], 0.15) | dict.fromkeys("gri", 0.3)
    sun = SUN | SLOAN | {"Kp": 9.87, "R": 9.64, "I": 9.29}
    stars = [sun | {band: sun[band] + sigmas * stray} for band, stray in strays.items()]

    found = estimate(stars, [5770] * len(stars)).magnitudes

    for band, star, magnitudes in zip(strays, stars, found, strict=True):
        assert (magnitudes[column(band)] == star[band]) == is_kept, band


def test_a_band_counts_by_the_inverse_square_of_its_distance():
    """That distance is 0.03 more than the difference of ln λ. Here r is 0.2 mag too faint for i."""
    of_r, of_i = (0.03 + np.log([650 / 620, 755 / 650])) ** -2
    [magnitudes] = estimate([{"r": SLOAN["r"] + 0.2, "i": SLOAN["i"]}], [5770]).magnitudes
    assert magnitudes[column("R")] == pytest.approx(9.64 + 0.2 * of_r / (of_r + of_i), abs=0.002)


def test_a_step_within_the_infrared_depends_little_on_the_colour():
    """From F5 to K0, J − K grows by 0.24 while V − K grows by 0.87."""
    [uncertainty] = estimate([{"K": 8.44}], [5770]).uncertainty
    assert uncertainty[column("J")] == pytest.approx(0.29 * 0.24 / 0.87 + 0.15 * np.log(2160 / 1240), abs=0.005)
