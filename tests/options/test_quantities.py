"""Quantities as options, which astropy converts."""

from datetime import timedelta

import astropy.units as u
import numpy as np
import pytest
from astropy.time import TimeDelta
from astropy.units import imperial

import transitplan as tp
from transitplan.options import declared
from transitplan.options.option import options_of

GROUPS = [group for name, group in vars(declared).items() if name.endswith("Options")]
OPTIONS = {name: option for group in GROUPS for name, option in options_of(group).items()}


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("baseline", 6 * u.hour, 0.25),
        ("baseline", TimeDelta(6 * u.hour), 0.25),
        ("baseline", timedelta(hours=6), 0.25),
        ("baseline", np.timedelta64(6, "h"), 0.25),
        ("error", 6 * u.hour, 0.25),
        ("min_period", 1 * u.week, 7),
        ("period", 3.524 * u.day, (3.524, 0.0005)),
        ("min_altitude", np.pi / 6 * u.rad, 30),
        ("twilight", -900 * u.arcmin, -15),
        ("max_hour_angle", 60 * u.deg, 4),
        ("max_hour_angle", 4 * u.hour, 4),
        ("max_hour_angle", timedelta(hours=4), 4),
        ("slew_rate", 30 * u.deg / u.min, 43200),
        ("min_chance", 80 * u.percent, 0.8),
        ("throughput", 0.4 * u.one, 0.4),
        ("sigma", 2 * u.one, 2),
        ("nights", 2 * u.one, 2),
        ("min_depth", 0.5 * u.percent, 5),
        ("min_depth", 2500 * u.mmag, 900),
        ("max_magnitude", 12 * u.mag, 12),
        ("sky", 21 * u.mag / u.arcsec**2, 21),
        ("aperture", 10 * imperial.inch, 0.254),
        ("focal_length", 2000 * u.mm, 2),
        ("defocus", 0.2 * u.cm, 2),
        ("pixel_size", 3760 * u.nm, 3.76e-6),
        ("full_well", 51000 * u.electron, 51000),
        ("exposure", 1.5 * u.min, (90, None)),
        ("pixels", (601 * u.pix, 401 * u.pix), (601, 401)),
        ("fwhm", 0.05 * u.arcmin, (3, "arcsec")),
        ("fwhm", 6 * u.pix, (6, "px")),
        ("frame", (1 * u.deg, 30 * u.arcmin), (60, 30)),
        ("frame", [1, 0.5] * u.deg, (60, 30)),
        ("frame", 1 * u.deg, (60, 60)),
        ("pixels", (600 * u.pix, 400 * u.pix), (600, 400)),
    ],
    ids=str,
)
def test_a_quantity_is_converted(name, given, expected):
    assert OPTIONS[name].value_of(given) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "given", "words"),
    [
        ("baseline", 30 * u.m, "30.0 m cannot be converted to d"),
        ("min_altitude", 30 * u.day, "cannot be converted to deg"),
        ("min_altitude", timedelta(days=30), "cannot be converted to deg"),
        ("nights", 3 * u.day, "does not belong"),
        ("baseline", np.nan * u.min, "not a number"),
        ("baseline", -1 * u.min, "negative"),
        ("baseline", (1 * u.min, 2 * u.min), "Check its unit"),
        ("readout", 2 * u.hour, "'2.0 h' is out of range"),
        ("slew_rate", 0 * u.deg / u.s, "above zero"),
        ("frame", [1, 2, 3] * u.deg, "a width and a height"),
        ("frame", timedelta(hours=1), "cannot be converted to arcmin"),
        ("frame", (40, 27 * u.arcmin), "only one side"),
        ("pixels", 100.5 * u.pix, "whole"),
        ("pixels", (100.5 * u.pix, 100 * u.pix), "100.5 x 100 is not in whole"),
        ("pixels", (100 * u.pix, 100.5 * u.pix), "100 x 100.5 is not in whole"),
    ],
    ids=str,
)
def test_a_wrong_quantity_is_refused(name, given, words):
    with pytest.raises(tp.InputError, match=words):
        OPTIONS[name].value_of(given)


@pytest.mark.parametrize(
    ("name", "unit", "typed_unit", "low", "high"),
    [
        ("aperture", "m", "m", 0.01, 50),
        ("focal_length", "m", "m", 0.01, 1000),
        ("pixel_size", "um", "um", 0.5, 200),
        ("exposure", "s", "s", 0.001, 3600),
        ("fwhm", "pix", "px", 0.5, 500),
        ("fwhm", "arcsec", "arcsec", 0.05, 300),
        ("frame", "arcmin", "arcmin", 0.1, 1800),
        ("pixels", "pix", "px", 16, 200_000),
        ("full_well", "electron", "e", 1000, 1e8),
        ("sky", "mag/arcsec2", "mag", 14, 23),
        ("period", "min", "min", 1, 1.44e9),
        ("throughput", "%", "%", 0.1, 100),
    ],
)
def test_text_and_quantities_have_one_range(name, unit, typed_unit, low, high):
    def is_taken(given):
        try:
            return bool(OPTIONS[name].value_of(given))
        except tp.InputError:
            return False

    sizes = [low * 15 / 16, low * 17 / 16, high * 15 / 16, high * 17 / 16]
    assert [is_taken(size * u.Unit(unit)) for size in sizes] == [False, True, True, False]
    assert [is_taken(f"{size} {typed_unit}") for size in sizes] == [False, True, True, False]


@pytest.mark.parametrize(
    ("name", "text", "limits"),
    [("readout", "2h", "0 to 1 h"), ("refresh", "1min", "15 min to 30 d"), ("keep", "1e6", "0 to 100000 d")],
)
def test_the_limits_of_a_span_are_in_units_that_suit_them(name, text, limits):
    with pytest.raises(tp.InputError, match=f"Give a span from {limits}\\."):
        OPTIONS[name].value_of(text)


@pytest.mark.parametrize(
    ("name", "unit", "typed_unit", "low", "high"),
    [
        ("max_hour_angle", "h", "h", 0, 12),
        ("min_depth", "%", "%", 0, 100),
        ("min_chance", "%", "%", 0, 100),
        ("min_telluric_offset", "km/s", "km/s", 0, 1000),
        ("defocus", "mm", "", -20, 20),
        ("min_hours", "d", "d", 0, 10_000),
    ],
)
@pytest.mark.parametrize("is_typed", [False, True])
def test_a_range_includes_both_of_its_ends(name, unit, typed_unit, low, high, is_typed):
    def read(size):
        return OPTIONS[name].value_of(f"{size}{typed_unit}" if is_typed else size * u.Unit(unit))

    assert read(low) < read(high)
    for size in (low - 0.01, high + 0.01):
        with pytest.raises(tp.InputError):
            read(size)


def test_an_exposure_has_no_stray_last_digit():
    assert OPTIONS["exposure"].value_of(0.333333333 * u.min) == (20, None)


def test_a_columns_unit_may_be_astropys():
    assert OPTIONS["unit"].value_of({"duration": u.hour, "ra": "deg"}) == {"duration": "h", "ra": "deg"}
