"""What is worked out from a catalogue's row: its place, its depth and duration, and which of several rows counts."""

import re
import time

import astropy.units as u
import numpy as np
import pytest
from astropy import constants
from astropy.coordinates import SkyCoord
from target_tables import read

import transitplan as tp
from transitplan.parsing.record import Record
from transitplan.readers.catalogues import binaries
from transitplan.readers.catalogues.derived import derived_depth, derived_duration, geometry_of


def geometry(**numbers):
    return geometry_of({key: str(float(value)) for key, value in numbers.items()})


@pytest.mark.parametrize(("ratio", "impact"), [(0.1, 0.85), (0.1, 0.95), (0.3, 1.2), (1.5, 1.0)])
def test_a_depth_is_the_share_of_the_disc_that_is_covered(ratio, impact):
    x = np.linspace(-1, 1, 20_001)
    heights = np.sqrt(np.clip(np.minimum(1 - x**2, ratio**2 - (x - impact) ** 2), 0, None))
    covered = 2 * np.trapezoid(heights, x) / np.pi
    assert derived_depth(geometry(radius_ratio=ratio, impact=impact)) == pytest.approx(1000 * covered, rel=0.005)


def test_a_depth_from_the_radii():
    for key, radius in (("earth_radii", constants.R_earth), ("jupiter_radii", constants.R_jup)):
        ratio = float(2 * radius / (0.8 * constants.R_sun))
        assert derived_depth(geometry(**{key: 2}, star_radius=0.8)) == pytest.approx(1000 * ratio**2, rel=0.005)
    assert derived_depth(geometry(earth_radii=2)) is None
    assert derived_depth(geometry(radius_ratio=1.5)) is None
    assert derived_depth(geometry_of({"radius_ratio": "large"})) is None


MASS, RADIUS = 0.7 * constants.M_sun, 0.6 * constants.R_sun
AXIS = np.cbrt(constants.G * MASS * (5 * u.d / (2 * np.pi)) ** 2).to(u.au)
SCALED = float(AXIS / RADIUS)


def winn(impact, ratio=0.1, eccentricity=0.0, omega=0.0):
    """Return the duration by equations 14 and 16 of Winn (2010)."""
    circular = (
        5 / np.pi * np.arcsin(np.sqrt((1 + ratio) ** 2 - impact**2) / SCALED / np.sqrt(1 - (impact / SCALED) ** 2))
    )
    return circular * np.sqrt(1 - eccentricity**2) / (1 + eccentricity * np.sin(np.radians(omega)))


@pytest.mark.parametrize(
    "star",
    [
        {"axis": SCALED},
        {"axis_au": AXIS.value, "star_radius": 0.6},
        {"star_mass": 0.7, "star_radius": 0.6},
        {"star_logg": np.log10((constants.G * MASS / RADIUS**2).cgs.value), "star_radius": 0.6},
        {"star_density": (MASS / (4 / 3 * np.pi * RADIUS**3)).cgs.value, "star_radius": 9},
    ],
)
def test_a_duration_from_whatever_is_known_of_the_star(star):
    assert derived_duration(geometry(**star, radius_ratio=0.1, impact=0.6), 5, {}) == pytest.approx(winn(0.6), rel=5e-4)


def test_a_duration_from_whatever_is_known_of_the_orbit():
    tilted, orbit = geometry(axis=SCALED, inclination=92), {"depth_ppt": 10, "eccentricity": 0.3, "omega_deg": 40}
    impact = SCALED * np.sin(np.radians(2)) * (1 - 0.3**2) / (1 + 0.3 * np.sin(np.radians(40)))
    assert derived_duration(tilted, 5, orbit) == pytest.approx(winn(impact, 0.1, 0.3, 40), rel=5e-4)
    assert derived_duration(geometry(axis=SCALED), 5, {"eccentricity": 0.3}) == pytest.approx(winn(0, 0), rel=5e-4)
    assert derived_duration(geometry(axis=SCALED, impact=1.5), 5, {"depth_ppt": 10}) == pytest.approx(winn(0), rel=5e-4)
    assert derived_duration(geometry(), 5, {}) is None


