"""Planets whose transits wander, from their timings to their plans."""

from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astropy.time import Time
from helpers import CASES, ROOT

import transitplan as tp

T0, P, MINUTE = 2459000.25, 9.5, 1 / 1440
ENTRY = (
    "name: W b\nra: 97.6\ndec: 29.7\nduration: 3 h\ndepth: 9 ppt\nmagnitude: 11\n%s\n"
    f"ephemeris: {{epoch: {T0}, period: {P}, epoch_error: 0.001, period_error: 0.0001, form: central}}\n"
)


def truth(cycle):
    return T0 + P * cycle + 40 * MINUTE * np.sin(2 * np.pi * cycle / 90)


def timings(cycles, of=truth):
    return {
        "BJD_TDB": of(cycles) + np.random.default_rng(0).normal(size=len(cycles)) * MINUTE,
        "error (min)": 1 + 0 * cycles,
    }


@pytest.fixture(scope="module")
def fitted(tmp_path_factory):
    file = tmp_path_factory.mktemp("wave") / "t.yaml"
    file.write_text(ENTRY % "", encoding="utf-8")
    tp.update_targets(file, tp.fit_timings(timings(np.arange(0, 248, 7)), targets=file, add=True))
    return file.read_bytes()


@pytest.fixture
def file(write, fitted):
    return write("t.yaml", fitted)


def test_everything_follows_the_wave(file, cli):
    [target], asked = tp.read_targets(file), {"start": "2026-12-25", "nights": 200}
    events = tp.find_events(target, **asked).to_table()
    misses = np.abs(events["mid_bjd_tdb"] - truth(events["cycle"])) / MINUTE
    assert target.ephemeris.model == "ttv"
    assert set(events["flags"]) == {"ttv"}
    assert len(events) == 21
    assert (misses < 2 * events["sigma_minutes"].value).all()
    assert events["sigma_minutes"].value.max() < 20
    assert events["sigma_minutes"].value == pytest.approx(target.sigma(np.array(events["cycle"])) / MINUTE)
    system = tp.BarycentricEclipsingSystem.from_target(target)
    times = system.next_primary_eclipse_time(Time("2026-12-25T12:00"), 21)
    assert np.abs(times - events["mid_utc"]).max() < 0.1 * u.s
    assert system.in_primary_eclipse(times[5] + [-89, 89, 91] * u.min).tolist() == [True, True, False]
    assert u.allclose(system.sigma(times), events["sigma_minutes"])
    assert tp.check_targets(file, date=times[3])[0].sigma_minutes == pytest.approx(
        events["sigma_minutes"][3].value, rel=0.01
    )
    assert "extrapolated" in tp.find_events(target, start="2035-01-01", nights=10)[0]["flags"]
    said = cli("record", file, ["W b"], f"{truth(251)} --error 1min").out
    assert "TTVs of about ±" in said
    assert abs(float(said.split("O−C")[1].split()[0])) < 5


def test_a_slip_does_not_bend_the_wave(file):
    fit = tp.record_timing(file, "W b", truth(123) + 60 * MINUTE, error="1min")
    assert fit.cycles[fit.is_outlier].tolist() == [123]
    assert tp.read_targets(file)[0].time(123) == pytest.approx(truth(123), abs=2 * MINUTE)


def test_the_choice():
    cycles = np.arange(0, 248, 7)
    [line], [bent] = (
        tp.fit_timings(timings(cycles, lambda n, c=c: T0 + P * n - c * n**2), period=P) for c in (0, 1e-6)
    )
    assert line.ephemeris.model is None
    assert line.change is None
    assert bent.probabilities["steady"] < 0.01
    assert abs(bent.time(280) - (T0 + P * 280 - 1e-6 * 280**2)) < 2 * bent.sigma(280) < 15 * MINUTE
    [wave] = tp.fit_timings(ROOT / "tests/data/cases/advice/ttv_as_drift.csv")
    assert wave.ephemeris.model == "ttv"
    assert wave.change is None


@pytest.mark.parametrize("model", ["linear", "quadratic", "ttv"])
def test_a_model_that_is_asked_for_is_stored(file, model):
    [fit] = tp.fit_timings(targets=file, model=model)
    assert (fit.ephemeris.model == "ttv") == (model == "ttv")
    assert bool(fit.ephemeris.period_change) == (model == "quadratic")


def test_a_plan_gives_what_the_fit_did(write):
    file = write("t.yaml", ENTRY % "")
    [fit] = tp.fit_timings(timings(np.arange(0, 248, 7)), targets=file)
    tp.update_targets(file, [fit], force=True)
    [target] = tp.read_targets(file)
    assert target.time(300) == pytest.approx(fit.time(300), abs=1e-7, rel=0)
    assert target.sigma(300) == pytest.approx(fit.sigma(300))


def test_known_variations_count(write):
    sigmas = []
    for period in (P, 3.0):
        file = write("t.yaml", (ENTRY % "flags: [ttv]").replace(str(P), str(period)))
        tp.record_timing(file, "W b", T0 + 240 * period, error="1min")
        sigmas.append(tp.read_targets(file)[0].sigma(240 + 365 / period) / MINUTE)
    assert 20 < sigmas[0] < 45
    assert sigmas[1] < 5


