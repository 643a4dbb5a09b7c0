"""Timings in the layouts of the field. The answers are from plain weighted least squares, with T0 at cycle 0."""

import json

import numpy as np
import pytest
from helpers import CASES, EPOCH, GAPPY, PERIOD, advice, covariance_of_run, table, timings

import transitplan as tp
from transitplan.readers.reading import TimingReading
from transitplan.readers.timings.files import read_timings

TIMINGS = CASES / "timings"
DEMO = (2458300.700198, 646e-6, 5.4321070, 75e-7)
SHORT = (2456100.531372, 237e-6, 3.14123362, 72e-8)
HALVES = (2458200.612065, 148e-6, 1.52345592, 38e-8)


def at_cycle_zero(fit):
    n = -fit["cycle"]
    variance = fit["epoch_error"] ** 2 + 2 * n * fit["covariance"] + (n * fit["period_error"]) ** 2
    return fit["epoch"] + n * fit["period"], variance**0.5, fit["period"], fit["period_error"]


def assert_is(fit, expected):
    epoch, epoch_error, period, period_error = at_cycle_zero(fit)
    assert epoch == pytest.approx(expected[0], abs=expected[1] / 50)
    assert period == pytest.approx(expected[2], abs=expected[3] / 15)
    assert (epoch_error, period_error) == pytest.approx(expected[1::2], rel=0.04)


@pytest.fixture
def formal(cli):
    return lambda file, *options: cli("fit --errors formal --format json", file, *options).json["fits"][0]


@pytest.mark.parametrize(
    ("case", "options", "expected"),
    [
        ("01", "--period 0.412345", (2458100.412502, 225e-6, 0.41234492, 12e-8)),
        ("02", "", (2458200.612349, 207e-6, 1.52345604, 40e-8)),
        ("03a", "", HALVES),
        ("03b", "", HALVES),
        ("03c", "--period 0.412345", (2458100.411981, 225e-6, 0.41234512, 12e-8)),
        ("04a", "--time-system BJD_TDB-2450000", SHORT),
        ("04b", "--time-system BJD_TDB-2400000", SHORT),
        ("06", "", (2459000.599984, 145e-6, 2.34567815, 15e-8)),
        ("07a", "", (2458300.700190, 646e-6, 5.4321071, 75e-7)),
        ("07b", "--name Demo", DEMO),
        ("07b", "", DEMO),
        ("08", "", DEMO),
        ("09", "", DEMO),
        ("10", "", DEMO),
        ("11", "--period 5.432109", DEMO),
        ("12", "--timing-error 0.001d --time-system BJD_TDB", DEMO),
        ("14", "--time-system BJD_TDB-2454900", (2454960.131482, 894e-6, 12.34383, 19e-5)),
        ("14", "", (2454960.131482, 894e-6, 12.34383, 19e-5)),
        ("14", "--column time=tn", (2454960.131482, 894e-6, 12.34383, 19e-5)),
        ("15", "", (2454965.6001, 27e-4, 10.40004, 69e-5)),
    ],
)
def test_the_cases(formal, case, options, expected):
    [file] = TIMINGS.glob(f"{case}_*")
    assert_is(formal(file, options), expected)


@pytest.mark.parametrize("case", ["13a", "13b"])
def test_exotics_results(write, case):
    [file] = TIMINGS.glob(f"{case}_*")
    target = tp.Target("Demo b", 150, 20, tp.Ephemeris(2460104.2, 2.0, 0.002, 5e-5, form="central"))
    [fit] = tp.fit_timings(file, targets=target, add=True)
    assert fit.times.tolist() == [2460204.20365]
    assert fit.errors.tolist() == [0.0011]
    assert fit.cycles.tolist() == [50]


def test_two_seasons_show_no_period_change(formal):
    fit = formal(TIMINGS / "16_two_seasons.csv")
    assert fit["period_change_ms_per_year"] is None
    assert fit["period"] == pytest.approx(1.23456712, abs=1e-8)