PLACE = SkyCoord(97.625, -0.5, unit="deg")
ECLIPTIC = PLACE.barycentricmeanecliptic


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("RAh,RAm,RAs,DE-,DEd,DEm,DEs", "6,30,30,-,0,30,0"),
        ("RA h,m,s,Dec d,m,s", "6.0,30,30,0,-30,0"),
        ("rah,decd,ram,decm", "6,-0,30.5,30"),
        ("coords", "06 30 30 -00 30 00"),
        ("position", "97.625 -0.5"),
        ("l,b", f"{PLACE.galactic.l.deg},{PLACE.galactic.b.deg}"),
        ("elon (deg),elat (deg)", f"{ECLIPTIC.lon.deg},{ECLIPTIC.lat.deg}"),
        ("ra,dec,glon,glat", "97.625,-0.5,1,2"),
    ],
)
def test_places(header, cells):
    [target], _ = read(f"name,{header},epoch,period", f"A b,{cells},2459000.5,3")
    assert target.ra_deg == pytest.approx(97.625, abs=1e-5)
    assert target.dec_deg == pytest.approx(-0.5, abs=1e-5)


@pytest.mark.parametrize(
    ("degrees", "is_doubted"), [("0 -5", True), ("-0 -5", False), ("0 -5 +5", False), ("0 5", False)]
)
def test_a_sign_that_a_spreadsheet_may_have_dropped(degrees, is_doubted):
    rows = [f"S{i},90,{whole},30,0,2459000.5,3" for i, whole in enumerate(degrees.split())]
    assert ("check line 2: +0:30:0" in read("name,ra,decd,decm,decs,epoch,period", *rows)[1]) == is_doubted


@pytest.mark.parametrize(
    ("header", "size", "ra", "is_doubted"),
    [("ra", 5, 23, True), ("ra", 4, 23, False), ("ra", 5, 25, False), ("ra (deg)", 5, 23, False)],
)
def test_small_ras_may_be_hours(header, size, ra, is_doubted):
    rows = [f"S{i},{ra - i},10,2459000.5,3" for i in range(size)]
    assert ("unit={'ra': 'h'}" in read(f"name,{header},dec,epoch,period", *rows)[1]) == is_doubted


def with_durations(header, *durations):
    """A central transit of the Sun at this period lasts 2.6 h."""
    return f"name,ra,dec,epoch,period,{header}", *(f"S{i},90,10,2459000.5,3,{one}" for i, one in enumerate(durations))


def test_bare_durations_are_hours_if_that_suits_the_periods():
    [target], said = read(*with_durations("duration", 2.5))
    assert target.duration_days == pytest.approx(2.5 / 24)
    assert "'duration' in hours, which suits the periods" in said
    for size, unit in ((0.1, "d"), (150, "min")):
        with pytest.raises(tp.InputError, match=f"Give unit={{'duration': '{unit}'}}, which suits"):
            read(*with_durations("duration", size))


@pytest.mark.parametrize(("hours", "advice"), [(0.3, "d"), (0.33, None), (20, None), (22, "min")])
def test_a_stated_unit_is_kept_but_doubted(hours, advice):
    [target], said = read(*with_durations("duration (h)", hours))
    assert target.duration_days == pytest.approx(hours / 24)
    assert f"unit={{'duration': '{advice}'}} would" in said if advice else "suit" not in said


def test_durations_in_another_unit_than_their_column_are_left_out():
    targets, said = read(*with_durations("duration (h)", 2, 2, 2, 2, 0.1, 0.11))
    assert [one.duration_days is None for one in targets] == [False] * 4 + [True] * 2
    assert "0.1 h does not suit the period of 3 d. Write the unit in the cell: 0.1 d would suit" in said
    assert "duration in 2 rows" in said
    assert read(*with_durations("duration (h)", 2, 2, 0.1))[0][2].duration_days  # one alone may graze
    assert read(*with_durations("duration (h)", 2, 2, 40))[0][2].duration_days is None


def test_rows_that_cannot_be_used_are_counted_by_their_reasons():
    rows = ["A,90,10,2459000.5,3", "A,90,10,2459000.5,4", "B,90,10,,3", "C,90,99,2459000.5,3", "D,90,10,2459000.5,3,x"]
    targets, said = read("name,ra,dec,epoch,period", *rows, "E,90,10,2499000.5,3", ",90,10,2459000.5,3")
    assert [(one.name, one.ephemeris.period) for one in targets] == [("A", 3), ("Unnamed, line 8", 3)]
    assert "5 rows skipped: 1 with a repeated name, 1 with no epoch, 1 with a bad dec, 1 with the wrong number" in said
    assert "it is also on line 2" in said
    assert "over ten years in the future" in said


