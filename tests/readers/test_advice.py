"""Files that were misread, or whose advice misled. The right answers are those that the files were made from."""

import re

import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from helpers import CASES, advice, table

import transitplan as tp

FILES = CASES / "advice"


def fits(cli, name, *options):
    return cli("fit --format json", FILES / name if isinstance(name, str) else name, *options).json["fits"]


@pytest.mark.parametrize(
    ("name", "periods"),
    [
        ("kind_unread.csv", [0.6124]),
        ("computed_first.txt", [5.4321]),
        ("journal_mrt.txt", [3.21]),
        ("journal_mrt_control.txt", [3.21]),
        ("numbered_planets.txt", [5.111, 8.377]),
        ("blank_headers.xlsx", [0.0812]),
        ("bare_cr.tex", [2.345]),
    ],
)
def test_periods(cli, name, periods):
    found = fits(cli, name, "--errors formal")
    assert [one["period"] for one in found] == pytest.approx(periods, rel=1e-4)
    assert all(one["chi2_reduced"] > 0.05 for one in found)  # computed times would give none


@pytest.mark.parametrize(("name", "error"), [("error_beside_oc.csv", 1e-4), ("error_ettv.csv", 2e-3)])
def test_errors_are_found(name, error):
    assert set(tp.fit_timings(FILES / name, errors="formal")[0].errors) == {error}


def test_a_stated_unit_is_believed():
    assert tp.fit_timings(FILES / "big_error.csv", unit="error=d")[0].errors.tolist() == [0.2, 0.8]


def test_a_cycle_is_no_error(cli):
    assert "missing" in cli("fit", FILES / "epoch_e.csv").err
    assert fits(cli, "epoch_e.csv", "--timing-error 2min")[0]["period"] == pytest.approx(9.123, abs=1e-3)


@pytest.mark.parametrize("zero", ["BJD - 2454833", "2454833"])
def test_a_column_gives_the_zero(cli, write, zero):
    file = write("t.csv", (FILES / "zero_in_column.csv").read_text(encoding="utf-8").replace("BJD - 2454833", zero))
    [fit] = fits(cli, file, "--errors formal")
    cycles = (fit["epoch"] - 2459771.892) / fit["period"]
    assert cycles == pytest.approx(round(cycles), abs=3e-4)
    assert abs(cycles) < 10


def test_every_zero_that_makes_sense_is_offered_and_works(cli):
    offered = advice(cli("fit", FILES / "zero_long_span.csv").err)
    assert {"BKJD", "BJD-2450000"} <= {value for _, value in offered}
    for option in offered:
        assert fits(cli, "zero_long_span.csv", option, "--errors formal")[0]["period"] == pytest.approx(
            31.2345, abs=1e-4
        )


def test_only_a_unit_that_suits_the_scatter_is_offered(cli, write):
    cycles = np.arange(12)
    times = 2459000.5 + 3 * cycles + np.random.default_rng(0).normal(0, 40 / 86400, 12)
    assert advice(cli("fit", write("t.csv", table(cycles, times, [40] * 12))).err) == [["--unit", "error=s"]]


def test_planets_with_no_column_to_tell_them_apart(cli, write):
    rows = [
        line.rsplit(" ", 1)[0] for line in (FILES / "numbered_planets.txt").read_text(encoding="utf-8").splitlines()
    ]
    said = cli("fit", write("t.txt", "\n".join(rows))).err
    assert [float(x) for x in re.findall(r"\d\.\d+", said)] == pytest.approx([5.111, 8.377], abs=1e-3)


