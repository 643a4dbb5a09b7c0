"""The physics, on published figures and on sums done by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from transitplan.photometry import colours, exposures, noise, transit
from transitplan.photometry.filters import filter_called
from transitplan.photometry.sky_light import sky_brightness
from transitplan.photometry.telescope import Exposure, Telescope, Width


def telescope(aperture=0.28, exposure=None):
    return Telescope(aperture, "R", exposure, 5 / 86400, 0.3, None, 20.5)


def test_scintillation():
    assert noise.scintillation(0.3, 60, 1.5, 500) == pytest.approx(0.002358, abs=5e-7)


@pytest.mark.parametrize(
    ("angles", "expected"), [((0, 60, 60, 30), 19.370), ((30, 60, 90, 90), 20.753), ((0, 95, 60, 0), 21.587)]
)
def test_moonlight(angles, expected):
    assert sky_brightness(21.587, *angles) == pytest.approx(expected, abs=1e-3)


def test_twilight():
    assert sky_brightness(21.6, 0, 120, 90, 90, sun=-12) == pytest.approx(11.84 + 1.518 * 7 - 0.057 * 49, abs=1e-3)
    skies = sky_brightness(21.6, 0, 120, 90, 90, sun=np.arange(5, -25, -0.5))
    assert (np.diff(skies) >= 0).all()
    assert skies[-1] == pytest.approx(21.6, abs=0.01)


def errors(start, end, duration=7200.0, depth=0.01, second=0.03, sigma=60.0):
    figures = (np.array([float(one)]) for one in (start, end, duration, depth))
    return [one[0] for one in transit.fitted_errors(*figures, [np.array([second])] * 3, np.array([sigma]))]


def test_a_long_baseline_gives_carters_timing_error():
    assert transit.ingress_length(2.0, 0.01, impact=0) == pytest.approx(2 * 0.1 / 1.1)
    ingress = transit.ingress_length(7200, 0.01)
    assert errors(-1e7, 1e7)[1] == pytest.approx(np.hypot(3 * np.sqrt(ingress / 2), 15), rel=1e-3)
    of_depth, of_time = errors(-600, 600)
    assert of_depth > 1
    assert np.isnan(of_time)


@pytest.mark.parametrize(
    ("start", "end", "depth"),
    [
        (-5400, 5400, 0.02),
        (-3780, 3780, 0.02),
        (-5400, 0, 0.02),
        (-5400, -3000, 0.02),
        (-2000, 3800, 0.02),
        (-5400, 5400, 0.8),
    ],
)
def test_the_errors_are_those_of_fits_to_simulated_light_curves(start, end, depth):
    rng, times, second = np.random.default_rng(1), np.arange(start + 5.0, end, 10), depth
    ramp = transit.ingress_length(7200, depth)
    shifts = np.arange(-400, 400, 4.0)
    shapes = np.clip((3600 - np.abs(times - shifts[:, None])) / ramp, 0, 1)
    design = np.stack([-shapes, 0 * shapes + 1, 0 * shapes + times], axis=2) * 10**0.5 / second
    trend, runs = 0.003 / 3600, 600
    data = -depth * shapes[100] + trend * rng.normal(size=(runs, 1)) * times
    data = data * 10**0.5 / second + rng.normal(size=data.shape)

    def fitted(depth_to, time_to):
        prior = np.diag([depth_to**-2, 0, trend**-2])
        projected = design.transpose(0, 2, 1) @ data.T
        projected[:, 0] += (depth + depth_to * rng.normal(size=runs)) * prior[0, 0]
        best = np.linalg.solve(design.transpose(0, 2, 1) @ design + prior, projected)
        chi2 = ((shifts[:, None] / time_to - rng.normal(size=runs)) ** 2) - (best * projected).sum(axis=1)
        at = chi2.argmin(axis=0)
        return best[at, 0, np.arange(runs)].std(), shifts[at].std()

    expected = np.hypot(fitted(100.0, 60)[0], 1e-4), np.hypot(fitted(0.1 * depth, 1e6)[1], 15)
    assert errors(start, end, depth=depth, second=second) == pytest.approx(expected, rel=0.15)


def in_band(band, temperature=None, **known):
    found = colours.estimate([known], [temperature])
    return found.magnitudes[0, colours.column(band)], found.uncertainty[0, colours.column(band)]


def test_a_star_has_its_own_colour():
    assert in_band("R", V=11)[0] == pytest.approx(10.63, abs=0.03)
    assert in_band("I", V=15.1, K=8.8)[0] == pytest.approx(11.4, abs=0.3)  # GJ 1214
    assert in_band("V", 3210, TESS=11.0)[0] == pytest.approx(13.8, abs=0.2)
    assert in_band("I", V=15.1)[1] > 0.2 > in_band("I", V=15.1, K=8.8)[1]
    assert in_band("I", V=15.1, I=11.1) == (11.1, 0)
    assert in_band("R", 3700, V=8.627, R=9.078, G=7.84)[0] == pytest.approx(7.7, abs=0.2)  # AU Mic's R is wrong
    assert np.isnan(in_band("R")[0])


@pytest.mark.parametrize(
    ("title", "names"),
    [
        ("blue-blocking", "blue blocking,Blue-Blocker,CBB,Astrodon ExoPlanet-BB"),
        ("luminance", "UV/IR cut,L,Lum,IR-cut,UVIR"),
        ("clear", "Clear,C,CV,none,no filter"),
        ("Sloan r", "r',rp,SDSS r,Sloan-R,SR,r"),
        ("Sloan i", "i′,ip"),
        ("Sloan z", "zs,z'"),
        ("Hα", "Ha,H-alpha 7nm,Hα"),
        ("O III", "OIII,O3"),
        ("a colour camera", "OSC,colour,DSLR"),
        ("V", "Bessell V,Johnson-V,Green"),
        ("R", "R,Rc,Cousins R"),
        ("I", "I,Ic,IR pass"),
        ("B", "B,blue"),
    ],
)
def test_filters_by_name(title, names):
    assert {(filter_called(name).title, filter_called(name).is_known) for name in names.split(",")} == {(title, True)}


def test_a_filters_width_counts():
    assert [filter_called(name).photons for name in "BVRI"] == pytest.approx([1.42e10, 8.79e9, 1.07e10, 7.32e9])
    assert filter_called("Ha 3nm").photons == pytest.approx(1.07e10 * 3 / 147)
    assert not filter_called("slot 3").is_known


def test_exposures():
    assert exposures.photon_rate(telescope(), 10) == pytest.approx(1.07e6 * 0.3 * 0.0615752)
    scaled = exposures.exposure_seconds(telescope(exposure=Exposure(60, 11)), np.array([11, 8.5, 16, 6]))
    assert scaled.tolist() == [60, 6, 180, 0.69]


@given(st.floats(0.05, 4), st.floats(5.5, 17))
def test_our_own_exposure_never_saturates(aperture, magnitude):
    seconds = exposures.exposure_seconds(telescope(aperture), np.array(magnitude))
    electrons = 1.07e10 * 0.3 * np.pi * aperture**2 / 4 * 10 ** (-0.4 * magnitude) * seconds
    assert 0 < electrons * 0.8825 / 16 <= 30_000.001


AREA = np.pi * 0.14**2
# 2.5″ to a pixel. A star like the Sun is 0.36 mag brighter in R than in V.
COARSE = replace(telescope(), frame=(50.0, 25.0), pixels=(1200, 600))


def electrons(r_magnitude):
    return 1.07e10 * 0.3 * AREA * 10 ** (-0.4 * r_magnitude)


@pytest.mark.parametrize(("sky", "taken_as"), [(20.5, 18.5), (17.0, 17.0)])
def test_a_moonlit_sky_helps_to_fill_a_pixel(sky, taken_as):
    in_a_pixel = electrons(15) * 4 * np.log(2) / np.pi / 4**2 + electrons(taken_as - 0.36) * 2.5**2
    seconds = exposures.saturating_seconds(replace(COARSE, sky=sky), 15.0)
    assert seconds == pytest.approx(0.6 * 50_000 / in_a_pixel, rel=0.005)


def test_a_pixel_gets_no_more_than_the_whole_star():
    sharp = replace(telescope(), fwhm=Width(0.5, "px"), full_well=20_000)
    assert exposures.saturating_seconds(sharp, 10.0) == pytest.approx(12_000 / electrons(10))


@pytest.mark.parametrize(
    ("magnitude", "readout", "seconds"),
    [(11, 5, 64), (13, 5, 180), (10, 5, 30), (8, 1, 10), (8, 30, 60)],
)
def test_an_exposure_collects_half_a_million_electrons_within_limits(magnitude, readout, seconds):
    deep_wells = replace(telescope(), full_well=1e7, readout=readout / 86400)
    assert exposures.exposure_seconds(deep_wells, np.array(magnitude)) == seconds


@pytest.mark.parametrize(("magnitude", "seconds"), [(10, 27), (8, 4.3), (5, 0.27), (0, 0.002), (-3, 0.001)])
def test_an_exposure_that_would_saturate_is_rounded_down(magnitude, seconds):
    """A star of magnitude 10 takes 27.5 s to put 30,000 electrons into a pixel."""
    assert exposures.exposure_seconds(telescope(), np.array(magnitude)) == seconds


def test_a_scaled_exposure_is_rounded_and_kept_within_limits():
    assert exposures.exposure_seconds(telescope(None, Exposure(60, 11)), np.array([8, 10, 4])).tolist() == [3.8, 24, 1]
    assert exposures.exposure_seconds(telescope(None, Exposure(300, 11)), np.array([12])) == 300
    assert exposures.exposure_seconds(telescope(None, Exposure(0.5, 11)), np.array([10])) == 0.5


@pytest.mark.parametrize(
    ("camera", "radius_px", "radius"),
    [
        (telescope(), 5, 7),
        (COARSE, 5, 12.5),
        (replace(telescope(), fwhm=Width(16, "px")), 20, 15),
        (replace(COARSE, fwhm=Width(5, "arcsec")), 5, 12.5),
    ],
)
@pytest.mark.parametrize("magnitude", [7, 15])
def test_the_noise_is_the_ccd_equation_with_scintillation(camera, radius_px, radius, magnitude):
    """For 10 s at airmass 2, with 5 e⁻ of read noise and a readout of 5 s."""
    star, sky = 10 * electrons(magnitude + 2 * 0.11), 10 * electrons(20 - 0.36) * np.pi * radius**2
    counting = (star + sky + np.pi * radius_px**2 * 5**2) / star**2
    twinkling = 10e-6 * 1.5**2 * 0.28 ** (-4 / 3) / 10 * 2**3 * np.exp(-2 * 1000 / 8000)
    found = noise.noise_of_a_second(camera, np.array(magnitude), np.array(10.0), 2.0, 20.0, 1000.0)
    assert found == pytest.approx(2.5 * np.sqrt((counting + twinkling) * 15), rel=0.004)


def test_defocusing_is_advised_no_wider_than_it_pays():
    def noise_at(width):
        camera = replace(telescope(1.0), fwhm=Width(width, "px"))
        seconds = exposures.exposure_seconds(camera, np.array(8.0))
        return noise.noise_of_a_second(camera, np.array(8.0), seconds, 1.4, 20.5, 0.0)

    noises = {width: noise_at(width) for width in (4, 6, 8, 10, 12, 15, 20, 25, 30, 40)}
    enough = next(width for width, one in noises.items() if min(noises.values()) / one >= 0.93)
    widths, gains = noise.defocusing(telescope(1.0), np.array([8.0, 13.0]), 0.0)
    assert widths == pytest.approx([enough, np.nan], nan_ok=True)
    assert gains == pytest.approx([noises[4] / noises[enough], 1])


def test_defocusing_for_ones_own_exposure_just_stops_it_saturating():
    """At 4 px, magnitude 10 saturates in 27.5 s, and so 200 s needs 10.8 px."""
    widths, gains = noise.defocusing(telescope(exposure=Exposure(200)), np.array([10.0, 14.0]), 0.0)
    assert widths == pytest.approx([12, np.nan], nan_ok=True)
    assert gains.tolist() == [1, 1]


def test_a_cameras_scale_and_frame():
    camera = replace(telescope(), focal_length=2.0, pixel_size=3.76e-6, pixels=(6000, 4000))
    assert camera.pixel_arcsec == pytest.approx(206_265 * 3.76e-6 / 2, rel=1e-5)
    assert camera.frame_arcmin == pytest.approx((38.778, 25.852), abs=1e-3)
    assert COARSE.pixel_arcsec == 2.5
    assert replace(camera, pixels=None).frame_arcmin is None
    assert replace(telescope(), fwhm=Width(3, "arcsec")).fwhm_px == 4  # with no scale, arcseconds say nothing


@pytest.mark.parametrize(
    ("name", "from_nm", "to_nm", "efficiency"),
    [
        ("Exo", 500, 875, 0.8),
        ("L-eXtreme", 651, 661, 0.67),
        ("OSC", 400, 700, 1 / 3),
        ("TG", 490, 578, 0.5),
        ("TR", 590, 700, 0.25),
        ("TB", 400, 500, 0.25),
        ("L", 400, 700, 1),
        ("Clear", 390, 875, 0.8),
        ("Ha", 656.3 - 3.5, 656.3 + 3.5, 1),
        ("Ha 12nm", 656.3 - 6, 656.3 + 6, 1),
        ("Ha 0.5nm", 656.3 - 0.25, 656.3 + 0.25, 1),
        ("Ha 0nm", 656.3 - 3.5, 656.3 + 3.5, 1),
        ("Ha 656nm", 656.3 - 3.5, 656.3 + 3.5, 1),
        ("OIII", 500.7 - 3.5, 500.7 + 3.5, 1),
        ("SII", 672.4 - 3.5, 672.4 + 3.5, 1),
        ("H-beta", 486.1 - 3.5, 486.1 + 3.5, 1),
        ("w", 400, 820, 0.9),
        ("I+z", 720, 1000, 0.6),
        ("U", 330, 390, 0.2),
        ("g", 400, 550, 1),
        ("r", 550, 695, 1),
        ("i", 695, 845, 1),
        ("zs", 820, 920, 0.6),
        ("Y", 950, 1050, 0.15),
        ("Red 10nm", 595, 695, 1),
    ],
)
def test_a_filter_passes_the_photons_between_its_edges(name, from_nm, to_nm, efficiency):
    nm = np.arange(from_nm + 0.05, to_nm, 0.1)
    band = np.searchsorted([490, 578, 725], nm)
    photons = np.array([1.42e10 / 100, 8.79e9 / 88, 1.07e10 / 147, 7.32e9 / 150])[band] * 0.1
    extinction = np.array([0.25, 0.15, 0.11, 0.08])[band]
    assert filter_called(name).photons == pytest.approx(efficiency * photons.sum(), rel=1e-3)
    assert filter_called(name).extinction == pytest.approx(np.average(extinction, weights=photons), rel=1e-3)


@pytest.mark.parametrize(
    ("kelvin", "b_v", "v_r", "v_i", "v_k"),
    [
        (15700, -0.16, -0.07, -0.17, -0.38),  # B5
        (9700, 0.0, 0.0, 0.0, 0.04),  # A0
        (7220, 0.29, 0.17, 0.34, 0.73),  # F0
        (6550, 0.44, 0.25, 0.51, 1.08),  # F5
        (5770, 0.65, 0.36, 0.71, 1.56),  # G2
        (5270, 0.82, 0.44, 0.85, 1.95),  # K0
        (4440, 1.15, 0.69, 1.27, 2.88),  # K5
        (3850, 1.42, 0.89, 1.77, 3.65),  # M0
        (3560, 1.50, 1.00, 2.17, 4.23),  # M2
        (3210, 1.65, 1.24, 2.83, 5.25),  # M4
        (3060, 1.83, 1.45, 3.28, 5.95),  # M5
        (2810, 2.01, 1.95, 4.10, 7.10),  # M6
    ],
)
def test_the_colours_are_pecaut_and_mamajeks(kelvin, b_v, v_r, v_i, v_k):
    for band, colour in {"B": -b_v, "R": v_r, "I": v_i, "K": v_k}.items():
        assert in_band(band, kelvin, V=12)[0] == pytest.approx(12 - colour, abs=0.025), band


def test_every_band_is_brighter_against_v_the_redder_it_and_the_star_are():
    temperatures = [7220, 6550, 5770, 5270, 4440, 3850, 3560, 3210, 3060, 2810, 2570]
    found = colours.estimate([{"V": 0}] * len(temperatures), temperatures).magnitudes
    for band in ("G", "Kp", "r", "R", "i", "TESS", "I", "z", "J", "H", "K"):
        assert (np.diff(found[:, colours.column(band)]) < 0).all(), band
    for bands in ("B g V r I J H K", "V Kp TESS J", "V G I", "V R I", "r z J"):
        assert (np.diff(found[2:, [colours.column(band) for band in bands.split()]]) < 0).all(), bands
    assert (np.diff(found[:, colours.column("g")]) > 0).all()


def test_the_nearest_and_best_measured_bands_count_most():
    """The Sun's colours with V 12 give R 11.64 and I 11.29. Here one band at a time is 0.2 mag fainter."""
    assert in_band("I", 5770, B=12.65, TESS=11.61)[0] == pytest.approx(11.49, abs=0.1)
    assert in_band("R", 5770, G=11.83, r=12.02)[0] == pytest.approx(11.64, abs=0.02)