@pytest.mark.parametrize(
    ("above", "header", "option", "system"),
    [
        ("", "epoch", None, "BJD_TDB"),
        ("# in HJD_UTC", "epoch", None, "HJD_UTC"),
        ("# HJD_UTC or BJD_TDB", "epoch", None, "BJD_TDB"),
        ("# in HJD_UTC", "epoch", "BJD_UTC", "BJD_UTC"),
        ("# in HJD_UTC", "epoch (BJD_UTC)", None, "BJD_UTC"),
        ("", "epoch (BJD_UTC)", "HJD_UTC", "BJD_UTC"),
        ("", "epoch (BJD)", "BJD_UTC", "BJD_UTC"),
        ("", "epoch (JD)", "HJD_UTC", "HJD_UTC"),
        ("", "epoch (HJD)", "BJD_TDB", "HJD"),
        ("", "M0", None, "HJD"),
    ],
)
def test_whose_word_on_the_time_system_counts(above, header, option, system):
    [target], said = read(above, f"name,ra,dec,{header},period", "A,90,10,2459000.5,3", time_system=option)
    assert target.ephemeris.epoch == tp.to_bjd_tdb(2459000.5, system, 90, 10)
    assert ("wins over time_system=" in said) == (option not in (None, system))


@pytest.mark.parametrize(
    ("epoch", "advice"),
    [
        (1500.5, ["BTJD for 2019", "BKJD for 2013", "BJD-2454900 for 2013", "BJD-2450000 for 1999"]),
        (70.5, ["BJD-2454900 for 2009", "BJD-2450000 for 1995", "BTJD for 2015", "BJD-2460000 for 2023"]),
        (-300.5, ["BTJD for 2014"]),
        (59000.5, ["BJD-2400000 for 2020"]),
        (159000.5, []),
    ],
)
def test_the_zeros_that_short_dates_may_count_from(epoch, advice):
    with pytest.raises(tp.InputError) as refusal:
        read("name,ra,dec,epoch,period", f"A,90,10,{epoch},3")
    assert re.findall(r"time_system=(\S+ for \d+)", str(refusal.value).replace("'", "")) == advice
    assert ("calls them MJD" in str(refusal.value)) == (epoch == 59000.5)


def test_errors_that_were_not_recognized_are_named():
    header, row = "name,ra,dec,epoch,period,wobble_err", "A,90,10,2459000.5,3,1"
    assert "if it is wobble_err, give columns={'period_error': 'HEADER'}" in read(header, row)[1]
    assert "period_error" not in read(header, row, columns={"period_error": "none"})[1]
    assert "_error" not in read(header.removesuffix("_err"), row)[1]


ARCHIVE = "pl_name,ra,dec,pl_orbper,pl_orbpererr1,pl_tranmid,pl_tranmiderr1,default_flag,pl_trandur,pl_trandep,ttv_flag"


def test_of_equal_rows_the_default_one_counts():
    rows = [f"A b,90,10,3,1e-6,2459000.5,1e-4,{flag},{hours},," for flag, hours in ((0, 2), (1, 3), (0, 4))]
    assert read(ARCHIVE, *rows)[0][0].duration_days == pytest.approx(3 / 24)


def test_what_the_best_row_lacks_comes_from_the_default_one_first():
    rows = [
        "A b,90,10,3,1e-5,2459000.5,1e-4,0,2,1.5,1",
        "A b,90,10,3,1e-7,2459003.5,1e-4,0,,,0",
        "A b,90,10,3,1e-5,2459006.5,1e-4,1,3,,0",
    ]
    [target], _ = read(ARCHIVE, *rows)
    assert target.ephemeris.epoch == 2459003.5
    assert target.duration_days == pytest.approx(3 / 24)
    assert target.depth_ppt == 15
    assert "ttv" in target.flags
    assert target.ephemeris.calibration == "multi"


def settled(units=(), **given):
    record = Record(given, "t", 1)
    binaries.settle(record, dict(units))
    return record.texts


@pytest.mark.parametrize(
    ("given", "magnitude", "depth"),
    [
        ({"magnitude": "10.5 V", "faintest": "11.25: V"}, "10.5", "0.7500 mag"),
        ({"magnitude": "10.5 V", "faintest": "11.25"}, "10.5", "0.7500 mag"),
        ({"magnitude": "10.5 V", "faintest": "(0.2) R"}, "10.5", "0.2000 mag"),
        ({"magnitude": "10.5 V", "faintest": "11.25 B"}, "10.5", None),
        ({"magnitude": "10.5", "faintest": "10.5"}, "10.5", None),
        ({"magnitude": "10.5", "faintest": "11", "depth": "3 ppt"}, "10.5", "3 ppt"),
        ({"magnitude": "10.5", "faintest": "16"}, "16.00", None),  # an outburst
        ({"magnitude": "10.5", "faintest": "13", "variability": "UG+E"}, "13.00", None),
    ],
)
def test_a_binarys_depth_from_its_magnitudes(given, magnitude, depth):
    found = settled(**given)
    assert found["magnitude"] == magnitude
    assert found.get("depth") == depth


