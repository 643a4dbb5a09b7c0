"""Keeping timings, and deriving the ephemeris from all of them."""

import json
import re
import shutil
from dataclasses import replace

import numpy as np
import pytest
from astropy.time import Time
from helpers import CASES, ROOT, bjd_of, covariance_of_run, exact_sigma, table

import transitplan as tp
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing

MINUTE = 1 / 1440
T0, P, NOW = 2456000.3, 2.5, 2100
TIGHT = tp.Ephemeris(T0 + 1200 * P, P, 1e-4, 2e-7, cycle=1200, form="central")


def start(file, ephemeris=TIGHT, **more):
    tp.write_targets([tp.Target("Demo b", 150, 20, ephemeris, 0.1, **more)], file)
    return file


def record(file, cycle, late=0.0, error=1.0, **options):
    return tp.record_timing(file, "Demo b", T0 + P * cycle + late * MINUTE, error=error * MINUTE, **options)


def add(file, cycles, late):
    rows = {"BJD_TDB": T0 + P * np.array(cycles) + np.array(late) * MINUTE, "error (min)": np.ones(len(cycles))}
    [fit] = tp.fit_timings(rows, targets=file, add=True)
    tp.update_targets(file, [fit])
    return fit


def forecast(file, cycle=NOW + 100, kind="primary"):
    """Return how late the nearest predicted transit is, and its σ, in minutes."""
    [target], truth = tp.read_targets(file), T0 + P * cycle
    n = round(target.ephemeris.cycle_at(truth))
    return (target.time(n) - truth) / MINUTE, target.sigma(n, kind) / MINUTE


@pytest.fixture
def file(tmp_path):
    return start(tmp_path / "t.yaml")


@pytest.mark.parametrize(
    ("nights", "period_error"),
    [
        ([(1700, 0.7, False), (1350, 60, False), (2050, 9, True), (1700, -1.2, False)], 2e-7),
        ([(2000, -700, False), (1500, 0, False)], 2e-5),
        ([(NOW, 9, False), (1900, 0, False)], 1e-3),
    ],
    ids=["a slip, a secondary and two observers", "a wrong date", "a doubtful count"],
)
def test_one_at_a_time_equals_all_at_once(tmp_path, nights, period_error):
    """Each night has its cycle, the minutes by which it is late, and whether it is of a secondary."""
    prior = replace(TIGHT, period_error=period_error)
    rows = [(T0 + P * (n + second / 2) + late * MINUTE, ["primary", "secondary"][second]) for n, late, second in nights]
    (tmp_path / "all.csv").write_text(
        "time,error,kind\n" + "".join(f"{t!r},0.0007,{kind}\n" for t, kind in rows), encoding="utf-8"
    )
    together, apart = start(tmp_path / "a.yaml", prior), start(tmp_path / "b.yaml", prior)
    tp.update_targets(together, tp.fit_timings(tmp_path / "all.csv", targets=together, add=True))
    for time, kind in [*reversed(rows), rows[-1]]:
        tp.record_timing(apart, "Demo b", time, error=0.0007, kind=kind)
    [one], [other] = tp.read_targets(together), tp.read_targets(apart)
    assert set(one.timings) == set(other.timings)
    assert replace(one, timings=()) == replace(other, timings=())


def test_formal_addition_is_least_squares(tmp_path, write):
    errors = np.sqrt(np.diag(covariance_of_run(np.arange(30), MINUTE)))
    file = start(tmp_path / "t.yaml", tp.Ephemeris(T0, P, *errors, form="first", n_transits=30))
    for cycle in (900, 100, 500):
        times = write("t.csv", table([cycle], [T0 + P * cycle], [MINUTE]))
        tp.update_targets(file, tp.fit_timings(times, targets=file, add=True, errors="formal"))
    whole = covariance_of_run([*range(30), 100, 500, 900], MINUTE)
    assert forecast(file)[1] == pytest.approx(exact_sigma(whole, NOW + 100) / MINUTE)


