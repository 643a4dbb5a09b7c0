"""What each parser makes of a text, and just where it starts to refuse."""

import math
from datetime import UTC, date, datetime, timedelta, timezone
from functools import partial
from zoneinfo import ZoneInfo

import pytest

import transitplan as tp
from transitplan.parsing import angles, dates, instruments, values
from transitplan.sky.time_systems import time_system
from transitplan.stars.keys import OPTIONAL, attached_error, parse_name

MINUTE = 1 / 1440
CHANGE = partial(values.period_change, period_days=2.0)


def cases(table):
    return [(parser, *case) for parser, own in table.items() for case in own.items()]


def short(value):
    return value[:24] if isinstance(value, str) else getattr(value, "__name__", "")


def roughly(expected):
    if isinstance(expected, tuple):
        return tuple(map(roughly, expected))
    return pytest.approx(expected, rel=1e-9, abs=0) if isinstance(expected, float) else expected


READ = {
    values.number: {
        "１２．５": 12.5,
        "1 x 10^3": 1000,
        "1'234.5": 1234.5,
        "1,234,567": 1234567,
        "0,125": 0.125,
        "1e15": 1e15,
    },
    values.last_digit: {"1.250": 0.001, "12": 1, "1.5e-3": 1e-4, "2,50": 0.01},
    values.measure: {
        "5.8(0.25)": (5.8, 0.25, "", ""),
        "5.8 +0.3 -0.1 H": (5.8, 0.3, "", "h"),
        "3 d ± 2 min": (3, 2, "d", "min"),
    },
    values.span: {"1h30min": 90 * MINUTE, "2 yr": 730.5, "0": 0},
    partial(values.span, unit="h"): {"01:30": 90 * MINUTE, "1:30:45": 90.75 * MINUTE},
    values.span_and_error: {"3 d ± 2 min": (3, 2 * MINUTE), "12 h ± 3": (0.5, 0.125)},
    values.error_span: {"± 2 min": 2 * MINUTE, "+/-0.5": 0.5},
    values.duration: {"0.41": 0.41 / 24, "0.3 h": 0.3 / 24, "0:10": 10 * MINUTE},
    values.scatter: {"0.09": 0.09, "0.5 d": 0.5, "2 min": 2 * MINUTE},
    values.depth: {"5‰": 5, "2.5 mag": 900, "1.4 ± 0.1 %": 14, "100%": 1000, "0 ppm": 0, "123.456789 ppm": 0.123456789},
    values.period: {"61 s": (61 / 86400, None), "1e6": (1e6, None)},
    values.known_period: {"1.25": (1.25, 0.005), "30.0 h": (1.25, 0.05 / 24), "1.25(3)": (1.25, 0.03)},
    CHANGE: {
        "-30 ± 2 ms/yr": (-0.03 / 86400 / 365.25 * 2, 0.002 / 86400 / 365.25 * 2, "ms/yr"),
        "4 s/cycle": (4 / 86400, None, "s/cycle"),
    },
    angles.degrees: {"1 rad": math.degrees(1), "10 30.5": 10 + 30.5 / 60, "-10:30": -10.5, "10 DEG": 10},
    angles.right_ascension: {"063032.79": 97.636625, "360": 0, "24h": 0, "2 rad": math.degrees(2), "12,5": 12.5},
    partial(angles.right_ascension, unit="h"): {"6.5": 97.5, "97.5 deg": 97.5},
    angles.declination: {"-003000": -0.5, "120000": 12, "-90": -90},
    angles.hour_angle: {"4": 4, "4:30": 4.5, "60 deg": 4, "12": 12},
    angles.latitude: {"S 24.5": -24.5, "24d37m48sS": -24.63, "S24d37m48s": -24.63, "90": 90},
    angles.longitude: {
        "180": 180,
        "190": -170,
        "-190": 170,
        "10 E": 10,
        "179": 179,
        "181": -179,
        "359": -1,
        "-300": 60,
    },
    dates.date_or_time: {
        "14 Mar 2027": date(2027, 3, 14),
        "2027/03/14": date(2027, 3, 14),
        "2027-03-14 22:00 UTC": datetime(2027, 3, 14, 22, tzinfo=UTC),
    },
    dates.time_zone: {
        "ut": UTC,
        "UTC+5:30": timezone(timedelta(hours=5.5)),
        "-0345": timezone(timedelta(hours=-3.75)),
        "GMT+0": UTC,
        "america/new york": ZoneInfo("America/New_York"),
    },
    instruments.aperture: {
        "28cm": 0.28,
        "200 mm": 0.2,
        '11"': 0.2794,
        "8-inch": 0.2032,
        "8 inch": 0.2032,
        "8 inches": 0.2032,
        "1cm": 0.01,
        "50m": 50,
    },
    instruments.exposure: {
        "60": (60, None),
        "2min at 11 mag": (120, 11),
        "0.001 @ mag -5": (0.001, -5),
        "1h at 25": (3600, 25),
    },
    instruments.sky: {"14": 14, "23 mag/arcsec2": 23},
    instruments.focal_length: {"2000": 2, "1cm": 0.01, "1000m": 1000},
    instruments.pixel_size: {"3.76": 3.76e-6, "9 microns": 9e-6, "0.009mm": 9e-6, "0.51": 0.51e-6, "199": 199e-6},
    instruments.pixels: {"6248x4176": (6248, 4176), "16 px": (16, 16), "(200000, 100)": (200_000, 100)},
    instruments.frame: {
        "40x27 arcmin": (40, 27),
        "1.5° x 30'": (90, 30),
        "6 arcsec": (0.1, 0.1),
        "30 degrees": (1800, 1800),
    },
    instruments.fwhm: {
        '3"': (3, "arcsec"),
        "5'": (300, "arcsec"),
        "0.05 arcsec": (0.05, "arcsec"),
        "0.5px": (0.5, "px"),
        "500 pixels": (500, "px"),
    },
    instruments.full_well: {"51 ke-": 51_000, "1000 electrons": 1000, "1e8": 1e8},
    instruments.filter_name: {" R ": "R", "x" * 40: "x" * 40},
    parse_name: {" A \t b": "A b", "x" * 200: "x" * 200},
    OPTIONAL["omega"].parse: {"-360": -360, "720": 720, "40 ± 3": 40},
    OPTIONAL["omega_error"].parse: {"0": 0, "360": 360},
    OPTIONAL["eccentricity"].parse: {"< 0.05": 0, "0.99": 0.99},
    OPTIONAL["eccentricity_error"].parse: {"0": 0, "1": 1},
    OPTIONAL["magnitude"].parse: {"-30": -30, "40 mag": 40},
    OPTIONAL["temperature"].parse: {"500 K": 500, "200000": 200_000},
    OPTIONAL["priority"].parse: {"1": 1, "5": 5},
    OPTIONAL["max_visits"].parse: {"0": 0},
    partial(attached_error, "omega"): {"1 ± 0.5 rad": math.degrees(0.5), "40 ± 3": 3, "40": None, "40:30": None},
}
REFUSED = {
    values.number: {"1,234": "1.2340 or 1234", "1.1e15": "too large", "-1.1e15": "too large"},
    values.measure: {"5 ± -1": "cannot be negative"},
    values.bare: {"5 m": "does not belong", "5 ± 1 m": "does not belong"},
    values.whole: {"2.5": "not a whole number", "1.1e12": "out of range", "-1.1e12": "out of range"},
    values.span: {"-0.5": "cannot be negative", "01:30": "not a number", "3 kg": "not a unit of time"},
    values.date_and_error: {"2459000.5 h": "not a plain Julian date"},
    values.duration: {"0": "cannot be zero", "0.39": "may be days or hours"},
    values.scatter: {"0.11": "long for days"},
    values.depth: {"14": "has no unit", "14 kg": "not a unit of depth", "101%": "out of range", "-1 ppt": "negative"},
    values.period: {"59 s": "not a possible period", "1.1e6": "not a possible period"},
    CHANGE: {"-30": "one unit", "1 kg/yr": "one unit", "1 s/kg": "one unit", "1 s/yr ± 2 ms/yr": "one unit"},
    angles.degrees: {
        "10:60": "more than 60",
        "10:30:60.5": "more than 60",
        "3h": "is in hours",
        "1,234": "thousands",
        "x": "not an angle",
    },
    angles.right_ascension: {"24.1h": "0 to 24 h", "361": "0 to 360°", "-0.5": "0 to 360°"},
    partial(angles.right_ascension, unit="deg"): {"06:30:32": "looks like hours"},
    angles.declination: {"90.1": "-90 to 90°"},
    angles.hour_angle: {"12.1": "0 to 12 h"},
    angles.latitude: {"-24 S": "both a sign and a letter", "91 N": "-90 to 90°"},
    angles.longitude: {"361": "-360 to 360°"},
    dates.time_zone: {"UTC+14:30": "0 to 14 h", "localtime": "unknown time zone", "new york": "America/New_York"},
    instruments.aperture: {"11": "no unit", "9mm": "0.01 to 50 m"},
    instruments.exposure: {"2h": "0.001 to 3600 s", "60 at 26": "-5 to 25", "60 at 11 at 12": "not a number"},
    instruments.sky: {"24": "14 to 23"},
    instruments.bortle: {"0": "1 to 9"},
    instruments.focal_length: {"2 kg": "not a unit of length", "5": "0.01 to 1000 m"},
    instruments.pixel_size: {"3.76mm": "0.5 to 200 µm"},
    instruments.pixels: {"15x100": "16 to 200000", "600x400x300": "not a number"},
    instruments.frame: {
        "40x27": "no unit of angle",
        "40 arcmin x 27": "no unit of angle",
        "40 px x 27 arcmin": "no unit of angle",
        "31x2 deg": "0.1 to 1800′",
        "2x31 deg": "0.1 to 1800′",
    },
    instruments.fwhm: {"3": "neither an angle", "0.4px": "0.5 to 500 px", "6'": "0.05 to 300″"},
    instruments.full_well: {"51": "1000 to 100000000"},
    instruments.filter_name: {" ": "no name", "R\nV": "no name", "x" * 41: "no name"},
    parse_name: {"x" * 201: "limit of 200"},
    OPTIONAL["omega"].parse: {"721": "-360 to 720°"},
    OPTIONAL["omega_error"].parse: {"361": "0 to 360°"},
    OPTIONAL["eccentricity"].parse: {"1": "0 to below 1", "-0.1": "0 to below 1"},
    OPTIONAL["eccentricity_error"].parse: {"1.1": "0 to 1"},
    OPTIONAL["secondary_phase"].parse: {"0": "is the primary"},
    OPTIONAL["magnitude"].parse: {"41": "-30 to 40"},
    OPTIONAL["temperature"].parse: {"5": "500 to 200000 K"},
    OPTIONAL["priority"].parse: {"0": "1 to 5"},
    time_system: {"BJD_TBB": "Did you mean 'BJD_TDB'"},
}