def test_a_band_that_we_do_not_know_is_taken_for_v_with_a_doubt():
    assert in_band("V", W1=9.0) == pytest.approx((9, 1))
    assert in_band("K", Ks=9.0) == (9, 0)


def test_the_sky_brightens_towards_the_horizon():
    """By equations 2 and 3 of Krisciunas & Schaefer (1991)."""
    path = (1 - 0.96 * 0.75) ** -0.5
    assert sky_brightness(21, 60, 120, 90, 0) == pytest.approx(21 + 0.172 * (path - 1) - 2.5 * np.log10(path), abs=1e-3)


def test_moonlight_is_no_worse_than_at_10_degrees():
    near, at_ten, further = sky_brightness(21, 30, 30, np.array([2, 10, 12]), 0)
    assert near == at_ten < further


def test_twilight_beyond_the_fit_changes_by_a_magnitude_a_degree():
    assert sky_brightness(21.6, 0, 120, 90, 90, sun=np.array([-5, -3, 3, 30])) == pytest.approx(
        [11.84, 9.84, 3.84, 3.84], abs=0.01
    )


def test_a_light_curve_is_a_trapezoid():
    """With an impact parameter of 0.5 and a radius ratio of 0.1, the flat part is √(0.56 / 0.96) of the whole."""
    flat = np.sqrt(0.56 / 0.96)
    times = np.array([-1.2, -1, -(1 + flat) / 2, -flat, 0, (3 + flat) / 4])
    assert transit.dimming(times, 2.0, 0.01) == pytest.approx([0, 0, 0.005, 0.01, 0.01, 0.0025])