@pytest.mark.parametrize(("phase", "options"), [(0.504, ""), (0.504, "--period 0.61240"), (0.35, "--period 0.61240")])
def test_secondaries_with_no_column(cli, write, phase, options):
    steps = np.array([0, 1, 2, 4, 7, 8, 11, 20, 21, 33, 40, 62])
    times = 2459100.3 + 0.6124 * (steps // 2 + steps % 2 * phase) + np.random.default_rng(0).normal(0, 1e-4, 12)
    [fit] = fits(cli, write("t.csv", table(steps, times, [1e-4] * 12, "time,error", "{1!r},{2!r}")), options)
    assert fit["period"] == pytest.approx(0.6124, abs=2e-5)
    assert fit["secondary_phase"] == pytest.approx(phase, abs=1e-3)


def test_a_horizon_from_the_south(events):
    asked = "--start 2027-01-05 --nights 1 --min-altitude 0 --site"
    assert [one["target"] for one in events(FILES / "two_stars.csv", asked, FILES / "south_zero.yaml")] == ["Low North"]


@pytest.mark.parametrize(
    "text",
    ["0 10 tree\n90 20\n180 5 old barn", "0,10,big tree\n90,20,\n180,5,barn", "n alt az\n1 10 0\n2 20 90\n3 5 180"],
)
def test_a_horizon_with_a_third_column(write, text):
    write("h.txt", text)
    site = tp.get_site(write("s.yaml", "latitude: 45\nlongitude: 5\nhorizon: h.txt"))
    assert site.horizon.points == ((0, 10), (90, 20), (180, 5))


def test_no_alias_is_named_twice(cli, write):
    times, errors = 2459000.5 + 2 * np.array([0, 1, 2, 20.25, 300, 301]), [0.01, 0.01, 0.01, 0.4, 0.01, 0.01]
    said = cli("fit", write("t.csv", table(times, times, errors, "time,error", "{1!r},{2!r}")), "--period 2.00").err
    periods = np.array(re.findall(r"\d\.\d{8}\b(?=,| d)", said), dtype=float)
    assert len(periods) > 1
    assert np.diff(periods).min() > 1e-4


@pytest.mark.parametrize(("options", "named"), [("", "Hours"), ("--unit duration=h", "Days")])
def test_durations_that_do_not_suit_their_periods_are_named(cli, options, named):
    said = cli("import", FILES / "mixed_durations.csv", options, "-o out.yaml").err
    for target in tp.read_targets("out.yaml"):
        is_odd = target.name.startswith(named)
        assert (f"{target.name}: duration" in said) == is_odd
        assert (target.duration_days is None) == is_odd
    assert "--unit" not in said


@pytest.mark.parametrize(("name", "size"), [("fixed_width.dat", 3), ("fixed_width2.dat", 4)])
def test_aligned_columns_with_packed_angles(cli, name, size):
    assert advice(cli("import", FILES / name).err) == [["--time-system", "HJD-2400000"]]
    found = tp.read_targets(FILES / name, time_system="HJD-2400000")
    assert len(found) == size
    assert found[1].magnitude == 11.2
    assert found[1].ephemeris.epoch == pytest.approx(2459001.235, abs=1e-3)
    assert found[1].ra_deg == pytest.approx(15 * (11 + 12 / 60 + 13.4 / 3600))
    assert found[1].dec_deg == pytest.approx(-10 - 20.5 / 60)


@pytest.mark.parametrize("columns", [{}, {"ra": "GLon", "dec": "GLat"}])
def test_galactic_coordinates(columns):
    one, other = tp.read_targets(FILES / "galactic.csv", columns=columns)
    assert one.coord.separation(SkyCoord(75, 12, unit="deg", frame="galactic")).arcsec < 0.1
    assert other.ephemeris.epoch_error is None
    assert other.ephemeris.period_error is None


def test_the_columns_of_a_list_of_binaries(write):
    [one] = tp.read_targets(FILES / "ignored_columns.csv")
    assert one.magnitude == 12.4
    assert one.band == "V"
    assert one.duration_days * 24 == pytest.approx(4.8)
    assert one.secondary_phase == 0.25
    [one] = tp.read_targets(
        write("t.csv", "name,ra,dec,epoch,period,Max,Min,duration (%)\nA,1,2,2459000,2,9.0,10.0,10")
    )
    assert one.depth_ppt == pytest.approx(1000 * (1 - 10**-0.4))
    assert one.duration_days == pytest.approx(0.2)


def test_exotics_input():
    [one] = tp.read_targets(FILES / "inits.json")
    assert one.name == "Made-up b"
    assert one.ephemeris.period == 2.5
    assert one.ra_deg == pytest.approx(76.529167)
