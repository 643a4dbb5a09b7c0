"""Fitting timings."""

import runpy

import numpy as np
import pytest
from helpers import EPOCH, EXAMPLE, GAPPY, PERIOD, ROOT, covariance_of_run, exact_sigma, table, timings
from matplotlib.figure import Figure

import transitplan as tp
from transitplan.fitting.cycles import count_cycles


@pytest.mark.parametrize("n", [2, 3, 10, 101])
def test_a_continuous_run_gives_the_closed_forms(fit, n):
    cycles, times, errors = timings(np.arange(n))
    result = fit(table(cycles, times, errors), "--errors formal")
    lag = (n - 1) / 2 - result["cycle"]
    assert result["period_error"] == pytest.approx(3e-4 * (12 / (n**3 - n)) ** 0.5)
    assert result["epoch_error"] ** 2 - (lag * result["period_error"]) ** 2 == pytest.approx(3e-4**2 / n)
    assert result["epoch"] + lag * result["period"] == pytest.approx(times.mean(), abs=2e-9)
    assert result["covariance"] == pytest.approx(-lag * result["period_error"] ** 2, abs=1e-18)
    assert result["form"] == "central"
    assert result["n_timings"] == n
    assert (result["chi2_reduced"] is None) == (n == 2)


@pytest.mark.parametrize("seed", range(5))
def test_weighted_and_calibrated_fits(write, seed):
    cycles, times, errors = timings(GAPPY, np.random.default_rng(seed).uniform(1e-4, 2e-3, len(GAPPY)), seed)
    file = write("t.csv", table(cycles, times, errors))
    [formal], [calibrated] = tp.fit_timings(file, errors="formal"), tp.fit_timings(file)
    line = np.polyfit(cycles, times - EPOCH, 1, w=1 / errors)
    assert formal.chi2_reduced == pytest.approx(
        np.sum(((times - EPOCH - np.polyval(line, cycles)) / errors) ** 2) / 10, rel=1e-5
    )
    for cycle in (-2000, 0, 600, 4000):
        assert formal.ephemeris.time(cycle) == pytest.approx(EPOCH + np.polyval(line, cycle), abs=1e-8)
        assert formal.ephemeris.sigma(cycle) == pytest.approx(exact_sigma(covariance_of_run(cycles, errors), cycle))
        assert calibrated.ephemeris.sigma(cycle) > formal.ephemeris.sigma(cycle)


def test_mixed_time_systems(cli, write, fit):
    cycles, times, errors = timings(GAPPY, 1e-5)
    lag = [tp.to_bjd_tdb(time, "HJD_UTC", 97.636625, -0.6723) - time for time in times]
    rows = [
        f"{n},{t - d * (n % 2):.8f},1e-5,{'HJD_UTC' if n % 2 else 'BJD_TDB'}"
        for n, t, d in zip(cycles, times, lag, strict=True)
    ]
    text = "\n".join(["cycle,time,error,time_system", *rows])
    exact, clean = (
        fit(text, "--errors formal --targets", write("t.yaml", EXAMPLE)),
        fit(table(cycles, times, errors), "--errors formal"),
    )
    assert exact["name"] == "Example b"
    assert exact["flags"] == []
    assert exact["period"] == pytest.approx(clean["period"], abs=2e-11)
    widened = fit(text, "--errors formal")
    assert widened["flags"] == ["errors_widened"]
    assert widened["period_error"] > clean["period_error"]
    assert "widened" in cli("fit times.csv").err


@pytest.mark.parametrize("seed", range(20))
def test_cycles_are_found_or_refused_but_never_wrong(seed):
    rng = np.random.default_rng(seed)
    cycles = np.concatenate([[0], np.cumsum(rng.geometric(10 ** rng.uniform(-3, -0.5, 6)))])
    _, times, errors = timings(cycles, 1e-3, seed)
    assert count_cycles(times, errors, PERIOD + rng.normal(0, 1e-6), 1e-6).tolist() == cycles.tolist()
    try:
        assert count_cycles(times, errors, PERIOD + rng.normal(0, 5e-3), 5e-3).tolist() == cycles.tolist()
    except tp.InputError as error:
        assert "ambiguous" in str(error)