@pytest.mark.parametrize("slips", [(0, 1), (5, 17), (25, 26)])
def test_two_slips_of_the_clock_are_set_aside(file, slips):
    rng = np.random.default_rng(1)
    late = rng.normal(size=27) + 60 * np.isin(np.arange(27), slips)
    fit = add(file, 1560 + 20 * np.arange(27), late)
    miss, sigma = forecast(file)
    assert np.flatnonzero(fit.is_outlier).tolist() == list(slips)
    assert abs(miss) < 1 > sigma
    assert len(tp.read_targets(file)[0].timings) == 27
    assert tp.read_targets(file)[0].flags == ()


def test_later_timings_confirm_one_and_overrule_the_prior(file):
    [probability] = record(file, 2000, 60).outlier_probabilities
    miss, sigma = forecast(file, 2010)
    assert 0.1 < probability < 0.9  # the prior was only typed
    assert abs(miss) < 3 * sigma
    assert abs(miss - 60) < 3 * sigma
    for cycle in (2020, 2050):
        fit = record(file, cycle, 60)
    miss, sigma = forecast(file, 2060)
    assert not fit.is_outlier.any()
    assert abs(miss - 60) < 2 > sigma
    assert "contradicted" in fit.flags


def test_a_star_that_has_changed_is_no_run_of_slips(file):
    add(file, [*range(1300, 2000, 25), 2060, 2070, 2080], [0] * 28 + [20] * 3)
    miss, sigma = forecast(file, 2090)
    assert abs(miss - 20) < 3 * sigma

    fit = add(file, [2090, 2095, 2100], [20] * 3)
    assert fit.probabilities["jump"] > 0.5
    assert forecast(file, 2110)[0] == pytest.approx(20, abs=2)


@pytest.mark.parametrize("sigmas", [1.5, 6])
def test_a_wrong_count_of_cycles_does_not_last(tmp_path, sigmas):
    """The prior puts the first timing 0.7 of a cycle from where it is."""
    wrong = 0.7 * P / 1500
    file = start(tmp_path / "t.yaml", tp.Ephemeris(T0, P + wrong, 1e-3, wrong / sigmas, form="central"))
    first = record(file, 1500)
    assert "cycles_ambiguous" in first.flags
    assert abs(forecast(file, 1600)[0]) < 3 * forecast(file, 1600)[1]
    add(file, range(1510, 1900, 40), [0] * 10)
    miss, sigma = forecast(file)
    assert abs(miss) < 0.1
    assert sigma < 3
    assert tp.read_targets(file)[0].flags == ()


@pytest.mark.parametrize("known", [{}, {"secondary_phase": 0.5, "secondary_phase_error": 0.0075}])
def test_a_secondary_says_little_of_the_primaries_while_its_phase_is_in_doubt(tmp_path, known):
    file = start(
        tmp_path / "t.yaml", tp.Ephemeris(T0, P, 1e-4, 16 * MINUTE / NOW, form="central", n_timings=30), **known
    )
    doubt = np.sqrt(forecast(file, NOW, "secondary")[1] ** 2 - 16**2)
    for _ in range(2):  # the phase that the first fit stored must not count as knowledge in the second
        record(file, NOW - 0.5, 25, kind="secondary")
        share = 16**2 / (16**2 + doubt**2 + 1)
        assert forecast(file, NOW) == pytest.approx((25 * share, 16 * np.sqrt(1 - share)), rel=0.15)
    assert forecast(file, NOW, "secondary")[1] < 3