def test_exoplanet_watch_in_full(cli, write):
    result = json.loads((TIMINGS / "06_watch_literature_ignored.json").read_text(encoding="utf-8"))
    listed = result["ephemeris"]
    result["observations"] = [
        {"parameters": {"Tc": time}, "errors": {"Tc": "0.003"}, "data_flag_ephemeris": time != "2459001.0"}
        for time in [*listed["Tcs"], "2459001.0"]
    ]
    listed["nea_tmids"].append(listed["nea_tmids"][0]), listed["nea_tmids_err"].append("0.0002")
    without_list = result | {"ephemeris": {key: listed[key] for key in ("nea_tmids", "nea_tmids_err")}}
    for document in (result, without_list, {"Demo b": result}):
        done = cli("fit --format json --errors formal", write("w.json", json.dumps(document)))
        [fit] = done.json["fits"]
        assert fit["n_timings"] == 8
        assert fit["period"] == pytest.approx(2.34567815, abs=1e-8)
        assert "1 observation flagged" in done.err
        assert "1 literature timing" in done.err


CYCLES, TIMES, ERRORS = timings(GAPPY)


def lines(header, row):
    return "\n".join([header, *(row(int(n), float(t), i) for i, (n, t) in enumerate(zip(CYCLES, TIMES, strict=True)))])


def residual(n, t):
    return t - EPOCH - n * PERIOD


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("E;Tc (BJD_TDB - 2,450,000);e_Tc", lambda n, t, i: f"{n};{t - 2450000:.9f};0.0003".replace(".", ",")),
        ("Epoch  Mid-time (BJD_TDB)  Error (s)  Ref", lambda n, t, i: f"{n}  {t}  25.92  Smith et al. 2020"),
        ("Planet Epoch Tc err", lambda n, t, i: f"HD 189733 b {n} {t} 0.0003"),
        ("", lambda n, t, i: f"WASP-12 b {n} {t} 0.0003 Hill top"),
        ("", lambda n, t, i: f"Demo-1b Scope{'ABC'[i % 3]} {n} {t} 0.0003"),
        ("", lambda n, t, i: f"{i + 1} {t} +0.0003 -0.0002 {n} {i % 5 + 1}"),
        ("E,T_min,T_min_err", lambda n, t, i: f"{n},{t},0.0003"),
        ("N,Tc,Tc_error_min,Tc_error_max", lambda n, t, i: f"{n},{t},0.0002,0.0003"),
        ("epoch,HJD_UTC,BJD_TDB,err", lambda n, t, i: f"{n},{t - 0.0008},{t},0.0003"),
        ("Nr,Mitte (BJD_TDB),Fehler (s)", lambda n, t, i: f"{n},{t},25.92"),
        ("E,Tc,err\n,BJD_TDB-2450000,s", lambda n, t, i: f"{n},{t - 2450000:.9f},25.92"),
        ("# Times in BJD_TDB-2457000\nE,Tc,err", lambda n, t, i: f"{n},{t - 2457000:.9f},0.0003"),
        ("E,Tc,O-C (min),error (min)", lambda n, t, i: f"{n},{t},{residual(n, t) * 1440},0.432"),
        ("E,time,O-C (s),e_O-C", lambda n, t, i: f"{n},{EPOCH + n * PERIOD:.9f},{residual(n, t) * 86400},25.92"),
        ("E,Tc,error,ref", lambda n, t, i: f"{n},{t},+0.0003 -0.0002,Smith, J., 2020"),
        (
            r"\begin{tabular}{lcc}\hline"
            + "\n"
            + r"$E$ & $T_{\rm mid}$ & Ref. \\ & (BJD$_\mathrm{TDB}-2\,450\,000$) & \\",
            lambda n, t, i: f"${n}$ & ${t - 2450000:.9f}_{{-0.0002}}^{{+0.0003}}$$^a$ & \\citet{{x}} \\\\ % note",
        ),
    ],
)
def test_other_layouts_of_the_same_timings(write, header, row):
    [system] = read_timings(write("t.txt", lines(header, row)), TimingReading((), {}, {}, None, None))
    assert [one.cycle for one in system.timings] == CYCLES.tolist()
    assert [one.system.full_date(one.time) for one in system.timings] == pytest.approx(TIMES, abs=1e-8, rel=0)
    assert [one.error for one in system.timings] == pytest.approx(ERRORS)
    assert {one.system.from_zero(0).name for one in system.timings} <= {"BJD_TDB", "BTJD"}