def test_defocusing_is_advised_from_a_gain_of_a_quarter_on():
    _, gains = noise.defocusing(telescope(1.0), np.arange(7, 14, 0.01), 0.0)
    assert gains[gains > 1].min() == pytest.approx(1.25, abs=0.02)


@pytest.mark.parametrize(("magnitude", "seconds"), [(11.25, 0.378), (12.8, 1.6), (15.3, 16)])
def test_a_scaled_exposure_is_in_milliseconds_then_tenths_then_whole_seconds(magnitude, seconds):
    """Unrounded they are 0.3777, 1.574 and 15.74 s."""
    assert exposures.exposure_seconds(telescope(None, Exposure(0.3, 11)), np.array(magnitude)) == seconds


def test_a_long_exposure_that_would_saturate_is_rounded_down_to_a_second():
    """This star takes 109.3 s to put 15,000 electrons into a pixel."""
    assert exposures.exposure_seconds(replace(telescope(), full_well=25_000), np.array(12.25)) == 109


def test_the_widths_that_are_advised():
    """At 4 px, magnitude 10 saturates in 27.5 s. That time goes as the width squared."""
    needed = np.array([3.9, 4.1, 6.1, 8.1, 10.1, 12.1, 15.1, 20.1, 25.1, 30.1, 40.1])
    widths, _ = noise.defocusing(telescope(exposure=Exposure(27.5)), 10 - 5 * np.log10(needed / 4), 0.0)
    assert widths == pytest.approx([np.nan, 6, 8, 10, 12, 15, 20, 25, 30, 40, np.nan], nan_ok=True)


