"""The files of ExoClock, ETD, HOPS and AstroImageJ, and lists that stand side by side."""

import re

import numpy as np
import pytest
from helpers import CASES, advice

import transitplan as tp
from transitplan.options.declared import FitOptions
from transitplan.options.option import parsed, settled
from transitplan.readers.reading import TimingReading
from transitplan.readers.timings.folders import read_all_timings

pytestmark = pytest.mark.filterwarnings("ignore::transitplan.TransitplanWarning")


def case(name):
    return (CASES / "files" / name).read_text(encoding="utf-8")


EXOCLOCK = case("spaces_then_tabs.txt")
ETD = case("etd_download.csv")
HOPS = case("hops_results.txt")
TWO_PLANETS = case("planets_side_by_side.csv")
ETD_HEADER = """Demo d
HJDmid = 2455000.4321, Per = 4.12345

#;HJDmid;HJDmid Error;Epoch;O-C;Duration;Duration Error;Depth;Depth Error;Band;DQ;Observer;Reference;Changed;
"""
ASTROIMAGEJ = """                          Fit Results for Data Set 1 (rel_flux_T1)
------------------------------------------------------------------------

    Parameter                Type         Best Fit        Prior Center       Prior Width        Step Size
User Specified Parameters
    Orbital Period (days)   Fixed        3.000000000
Transit Parameters
    Baseline Flux (raw)     Fitted       0.250000000       0.251000000          Infinity       0.100000000
    (Rp/R*)^2               Fitted       0.010000000       0.012000000          Infinity       0.012000000
    Tc                      Fitted 2461259.572700000 2461259.570000000       0.015000000       0.010000000
Calculated From Model
    t14 (d)                  Calc        0.116666667
    t14 (h:m:s)              Calc       02:48:00
    tau (d)                  Calc        0.012000000
Fit Statistics
    RMS (normalized)         Stat        0.002000000
    Degrees of freedom       Stat      200
"""


@pytest.fixture
def systems(write):
    def call(text, **options):
        reading = settled(TimingReading, FitOptions, parsed(FitOptions, options))
        [found] = read_all_timings([write("t.txt", text)], reading)
        return found

    return call


@pytest.fixture
def fits(cli, write):
    return lambda text, *options: cli("fit --format json --errors formal", write("t.txt", text), *options).json["fits"]


@pytest.mark.parametrize(
    "text",
    [EXOCLOCK, EXOCLOCK.replace("b        ", "b "), EXOCLOCK.split("\n", 1)[1]],
    ids=["as it is", "long names", "no header"],
)
def test_exoclock(fits, text):
    [fit] = fits(text)
    assert fit["name"] == "Demo-1b"
    assert fit["n_timings"] == 10
    assert fit["period"] == pytest.approx(1.87654, abs=2e-6)


@pytest.mark.parametrize(
    "text", [ETD, ETD_HEADER + ETD, ETD.replace(";", ","), ETD.replace(".", ","), ETD.replace("0.00060", "6e-4")]
)
def test_etd(systems, text):
    [system] = systems(text)
    last = system.timings[-1]
    assert len(system.timings) == 8
    assert last.system.name == "HJD-2400000"
    assert last.system.full_date(last.time) == pytest.approx(2455293.19678, abs=1e-8)
    assert last.error == 0.0006
    assert last.cycle == 71


def test_a_fit_to_etd_leaves_the_clock_in_doubt(fits):
    [fit] = fits(ETD)
    assert fit["period"] == pytest.approx(4.12345, abs=5e-6)
    assert "time_system_assumed" in fit["flags"]


def test_an_accent_does_not_split_an_observer_of_etd(systems):
    [system] = systems(ETD.replace("Observer A", "Nov&aacute;k &Scaron;."))
    assert system.timings[0].source == "Novák Š."


def test_a_row_of_etd_with_no_error_is_skipped(systems):
    [system] = systems(ETD.replace("0.00060", "", 1))
    assert len(system.timings) == 7


@pytest.mark.parametrize(
    ("header", "offered"),
    [("time", "BJD-2400000"), ("time (HJD)", "HJD-2400000"), ("time (BJD_TDB)", "BJD_TDB-2400000")],
)
def test_advice_for_short_dates_names_only_a_stated_clock(cli, write, fits, header, offered):
    rows = [f"{58000.3217 + 1.4 * n + n % 2 * 1e-3:.4f},0.001" for n in range(6)]
    text = "\n".join([f"{header},error", *rows])
    [option] = advice(cli("fit", write("t.csv", text)).err)
    assert option == ["--time-system", offered]

    [fit] = fits(text, option)
    assert ("time_system_assumed" in fit["flags"]) == ("TDB" not in header)


@pytest.mark.parametrize("name", ["mid_time", "T_mid", "T_mid_-3"])
def test_hops(systems, name):
    [system] = systems(HOPS.replace("mid_time", name))
    [timing] = system.timings
    assert timing.time == 2461259.5727
    assert timing.error == 0.0007
    assert timing.system.name == "BJD_TDB"
    assert system.period[0] == 2.718281


@pytest.mark.parametrize("text", [HOPS, ASTROIMAGEJ], ids=["HOPS", "AstroImageJ"])
def test_a_nights_fit_is_kept(cli, write, text):
    targets = write("mine.yaml", case("demo_c.yaml"))
    result = cli("fit", write("results.txt", text), "--add --update", targets, ["--name", "Demo c"])
    assert result.status == 0
    assert "2461259.5727" in targets.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "text",
    [
        HOPS.replace("2.718281", "3.525000"),
        ASTROIMAGEJ.replace("3.000000000", "3.525000000"),
        "#TYPE=EXOPLANET\n#PRIORS=Period=3.525 +/- 0.0001\n#RESULTS=Tc=2461259.5727 +/- 0.0007\n",
    ],
    ids=["HOPS", "AstroImageJ", "AAVSO"],
)
def test_a_fit_with_another_planets_period_is_not_added(write, text):
    targets = write("mine.yaml", case("demo_c.yaml"))
    with pytest.raises(tp.InputError, match=r"period is 3\.525 d, but that of Demo c is 2\.718"):
        tp.fit_timings(write("results.txt", text), targets=targets, add=True)