def test_blocks_side_by_side(formal, write):
    rows = [f"{CYCLES[i]},{TIMES[i]},3e-4,{CYCLES[i + 6]},{TIMES[i + 6]},3e-4" for i in range(6)]
    assert formal(write("t.csv", "\n".join(["E,Tc,err,E,Tc,err", *rows])))["n_timings"] == 12


@pytest.mark.parametrize(
    ("header", "words"), [("p/s", "12"), ("Min", ("I", "II")), ("x", ("pri", "sec")), ("type", "01")]
)
@pytest.mark.parametrize("numbered", [True, False])
def test_kinds_of_minima(formal, write, header, words, numbered):
    rows = [
        f"{words[i % 2]},{n},{t + i % 2 * PERIOD / 2},3e-4" for i, (n, t) in enumerate(zip(CYCLES, TIMES, strict=True))
    ]
    file = write("t.csv", "\n".join([f"{header},E,Tc,err", *rows]))
    fit = formal(file, "" if numbered else "--column cycle=none --period 1.091419")
    slope, start = np.polyfit(CYCLES + np.arange(12) % 2 / 2, TIMES + np.arange(12) % 2 * PERIOD / 2 - EPOCH, 1)
    assert at_cycle_zero(fit)[::2] == pytest.approx((EPOCH + start, slope), abs=1e-8)


def test_a_rows_number_is_not_a_cycle(cli, formal, write):
    file = write("t.csv", lines("N,Tc,err", lambda n, t, i: f"{i + 1},{t},3e-4"))
    refusal = cli("fit", file)
    assert refusal.status == 2
    assert "do not rise in step" in refusal.err
    for options in ("--period 1.091419", "--column cycle=none --period 1.091419"):
        assert formal(file, options)["period"] == pytest.approx(PERIOD, abs=1e-6)


def test_one_odd_row_among_many_is_skipped_with_its_line(cli, write):
    odd = ["7,oops,3e-4", f"8,{EPOCH + 8 * PERIOD},", f"9,{EPOCH + 9.45 * PERIOD},3e-4", "90000,2555238.2,3e-4"]
    done = cli("fit --format json", write("t.csv", table(CYCLES, TIMES, ERRORS) + "\n".join(odd)))
    assert done.json["fits"][0]["n_timings"] == 12
    assert all(f"line {line}" in done.err for line in (14, 15, 16, 17))
    assert "future" in done.err


def test_a_wrong_cycle_number_is_corrected_and_named(cli, write):
    done = cli("fit --format json", write("t.csv", table(CYCLES + (CYCLES == 333), TIMES, ERRORS)))
    assert done.json["fits"][0]["outliers"] == []
    assert "line 9 has the cycle 334" in done.err


def test_a_fault_of_every_row_is_told_once(cli, write):
    [message] = cli("fit", write("t.csv", lines("E,Tc (BJD_TDB)", lambda n, t, i: f"{n},{t}"))).err.splitlines()
    assert "11 more rows" in message
    assert "--timing-error" in message