def test_the_everyday_step(cli, tmp_path):
    [bundled] = tp.read_targets(names="XO-5 b")
    cycle = round(bundled.ephemeris.cycle_at(2461349.4017))
    miss = (2461349.4017 - bundled.ephemeris.time(cycle)) / MINUTE
    said = cli("record mine.yaml", ["XO-5 b"], "2461349.4017 --error 1min --source me --plot oc.png").out
    sigmas = miss / np.hypot(1, bundled.sigma(cycle) / MINUTE)
    assert f"{miss:+.1f} min" in said
    assert f"{sigmas:+.1f}σ" in said
    assert "before" in said
    assert "- {time: 2461349.4017, error: 1.0 min, source: me}" in (tmp_path / "mine.yaml").read_text(encoding="utf-8")
    [mine] = tp.read_targets("mine.yaml")
    assert mine.prior == bundled.ephemeris
    assert mine.sigma(cycle) < 1.2 * bundled.sigma(cycle)
    assert "already has" in cli("record mine.yaml xo5 2461349.401701 --error 1min").err
    assert tp.read_targets("mine.yaml")[0].ephemeris.n_timings == mine.ephemeris.n_timings


def test_a_time_of_the_clock(file):
    fit = tp.record_timing(file, "Demo b", "2026-03-01T23:10+01:00", error="1min")
    assert fit.times[0] == pytest.approx(bjd_of("2026-03-01T22:10", 150, 20), abs=1e-6)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("Demob 2461000.3", "--error"),
        ("Demob 2461000.3 --error 2", "2 min"),
        ("Demob 4000.3 --error 1min", "BTJD"),
        ("Demob 2491000.3 --error 1min", "future"),
        ("Demoo 2461000.3 --error 1min", "Did you mean 'Demo b'"),
    ],
)
def test_what_record_refuses(cli, file, words, said):
    before = file.read_text(encoding="utf-8")
    result = cli("record", file, words)
    assert result.status == 2
    assert said in result.err
    assert file.read_text(encoding="utf-8") == before


def test_nothing_kept_is_lost(cli, file, write):
    for cycle in (2000, 2010):
        record(file, cycle)
    kept = file.read_text(encoding="utf-8")
    write("new.csv", table([0, 2050], T0 + P * np.array([0, 2050]), [1e-4] * 2))
    assert "2 kept timings" in cli("fit new.csv --update", file).err
    assert file.read_text(encoding="utf-8") == kept
    assert cli("normalize", file).out == kept
    file.write_text(edited := kept.replace("  period: 2.", "  period: 2.0", 1), encoding="utf-8")
    refusal = cli("record", file, "Demob", str(T0 + 2020 * P), "--error 1min")
    assert refusal.status == 2
    assert "by hand" in refusal.err
    assert file.read_text(encoding="utf-8") == edited
    assert "by hand" in cli("fit --update", file).err
    assert file.read_text(encoding="utf-8") == kept


def test_a_refit_follows_an_edit_of_the_timings(cli, file):
    record(file, 2000, 14)
    file.write_text(file.read_text(encoding="utf-8").replace("min}", "min, ignore: true}"), encoding="utf-8")
    result = cli("fit --update", file, "--plot oc.png")
    assert result.status == 0
    assert result.err.count("warning") == 0
    assert (file.parent / "oc.png").stat().st_size > 10_000
    assert tp.read_targets(file)[0].ephemeris == TIGHT


@pytest.mark.parametrize("release", ["format_1", "release_39fe111"])
def test_a_stored_ephemeris_becomes_the_prior(tmp_path, release):
    file = shutil.copy(ROOT / "tests/data" / release / "targets.yaml", tmp_path)
    for before in (one for one in tp.read_targets(file) if "no_errors" not in one.flags):
        cycle = round(before.ephemeris.cycle_at(2461300))
        tp.record_timing(file, before.name, before.ephemeris.time(cycle), error="1min")
        [after] = tp.read_targets(file, names=before.name)
        assert after.prior == before.ephemeris
        assert after.ephemeris.time(cycle) == pytest.approx(before.ephemeris.time(cycle), abs=1e-6)
        assert after.sigma(cycle) < 2.5 * MINUTE