def test_an_exposure_that_is_scaled_short_enough_needs_no_defocusing():
    widths, _ = noise.defocusing(telescope(exposure=Exposure(120, 12)), np.array([6.5, 5.9]), 0.0)
    assert np.isnan(widths).all()


def test_a_filters_magnitude_is_as_doubtful_as_the_bands_that_it_passes():
    doubts = np.zeros(len(colours.BANDS))
    doubts[[colours.column("V"), colours.column("R")]] = 0.1, 0.3
    of_v, of_r = (578 - 550) * 8.79e9 / 88, (695 - 578) * 1.07e10 / 147
    assert filter_called("r'").uncertainty(doubts) == pytest.approx((0.1 * of_v + 0.3 * of_r) / (of_v + of_r))


def test_a_waning_moon_is_as_bright_as_a_waxing_one():
    assert sky_brightness(21.587, 30, 60, 90, -90) == pytest.approx(20.753, abs=1e-3)


@pytest.mark.parametrize(
    "known", [{"focal_length": 2.0}, {"pixel_size": 3.76e-6}, {"frame": (50.0, 25.0)}, {"pixels": (1200, 600)}]
)
def test_one_figure_of_a_camera_gives_no_scale(known):
    assert replace(telescope(), **known).pixel_arcsec is None


@pytest.mark.parametrize(("depth", "impact"), [(0.04, 0.5), (0.09, 0.5 * 0.7 / (1 - 0.05**0.5))])
def test_an_eclipse_deeper_than_five_percent_is_taken_to_be_more_central(depth, impact):
    assert transit.ingress_length(2.0, depth) == pytest.approx(transit.ingress_length(2.0, depth, impact))