def test_a_binarys_phases_and_fractions():
    units = {"secondary_duration": "phase", "depth": "fraction"}
    found = settled(
        units,
        period="2",
        epoch="100",
        duration="10%",
        secondary_duration="0.05",
        depth="0.3",
        primary_phase="0.95",
        secondary_phase="0.4",
    )
    assert found["duration"] == "0.2 d"
    assert found["secondary_duration"] == "0.1 d"
    assert found["depth"] == "300"
    assert float(found["secondary_phase"]) == pytest.approx(0.45)
    assert float(found["epoch"]) == pytest.approx(99.9)
    assert settled(period="2", epoch="100", primary_phase="0.02")["epoch"] == "100"


@pytest.mark.parametrize(
    ("first", "second", "depth", "duration"),
    [
        ("0.01", "0.99", "1", "4"),
        ("0.01", "0.4", "1", None),
        ("0.4", "0.99", "2", "4"),
        ("0.6", "0.01", "2", "4"),
        ("0.01", "0.6", "1", None),
        ("0.4", "0.45", "1", "4"),
        ("0.4", "x", "1", None),
    ],
)
def test_a_second_fit_of_a_binary_counts_if_it_found_the_primary(first, second, depth, duration):
    found = settled(
        period="2", primary_phase=first, depth="1", other_primary_phase=second, other_depth="2", other_duration="4"
    )
    assert found["depth"] == depth
    assert found.get("duration") == duration


def entry(write, ephemeris, more=""):
    text = f"{{name: A, ra: 1, dec: 2, {more} ephemeris: {{epoch: 2459000.5, period: 2, {ephemeris}}}}}"
    return tp.read_targets(write("t.yaml", text))[0]


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ("span: 19.6", 11),
        ("span: 19.4", 10),
        ("last_epoch: 2459020.5", 11),
        ("n_transits: 10, span: 20", 10),
        ("span: 2", 2),
    ],
)
def test_the_length_of_a_run(write, keys, length):
    assert entry(write, f"form: first, {keys}").ephemeris.n_transits == length


@pytest.mark.parametrize(
    ("keys", "more", "words"),
    [
        ("span: 1", "", "shorter than one period"),
        ("n_transits: 9, span: 20", "", "span: the lengths of the run disagree"),
        ("n_transits: 1", "", "from 2 to"),
        ("n_timings: 0", "", "from 1 to"),
        ("n_transits: 51000", "", "n_transits: it implies centuries"),
        ("epoch_error: 1, period_error: 1e-5, covariance: -6e-6", "", "covariance: it implies centuries"),
        ("epoch_error: 1e-3, period_error: 1e-5, covariance: 1", "", "covariance: 1 is an impossible"),
        ("period_change: -3 ± 1 ms/yr, period_change_error: 2", "", "differs from the error"),
        ("period_change: -3 ms/yr, period_change_error: -2", "", "it is negative"),
        ("", "duration: 50 h,", "50 h is longer than the period of 48 h"),
        ("", "centre_dec: 2,", "centre_dec: a centre needs both"),
    ],
)
def test_keys_that_cannot_go_together(write, keys, more, words):
    with pytest.raises(tp.InputError, match=words):
        entry(write, keys, more)


def test_a_position_that_lacks_a_part_is_shown_as_it_is():
    header = "name,RAh,RAm,RAs,DEd,DEm,DEs,epoch,period"
    _, said = read(header, *(f"S{n},6,30,{n},10,20,30,2459000.5,3" for n in range(9)), "Odd,6,,32,10,20,30,2459000.5,3")
    assert "6 /  / 32" in said


def test_many_blank_lines_take_no_time():
    started = time.process_time()
    read("name,ra,dec,epoch,period", "A,90,10,2459000.5,3", "\n" * 30_000)
    assert time.process_time() - started < 5  # it is 30 s if each blank line is searched to the last


def test_of_two_split_positions_the_parts_are_not_mixed():
    """The first RA is whole hours alone, and the minutes belong to the second."""
    [target], _ = read("name,ra1,rah,ram,ras,dec,epoch,period", "A b,7,6,30,30,10,2459000.5,3")
    assert target.ra_deg == pytest.approx(97.625)