def test_a_season_of_exotics_reports(cli, tmp_path):
    [bundled] = tp.read_targets(names="XO-5 b")
    for cycle in (600, 610, 620):
        night, time = tmp_path / f"season/{cycle}", f"{bundled.ephemeris.time(cycle):.5f} +/- 0.0011"
        (night / "temp").mkdir(parents=True)
        parameters = {"FINAL PLANETARY PARAMETERS": {"Mid-Transit Time (Tmid)": f"{time} BJD_TDB"}}
        (night / "temp/FinalParams_XO-5 b_2026.json").write_text(json.dumps(parameters), encoding="utf-8")
        (night / "temp/FinalLightCurve.csv").write_text("time,error\n2459000.1,0.01\n", encoding="utf-8")
        (night / "AAVSO_XO-5b.txt").write_text(
            f"#TYPE=EXOPLANET\n#EXOPLANET_NAME=XO-5b\n#RESULTS=Tc={time}\n", encoding="utf-8"
        )
    [fit] = cli("fit season --update mine.yaml --add --format json").json["fits"]
    assert fit["n_timings"] == bundled.ephemeris.n_timings + 3
    assert fit["outliers"] == []
    assert len(tp.read_targets("mine.yaml")[0].timings) == 3


def test_several_files_are_one_fit():
    [parts] = tp.fit_timings([CASES / f"timings/05_decay_{part}.csv" for part in ("old", "new")], model="quadratic")
    [whole] = tp.fit_timings(CASES / "timings/05_decay_all.csv", model="quadratic")
    assert parts.ephemeris.epoch == pytest.approx(whole.ephemeris.epoch, abs=1e-8)


@pytest.mark.parametrize("header", ["BJD_TDB,flux,error", "# J.D.-2400000,rel_flux_T1,rel_flux_err_T1", ""])
def test_a_light_curve_is_recognized(cli, write, header):
    zero = 61000.4 if "2400000" in header else 2461000.4
    rows = [f"{zero + i * 0.0009:.6f},{1 - 0.01 * (20 < i < 60):.4f},0.002" for i in range(90)]
    said = cli("fit", write("curve.csv", "\n".join([header, *rows]))).err
    assert all(word in said for word in ("light curve", "EXOTIC", "HOPS", "AstroImageJ"))


def test_a_slip_does_not_spoil_a_fit_of_many_timings(tmp_path):
    fit = tp.record_timing(tmp_path / "mine.yaml", "XO-5 b", 2461349.5174, error="1min")  # which is 2.8 h late
    assert fit.is_outlier.tolist() == [True]
    assert fit.time(800) == pytest.approx(fit.prior.time(800), abs=0.05 * MINUTE, rel=0)
    assert fit.sigma(800) < 2 * MINUTE


@pytest.mark.parametrize("late", [(60, 60, 0, 0, 0, 0), (0, 0, 60, 60), (0, 0, 0, 0, 0, 0, 0, 0, 60, 60)])
def test_a_clock_that_is_wrong_for_a_week_is_not_believed(tmp_path, late):
    file = start(tmp_path / "t.yaml", replace(TIGHT, n_timings=35))
    add(file, [(1850 if minutes == late[0] else 2080) + 2 * i for i, minutes in enumerate(late)], late)
    miss, sigma = forecast(file)
    assert abs(miss) < 1
    assert sigma < 30


def test_one_slip_among_three_is_no_scatter(tmp_path):
    file = start(tmp_path / "t.yaml", tp.Ephemeris(2458500.2991, 3.2000067, 5e-4, 3e-6, form="central"))
    for time in (2460337.1409, 2460711.4993, 2461079.4994):
        fit = tp.record_timing(file, "Demo b", time, error="1min")
    assert fit.is_outlier.tolist() == [True, False, False]
    assert fit.sigma(900) < 3 * MINUTE


def test_recording_a_time_again_corrects_it(file):
    record(file, 1990, source="me")
    file.write_text(file.read_text(encoding="utf-8").replace("me}", "me}  # hazy"), encoding="utf-8")
    record(file, 2000.5, source="me")
    fit = record(file, 2000.5, error=2, kind="secondary")
    [_, kept] = tp.read_targets(file)[0].timings
    assert kept.is_secondary
    assert kept.error == 2 * MINUTE
    assert kept.source == "me"
    assert not fit.is_outlier.any()
    assert "# hazy" in file.read_text(encoding="utf-8")