@pytest.mark.parametrize(("parser", "text", "expected"), cases(READ), ids=short)
def test_what_is_read(parser, text, expected):
    assert parser(text) == roughly(expected)


@pytest.mark.parametrize(("parser", "text", "words"), cases(REFUSED), ids=short)
def test_what_is_refused(parser, text, words):
    with pytest.raises(tp.InputError) as refusal:
        parser(text)
    assert words in str(refusal.value)


def test_bortles_classes_lie_in_their_ranges():
    edges = [22.0, 21.76, 21.6, 21.3, 20.3, 19.25, 18.5, 18.0, 17.5, 17.0]
    for number in range(1, 10):
        assert edges[number - 1] > instruments.bortle(str(number)) > edges[number], number


@pytest.mark.parametrize(
    ("name", "zero", "minutes_of_doubt"),
    [
        ("BJD_TDB", 0, 0),
        ("hjd/utc - 2,400,000", 2_400_000, 5 / 60),
        ("JD_UTC", 0, 8.4),
        ("MJD_UTC", 2_400_000.5, 8.4),
        ("TBJD", 2_457_000, 0),
        ("BKJD", 2_454_833, 0),
        *((name, 2_400_000.5, 0) for name in ("BMJD_TDB", "BMJD_UTC", "BMJD", "MJD")),
    ],
)
def test_time_systems(name, zero, minutes_of_doubt):
    assert time_system(name).zero == zero
    assert time_system(name).light_time_error == pytest.approx(minutes_of_doubt * MINUTE)


def test_a_sexagesimal_angle_has_no_stray_last_digit():
    assert angles.degrees("0:06:18") == 0.105


def test_an_exposure_has_no_stray_last_digit():
    assert instruments.exposure("1.1 min") == (66, None)
    assert instruments.exposure("0.333333333 min") == (20, None)


def test_a_depth_loses_no_digit_and_gains_none_by_converting():
    assert values.depth("1.234567890123 ppt") == 1.234567890123
    assert values.depth("0.07%") == 0.7


def test_a_zone_that_is_spelt_exactly_is_found_without_listing_them_all(monkeypatch):
    monkeypatch.setattr(dates, "available_timezones", set)
    assert dates.time_zone("Europe/Madrid") == ZoneInfo("Europe/Madrid")