@pytest.mark.parametrize(("sign", "dec"), [("-", -10.5), ("-1", -10.5), ("S", -10.5), ("+", 10.5), ("", 10.5)])
def test_a_column_of_signs(sign, dec):
    [target], _ = read("name,ra,sign,decd,decm,epoch,period", f"A b,90,{sign},10,30,2459000.5,3")
    assert target.dec_deg == dec


@pytest.mark.parametrize("cell", ["0", "0.0", "0.000", "-1", "-999", "-9.99"])
def test_a_placeholder_is_no_error(cell):
    [target], said = read("name,ra,dec,epoch,period,period_error", f"A b,90,10,2459000.5,3,{cell}")
    assert target.ephemeris.period_error is None
    assert "left out" not in said


@pytest.mark.parametrize(("ratio", "suits"), [(0.11, False), (0.13, True), (7.9, True), (8.1, False)])
def test_a_duration_suits_within_limits_of_the_suns(ratio, suits):
    """The Sun is transited in 13 h at a period of a year, and that goes as the cube root."""
    hours = ratio * 13 * (100 / 365.25) ** (1 / 3)
    text = "name,ra,dec,epoch,period,duration", f"A b,90,10,2459000.5,100,{hours:.3f}"
    try:
        said = read(*text)[1]
    except tp.InputError as refusal:
        said = str(refusal)
    assert ("in hours, which suits" in said) == suits


def test_the_first_five_bad_rows_are_shown_unasked():
    rows = [f"S{n},90,10,2459000.5,3" for n in range(30)]
    rows += [
        f"Bad {n},{ra},{dec},{epoch},{period}"
        for n, (ra, dec, epoch, period) in enumerate(
            [
                ("x", 1, 2459000, 3),
                (1, "x", 2459000, 3),
                (1, 1, "x", 3),
                (1, 1, 2459000, "x"),
                (1, 99, 2459000, 3),
                (1, 1, 2459000, -3),
            ]
        )
    ]
    said = read("name,ra,dec,epoch,period", *rows)[1]
    assert len(re.findall(r"line \d+: Bad", said)) == 5
    assert "6 rows skipped" in said


def test_a_duration_in_percent_is_of_the_period():
    assert settled(period="2", duration="10%")["duration"] == "0.2 d"


@pytest.mark.parametrize(("flag", "is_doubted"), [(0, True), (1, False)])
def test_the_archives_flag_says_whether_a_planet_transits(flag, is_doubted):
    [target], _ = read(f"{ARCHIVE},tran_flag", f"A b,90,10,3,1e-6,2459000.5,1e-4,1,2,1,0,{flag}")
    assert ("not_known_to_transit" in target.flags) == is_doubted


@pytest.mark.parametrize(
    ("written", "magnitude"), [("12.3:", "12.3"), ("12.3V", "12.3"), ("(0.2) V", "(0.2) V"), ("12.3 mag", "12.3 mag")]
)
def test_a_magnitude_loses_its_band_and_its_doubt_but_an_amplitude_is_no_magnitude(written, magnitude):
    assert settled(magnitude=written)["magnitude"] == magnitude


def test_a_secondary_before_the_primary_is_late_in_the_cycle():
    assert float(settled(period="2", primary_phase="0.45", secondary_phase="0.1")["secondary_phase"]) == 0.65


def test_a_planet_that_is_said_to_miss_its_star_has_its_full_depth():
    assert derived_depth(geometry(radius_ratio=0.1, impact=1.15)) == 10


@pytest.mark.parametrize("star", [{"star_radius": 0.6}, {"star_logg": 4.4}, {"star_mass": 0.7}])
def test_one_fact_about_a_star_gives_no_duration(star):
    assert derived_duration(geometry(**star), 0.5, {}) is None
    assert derived_duration(geometry(**star), 500, {}) is None


def test_an_orbit_with_no_eccentricity_is_circular_whatever_its_omega():
    assert derived_duration(geometry(axis=SCALED), 5, {"omega_deg": 40}) == pytest.approx(winn(0, 0), rel=5e-4)


@pytest.mark.parametrize("inclination", [87, 93])
def test_an_orbit_that_is_tilted_either_way_has_the_same_duration(inclination):
    star = geometry(star_mass=0.7, star_radius=0.6, radius_ratio=0.1, inclination=inclination)
    assert derived_duration(star, 5, {}) == pytest.approx(winn(SCALED * np.cos(np.radians(87))), rel=0.01)