def test_a_second_timing_of_one_event_is_named(cli, file):
    record(file, 2000)
    said = cli("record", file, "Demob", T0 + 2000 * P + 0.001, "--error 1min").err
    assert f"timed already, at {T0 + 2000 * P:.5f}" in " ".join(said.split())
    assert len(tp.read_targets(file)[0].timings) == 2


def test_replace_takes_the_place_of_that_event_alone(cli, file):
    cycles = [1990, 2000.5, 2000 + 60 * MINUTE / P, 2000 + 61 * MINUTE / P]
    kept = tuple(Timing(T0 + P * n, MINUTE, SYSTEMS["BJD_TDB"], is_secondary=n == 2000.5) for n in cycles)
    start(file, timings=kept, prior=TIGHT)
    result = cli("record", file, "Demob", T0 + 2000 * P, "--error 1min --replace")
    [target] = tp.read_targets(file)
    assert "takes the place of 2 timings" in " ".join(result.err.split())
    assert [one.time for one in target.timings] == [T0 + P * cycle for cycle in (1990, 2000.5, 2000)]
    assert target.prior == TIGHT


def test_replace_with_nothing_to_replace_says_so(file):
    with pytest.warns(tp.TransitplanWarning, match="none was replaced"):
        record(file, 2000, replace=True)


def test_a_time_in_the_future_is_named(file):
    with pytest.warns(tp.TransitplanWarning, match=r"lies 12\.0 h in the future"):
        tp.record_timing(file, "Demo b", Time.now().jd + 0.5, error="1min")


def test_a_timing_of_the_priors_last_event_is_named(tmp_path):
    file = start(tmp_path / "t.yaml", replace(TIGHT, last_epoch=T0 + 2000 * P, n_timings=30))
    with pytest.warns(tp.TransitplanWarning, match="the prior's own last timing"):
        record(file, 2000, 0.5)
    with pytest.raises(tp.InputError, match="already has the latest"):
        record(file, 2000)


def test_an_agreeing_timing_hardly_widens_a_bundled_sigma():
    for target in tp.read_targets()[::40]:
        cycle = round(target.ephemeris.cycle_at(2461300))
        timing = {"name": target.name, "BJD_TDB": target.time(cycle) + MINUTE, "error (min)": 3}
        [fit] = tp.fit_timings([timing], targets=target, add=True)
        assert fit.sigma(cycle + 50) < 1.2 * target.sigma(cycle + 50)


@pytest.mark.filterwarnings("error::numpy.exceptions.RankWarning")
def test_a_timing_from_long_before_the_prior(file):
    fit = record(file, 0)
    assert fit.time(NOW) == pytest.approx(T0 + P * NOW, abs=0.1 * MINUTE, rel=0)


def test_a_secondary_that_widens_the_transits_sigma_says_so(cli, file):
    """The prior's σ in a year is under half a minute, and a secondary of unknown phase cannot confirm it."""
    said = cli("record", file, "Demob", T0 + 2000.5 * P, "--error 1min --kind secondary").out
    assert re.search(r"The transits' σ has grown from \d+ s to [\d.]+ min", " ".join(said.split()))


@pytest.mark.parametrize("period", [0.9, 3.52, 0.4123])
def test_one_timing_finds_an_ephemeris_that_was_lost(write, period):
    """A period of a few digits leaves the count of the cycles open, but not the next few events."""
    file = write("t.yaml", f"{{name: ZZ Dem, ra: 1, dec: 2, ephemeris: {{epoch: 2452500.5, period: {period}}}}}")
    tp.record_timing(file, "ZZ Dem", 2461340.51, error="1min")
    [target] = tp.read_targets(file)
    cycle = round(target.ephemeris.cycle_at(2461340.51)) + 2
    assert abs(target.time(cycle) - (2461340.51 + 2 * period)) < target.sigma(cycle) < 40 * MINUTE