@pytest.mark.parametrize("period", ["2.72", "5.436562", "0.906094"])
def test_a_fit_with_a_multiple_or_an_alias_of_the_period_is_added(write, period):
    targets = write("mine.yaml", case("demo_c.yaml"))
    results = write("results.txt", HOPS.replace("2.718281", period))
    [fit] = tp.fit_timings(results, targets=targets, add=True)
    assert len(fit.timings) == 1


def test_hops_gives_the_period_for_a_few_nights(cli, write):
    later = HOPS.replace("2461259.5727", "2461286.7556")
    result = cli("fit --format json", write("a.txt", HOPS), write("b.txt", later))
    assert result.json["fits"][0]["period"] == pytest.approx(2.71829, abs=1e-6)


def test_a_night_counts_once_in_a_folder_of_hops(write):
    write("global_results.txt", HOPS)
    folder = write("obs0_results.txt", HOPS).parent
    assert len(read_all_timings([folder], settled(TimingReading, FitOptions, {}))) == 1


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HOPS.replace("mid_time      fit", "mid_time      fix"), "held fixed"),
        (HOPS.replace("period        fix", "period        fit"), "period was fitted"),
        (HOPS.replace("mid_time", "mt"), "old HOPS"),
        (HOPS.replace("rp_over_rs", "fp_over_fs"), "secondary eclipse"),
        (HOPS.split("mid_time")[0], "no mid_time"),
        (HOPS.split(" -0.0006")[0], "missing"),
        (ASTROIMAGEJ.replace("Fitted 246", "LOCKED 246"), "locked"),
        (ASTROIMAGEJ.split("Transit Parameters")[0] + "Fit Did Not Converge", "no Tc"),
        (ASTROIMAGEJ.replace("Calc        0.012000000", "Calc NaN"), "timing.error"),
        (ASTROIMAGEJ.replace("2461259.", "61259."), "no full Julian dates"),
    ],
    ids=lambda text: text[-12:],
)
def test_what_is_no_timing_is_refused(systems, text, cause):
    with pytest.raises(tp.InputError, match=cause):
        systems(text)


def error_of_a_trapezoid():
    """Return the error of the centre from the slopes of ASTROIMAGEJ's light curve, in days."""
    times = np.linspace(-0.1, 0.1, 200_001)
    flux = 1 - 0.01 * np.clip((0.116666667 / 2 - np.abs(times)) / 0.012, 0, 1)
    return 0.002 / np.sqrt(200 * np.mean(np.gradient(flux, times) ** 2))


@pytest.mark.parametrize(
    "scatter", ["(normalized) Stat 0.002", "(raw) Stat 0.0005", "(mmag) Stat 2.171", "(mmag) Stat 2,171"]
)
def test_astroimagej(systems, scatter):
    text = ASTROIMAGEJ.replace("(normalized)         Stat        0.002000000", scatter)
    with pytest.warns(tp.TransitplanWarning, match="saves no error for Tc"):
        [system] = systems(text)
    [timing] = system.timings
    assert timing.time == 2461259.5727
    assert timing.error == pytest.approx(2 * error_of_a_trapezoid(), rel=0.04)


def test_astroimagej_takes_the_users_error_and_time_system(systems):
    [system] = systems(ASTROIMAGEJ, timing_error="0.002 d", time_system="HJD_UTC")
    assert system.timings[0].error == 0.002
    assert system.timings[0].system.name == "HJD_UTC"


@pytest.mark.parametrize(
    ("options", "period"),
    [("--period 9.8765 --column time=1 --column error=2", 9.8765), ("--column time=3", 23.456)],
)
def test_a_chosen_column_reads_its_block_alone(fits, options, period):
    [fit] = fits(TWO_PLANETS, options)
    assert fit["n_timings"] == 8
    assert fit["period"] == pytest.approx(period, abs=5e-4)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (TWO_PLANETS, ["Demo b", "Demo c"]),
        (TWO_PLANETS.split("\n", 1)[1], ["columns 1 to 2", "columns 3 to 4"]),
        (TWO_PLANETS.replace("\n", ",\n"), ["Demo b", "Demo c"]),
        (re.sub(r"(?m)^([^,]*,[^,]*,)", r"\1,", TWO_PLANETS), ["Demo b", "Demo c"]),
    ],
    ids=["titles", "no titles", "a last comma", "an empty column between"],
)
def test_planets_side_by_side_are_fitted_apart(fits, text, names):
    found = fits(text)
    assert [one["name"] for one in found] == names
    assert [one["period"] for one in found] == pytest.approx([9.8765, 23.456], abs=5e-4)


def test_titles_may_be_kinds_of_minimum(systems):
    [system] = systems("Primary,,Secondary,\nt,err,t,err\n2459000.1,0.001,2459001.1,0.001")
    assert [one.is_secondary for one in system.timings] == [False, True]


def test_a_timing_against_an_ephemeris_with_no_errors(cli, write):
    targets = write("mine.yaml", case("no_errors.yaml"))
    said = cli("record", targets, ["ZZ Dem"], "2461340.51 --error 1min").out
    assert "+14.4 min from the forecast, which had no σ" in said