def test_a_published_forecast(write, tmp_path):
    rows = [f"1,{n},{7000.1 + 3.1 * n},0.001\n" for n in range(900)] + [
        f"2,{n},{truth(n) - 2450000},0.002\n" for n in range(270)
    ]
    write("table.txt", "".join(rows))
    file = write("t.yaml", ENTRY % "forecast: table.txt")
    with pytest.warns(tp.TransitplanWarning, match="BJD_TDB-2450000"):
        events = tp.find_events(file, start="2026-12-25", nights=200).to_table()
    inside = events["cycle"] < 270
    assert events["mid_bjd_tdb"][inside] == pytest.approx(truth(events["cycle"][inside]), abs=1e-8, rel=0)
    assert (events["sigma_minutes"][inside].value > 2 * 0.002 / MINUTE).all()
    assert ["extrapolated" in flags for flags in events["flags"]] == (~inside).tolist()
    assert not inside.all()
    (tmp_path / "sub").mkdir()
    tp.write_targets(tp.read_targets(file), tmp_path / "sub/t.yaml")
    assert tp.read_targets(tmp_path / "sub/t.yaml")[0].time(260) == pytest.approx(truth(260), abs=1e-8, rel=0)
    before = tp.read_targets(file)[0].sigma(260)
    with pytest.warns(tp.TransitplanWarning, match="one timing misses the forecast by 90 min"):
        tp.record_timing(file, "W b", truth(250) + 90 * MINUTE, error="1min")
    assert tp.read_targets(file)[0].sigma(260) == before
    with pytest.warns(tp.TransitplanWarning, match="contradict the forecast by 90 min"):
        tp.record_timing(file, "W b", truth(252) + 90 * MINUTE, error="1min")
    assert tp.read_targets(file)[0].sigma(260) > 90 * MINUTE
    with pytest.raises(tp.InputError, match=r"nowhere.txt: no such file"):
        tp.read_targets(write("u.yaml", ENTRY % "forecast: nowhere.txt"))


@pytest.mark.parametrize("goal", ["science", "refresh"])
def test_schedules_prefer_what_teaches_most(file, goal):
    """The last timing pins the curve down for a while, so the first transits after it teach least."""
    target = replace(tp.read_targets(file)[0], dec_deg=89)
    options = {"min_altitude": 0, "twilight": 90, "min_snr": 0, "min_moon_separation": 0, "aperture": "1m"}
    plan = tp.find_events(target, "teide", start="2026-10-20", nights=200, **options)
    assert plan.schedule(goal=goal, max_visits=1)[0]["cycle"] > plan[5]["cycle"]


def test_a_real_binary_and_a_real_table(data, write):
    rows = np.genfromtxt(
        data / "variations/eb_ahcep.csv", delimiter=",", skip_header=1, usecols=(1, 2, 3), encoding="utf-8"
    ).T
    [fit] = tp.fit_timings({"epoch": rows[0, :-8], "BJD_TDB": rows[1, :-8], "error (d)": rows[2, :-8]})
    assert abs(fit.time(rows[0, -1]) - rows[1, -1]) < min(2 * fit.sigma(rows[0, -1]), 30 * MINUTE)
    text = "name: f\nra: 346.6\ndec: -5\nephemeris: {epoch: 2457671.3941, period: 9.20654}\n"
    text += f"forecast: {data}/variations/forecast_trappist1.txt"
    table = np.loadtxt(data / "variations/forecast_trappist1.txt", delimiter=",", encoding="utf-8")
    time = tp.read_targets(write("f.yaml", text))[0].time(200)
    assert np.abs(table[table[:, 0] == 5, 2] + 2450000 - time).min() < 1e-7


@pytest.mark.parametrize("asked", ["quadratic", "ttv"])
@pytest.mark.parametrize("then", ["auto", "linear"])
def test_a_model_that_was_asked_for_stays_until_another_is(cli, write, asked, then):
    file = write("t.yaml", ENTRY % "")
    steady = timings(np.arange(0, 248, 20), lambda n: T0 + P * n)
    tp.update_targets(file, tp.fit_timings(steady, targets=file, add=True, model=asked))
    assert cli("fit --update t.yaml --format json").json["fits"][0]["model"] == asked
    cli("fit --update t.yaml --model", then)
    fit = tp.record_timing(file, "W b", T0 + 250 * P, error="1min")
    assert fit.probabilities["steady"] > 0.8
    assert fit.ephemeris.period_change == 0
    assert "ttv" not in fit.ephemeris.remarks


def test_a_flag_counts_however_well_the_prior_was_timed():
    prior = tp.Ephemeris(T0, 12.0, 3e-4, 1e-5, form="central", n_timings=10, last_epoch=T0 + 240)
    target = tp.Target("W b", 97.6, 29.7, prior, 0.12, 9, remarks=("ttv",))
    [fit] = tp.fit_timings(timings(np.array([150]), prior.time), targets=target, add=True)
    assert fit.probabilities["ttv"] > 0.3
    assert fit.sigma(180) > 10 * MINUTE


def test_a_line_that_is_forced_on_ttvs_says_so(cli, file):
    said = " ".join(cli("fit --targets", file, "--model linear").out.split())
    assert "its σ is too narrow" in said
    assert "σ allows for it" not in said


def test_a_gap_between_a_forecasts_seasons_is_bridged_by_the_model(events):
    [event] = events(CASES / "files/forecast_seasons.yaml", "--start 2027-12-20 --nights 30")
    miss = abs(event["mid_bjd_tdb"] - 2461773.1395) / MINUTE
    assert miss < 2 * event["sigma_minutes"] < 260
    assert "extrapolated" in event["flags"]


def test_past_its_end_a_forecast_goes_on_with_its_variations(write):
    write("table.csv", "time,error\n" + "".join(f"{truth(n)},0.001\n" for n in range(270)))
    [target] = tp.read_targets(write("t.yaml", ENTRY % "forecast: table.csv"))
    assert abs(target.time(285) - truth(285)) < target.sigma(285) < 15 * MINUTE