def test_what_was_guessed_is_said(cli, write):
    err = cli("fit --errors formal", write("t.txt", lines("My own list", lambda n, t, i: f"{n} {t} 3e-4 x"))).err
    assert all(words in err for words in ("time from column 2", "BJD_TDB", "in days", "title"))
    assert (
        "'Tcalc' were not read"
        in cli("fit --errors formal", write("t.csv", lines("E,Tc,err,Tcalc", lambda n, t, i: f"{n},{t},3e-4,{t}"))).err
    )
    assert cli("fit", write("t.csv", table(CYCLES, TIMES, ERRORS, "cycle,time (BJD_TDB),error (d)"))).err == ""


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("E,Tc,err", lambda n, t, i: f"{n},{t - 2457000:.9f},3e-4"),
        ("E,Tc,err", lambda n, t, i: f"{n},{t - 2400000:.9f},3e-4"),
        ("E,Tc,err", lambda n, t, i: f"{n},{t - 2450000:.9f},3e-4"),
        ("E,Tc,err", lambda n, t, i: f"{n},{t},0.432"),
        ("", lambda n, t, i: f"{n} {t} 0.0003 0.0125"),
        ("", lambda n, t, i: f"{n} {t} 0.0003 {t + 0.05}"),
        ("E,Tc,Tc,err", lambda n, t, i: f"{n},{t},{t + 0.05},3e-4"),
    ],
)
def test_following_the_advice_gives_the_right_answer(cli, formal, write, header, row):
    period, start = np.polyfit(CYCLES, TIMES - EPOCH, 1)
    epoch_error, period_error = np.sqrt(np.diag(covariance_of_run(CYCLES, ERRORS)))
    file = write("t.txt", lines(header, row))
    refusal = cli("fit", file)
    assert refusal.status == 2
    fits = [formal(file, option) for option in advice(refusal.err)]
    right = [fit for fit in fits if abs(at_cycle_zero(fit)[0] - EPOCH - start) < 1e-7]
    assert_is(right[0], (EPOCH + start, epoch_error, period, period_error))


@pytest.mark.parametrize(("case", "zero"), [("04a", 2450000), ("04b", 2400000)])
def test_only_the_zeros_that_fit_are_offered(cli, case, zero):
    [file] = TIMINGS.glob(f"{case}_*")
    assert advice(cli("fit", file).err) == [["--time-system", f"BJD-{zero}"]]
    assert "future" in cli("fit", file, "--time-system BTJD").err


def test_calendar_times(cli, formal, write):
    file = TIMINGS / "12_iso_times.csv"
    assert_is(formal(file, advice(cli("fit", file).err)[1], "--timing-error 0.001d"), DEMO)
    zoned = write("t.csv", file.read_text(encoding="utf-8").replace(",", "Z,").replace("mid_timeZ", "mid_time"))
    assert "UTC at the telescope" in cli("fit --errors formal --timing-error 0.001d", zoned).err


def test_consecutive_transits_show_their_period(cli, formal, write):
    cycles, times, errors = timings(np.array([0, 1, 2, 5, 6, 700, 701]))
    file = write("t.csv", table(cycles, times, errors, "time,error", "{1!r},{2!r}"))
    fit = formal(file)
    assert fit["period"] == pytest.approx(PERIOD, abs=1e-6)
    assert fit["flags"] == ["period_inferred"]
    assert cli("fit", write("t.csv", table(*timings(np.array([0, 15, 25])), "time,error", "{1!r},{2!r}"))).status == 2


def test_the_real_lists_fit_as_they_are(data):
    periods = {fit.name: fit.ephemeris.period for fit in tp.fit_timings(data / "times_ivshina_winn_all.csv")}
    assert len(periods) == 325
    assert periods["WASP-042"] == pytest.approx(4.98168, abs=1e-5)
    planets = {planet.name: planet.ephemeris.period for planet in tp.read_targets(data / "archive_ps_2025.csv")}
    fits = tp.fit_timings(data / "times_wang_2024.csv")
    ratios = [fit.ephemeris.period / planets[fit.name] for fit in fits if fit.name in planets]
    assert len(fits) >= 290
    assert len(ratios) > 150
    assert max(abs(np.array(ratios) - 1)) < 1e-3
    assert tp.fit_timings(data / "times_wasp12_occultations.txt")[0].n_timings == 158


def test_an_exponent_is_no_attached_error(fit):
    cycles, times, errors = timings(GAPPY)
    result = fit(table(cycles, times, errors, header="", row="{0} {1:.12E} {2:.2E}"), "--errors formal")
    assert result["period"] == pytest.approx(PERIOD, abs=1e-6)