def test_an_ambiguous_gap_is_refused_with_the_aliases(cli, write):
    write("t.csv", table(*timings(np.array([0, 1, 3000, 3001]), 1e-3), "time,error", "{1!r},{2!r}"))
    result = cli("fit t.csv --period 1.091")
    assert result.status == 2
    assert all(f"{PERIOD * 3000 / n:.5f}"[:-1] in result.err for n in (3000, 3001))
    assert cli("fit t.csv --period 1.091419").status == 0
    assert "--period" in cli("fit t.csv").err
    assert "of a cycle" in cli("fit t.csv --period", ["0.73 +/- 1e-9"]).err


def test_outliers_are_named_and_kept(fit, cli):
    cycles, times, errors = timings(np.arange(20))
    times[7] += 0.005
    kept, dropped = (fit(table(cycles, times, errors), option) for option in ("", "--drop-outliers"))
    assert [o["line"] for o in kept["outliers"]] == [9]
    assert kept["n_timings"] == 20
    assert dropped["n_timings"] == 19
    assert kept["flags"] == ["outliers", "excess_scatter"]
    assert dropped["flags"] == ["outliers_dropped"]
    assert "line 9" in cli("fit times.csv").out


def test_a_change_of_period(fit, tmp_path):
    cycles, times, errors = timings(np.arange(0, 4000, 50))
    assert fit(table(cycles, times, errors))["flags"] == []
    bend = -0.030 / 86400 / 365.25 * PERIOD / 2
    result = fit(table(cycles, times + bend * cycles**2, errors))
    assert result["flags"][0] == "period_change"
    assert result["outliers"] == []
    assert result["period_change_ms_per_year"] == pytest.approx(-30, abs=2)
    assert result["shift_in_year_minutes"] < -1
    ax = tp.plot_residuals(tp.fit_timings(tmp_path / "times.csv", model="linear")[0], ax=Figure().subplots())
    assert {"±1σ", "naive ±1σ", "timings"} <= set(ax.get_legend_handles_labels()[1])


def test_real_timings(data):
    for fit in (
        *tp.fit_timings(data / "times_wasp12.csv"),
        *tp.fit_timings(data / "times_ivshina_winn.csv", names="WASP-12 b"),
    ):
        assert fit.change.rate_ms_per_year == pytest.approx(-30, abs=3)
    [hatp37] = tp.fit_timings(data / "times_hatp37.csv", period="2.79744")
    assert hatp37.cycles.tolist() == [0, 0, 0, 15, 25]


def test_formal_periods_equal_ivshina_and_winns(data):
    comparison = runpy.run_path(ROOT / "benchmarks/published_periods.py")["compare"](data)
    assert len(comparison["equal"]) >= 50
    assert comparison["unexplained"] == []


def test_the_blind_test(data):
    calibration = runpy.run_path(ROOT / "benchmarks/calibration.py")
    systems = calibration["read_systems"](data)
    formal = calibration["summary"](calibration["blind_test"](systems, 2458300, "formal"))
    calibrated = calibration["summary"](calibration["blind_test"](systems, 2458300, "calibrated"))
    assert [round(x, 2) for x in formal] == [46, 0.22, 0.43, 0.61, 0.94]
    assert all(np.array(calibrated[1:4]) >= [0.58, 0.84, 0.91])
    assert calibrated[4] <= 2.8


@pytest.mark.parametrize("stray", range(10))
@pytest.mark.parametrize("offset_cycles", [-0.3, 0.3])
def test_one_stray_among_ten_is_counted_wherever_it_stands(stray, offset_cycles):
    times = 2456000.3 + 2.5 * np.arange(10.0)
    times[stray] += 2.5 * offset_cycles
    assert count_cycles(times, np.full(10, 1 / 1440), 2.5, 1e-6).tolist() == list(range(10))
