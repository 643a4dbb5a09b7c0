"""Observe, refit, plan again: on simulated campaigns, the planned σ must be true of coming transits."""

from dataclasses import replace

import numpy as np
import pytest
from helpers import CASES, EXAMPLE, covariance_of_run, table

import transitplan as tp

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5
NOW = 2100  # a cycle in the second half of 2026


class Campaign:
    """A targets file of one star, and timings to store in it."""

    def __init__(self, folder, seed=0, ephemeris=None, **more):
        self.rng, self.folder, self.file = np.random.default_rng(seed), folder, folder / "t.yaml"
        ephemeris = ephemeris or tp.Ephemeris(T0, P, 0.01, 1e-4)
        tp.write_targets([tp.Target("Demo b", 150, 20, ephemeris, 0.1, **more)], self.file)

    def measure(self, cycles, error, late, scatter):
        return T0 + P * cycles + (late + self.rng.normal(0, np.hypot(error, scatter), len(cycles))) * MINUTE

    def observe(self, cycles, error=0.6, late=0.0, scatter=0.0, **options):
        cycles = np.atleast_1d(cycles)
        return self.store(cycles, self.measure(cycles, error, late, scatter), error, **options)

    def store(self, cycles, times, error, system="BJD_TDB", force=False, **options):
        text = table(cycles, times, [error * MINUTE] * len(cycles), f"cycle,time ({system}),error")
        (self.folder / "times.csv").write_text(text, encoding="utf-8")
        [fit] = tp.fit_timings(self.folder / "times.csv", targets=self.file, **options)
        tp.update_targets(self.file, [fit], force=force)
        tp.write_targets(tp.read_targets(self.file), self.file)  # as `normalize` does
        return fit

    def forecast(self, cycle, late=0.0):
        """Return the miss and σ of a planned transit, in minutes."""
        start = np.datetime64("1970-01-01") + int(T0 + P * cycle - 2440587.5) - 1
        events = tp.find_events(self.file, start=str(start), nights=3).to_table()
        misses = (events["mid_bjd_tdb"] - T0 - P * cycle) / MINUTE - late
        nearest = np.argmin(abs(misses))
        return misses[nearest], events["sigma_minutes"][nearest].value


def tight():
    return tp.Ephemeris(T0 + 1200 * P, P, 1e-4, 1e-7, cycle=1200, form="central")


def random_campaign(folder, seed):
    """Fit ten years, with any of scatter, a changing period and a wrong clock. Return the next miss in σ."""
    campaign = Campaign(folder, seed)
    rng = campaign.rng
    scatter, bend, clock = rng.choice([0, 0, 6]), rng.choice([0, 0, 2e-5]), rng.choice([0, 0, -69.184 / 60])
    cycles = np.sort(rng.choice(1500, 25, replace=False))
    times = campaign.measure(cycles, 1.0, bend * cycles**2 + clock, scatter)
    for _ in range(rng.integers(0, 3)):
        later = cycles.max() + np.sort(rng.choice(np.arange(1, 140), rng.choice([1, 1, 6]), replace=False))
        cycles = np.append(cycles, later)
        times = np.append(times, campaign.measure(later, 1.0, bend * later**2 + clock, scatter))
    campaign.store(cycles, times, 1.0, "BJD" if clock else "BJD_TDB")
    coming = cycles.max() + rng.integers(1, 150)
    miss, sigma = campaign.forecast(coming, bend * coming**2 + rng.normal(0, scatter))
    return miss / sigma


def test_sigma_is_true_of_the_next_transits(tmp_path):
    misses = np.abs([random_campaign(tmp_path, seed) for seed in range(30)])
    assert 0.5 < np.mean(misses < 1) < 0.9
    assert np.mean(misses < 2) >= 0.85
    assert np.mean(misses < 3) >= 0.96


@pytest.mark.parametrize(("seed", "batches"), [(0, 1), (1, 1), (2, [1, 2])])
def test_timings_that_contradict_the_stored_ephemeris_are_followed(tmp_path, seed, batches):
    campaign = Campaign(tmp_path, seed, tight())
    fits = [campaign.observe(some, late=14, add=True) for some in np.split(NOW - 60 + 8 * np.arange(7), batches)]
    assert "contradicted" in fits[0].flags
    assert fits[0].contradiction / MINUTE == pytest.approx(14, abs=2)
    for cycle in (NOW, NOW + 40):
        miss, sigma = campaign.forecast(cycle, late=14)
        assert abs(miss) < 2
        assert abs(miss) < 3 * sigma < 15


def test_one_contradicting_timing_may_be_the_wrong_one(tmp_path, cli):
    campaign = Campaign(tmp_path, 0, tight())
    campaign.observe(NOW, late=14, add=True)
    for late in (0, 14):
        miss, sigma = campaign.forecast(NOW + 10, late)
        assert abs(miss) < 2 * sigma < 2 * 14
    assert "contradicted" in tp.read_targets(campaign.file)[0].flags


@pytest.mark.parametrize("add", [False, True])
def test_scatter_is_stored(tmp_path, add):
    campaign = Campaign(tmp_path, 1, tight())
    campaign.observe(np.arange(1500, 2000, 12), error=0.5, scatter=8, add=add)
    assert 6.5 < campaign.forecast(NOW)[1] < 11
    campaign.observe(2050, error=0.5, scatter=8, add=True)
    assert 6.5 < campaign.forecast(NOW)[1] < 11


def test_scatter_shows_in_timings_that_are_added_bit_by_bit(tmp_path):
    campaign = Campaign(tmp_path, 1, tight())
    for cycles in np.split(np.arange(1900, 2080, 15), [1, 2, 11]):
        campaign.observe(cycles, error=0.5, scatter=8, add=True)
    assert 4 < campaign.forecast(NOW)[1] < 20


@pytest.mark.parametrize(("system", "least"), [("BJD", 0.9), ("BJD_TDB", 0.33)])
def test_an_offset_that_timings_share_does_not_shrink(tmp_path, system, least):
    campaign = Campaign(tmp_path)
    campaign.observe(np.arange(2000, 2090, 3), late=-least, system=system, add=True)
    miss, sigma = campaign.forecast(2090)
    assert abs(miss) < 2 * sigma
    assert least < sigma < 2
    assert ("time_system_assumed" in tp.read_targets(campaign.file)[0].flags) == (system == "BJD")


@pytest.mark.parametrize("errors", ["calibrated", "formal"])
def test_ten_seasons_of_bare_jd(tmp_path, errors):
    campaign = Campaign(tmp_path)
    campaign.observe((600 + 146 * np.arange(10)[:, None] + [0, 4, 9]).ravel(), late=-9, system="JD", errors=errors)
    miss, sigma = campaign.forecast(NOW)
    assert abs(miss) < 1.2 * sigma < 15
    assert tp.read_targets(campaign.file)[0].flags == ("time_system_assumed",)


def test_one_bare_timing_does_not_spoil_a_good_ephemeris(tmp_path):
    campaign = Campaign(tmp_path, 0, replace(tight(), n_timings=30))
    campaign.observe(NOW, late=-9, system="JD", add=True)
    miss, sigma = campaign.forecast(NOW + 10)
    assert abs(miss) < 0.1
    assert sigma < 0.3
    assert tp.read_targets(campaign.file)[0].flags == ()


def test_a_targets_ttv_keeps_one_timing_from_dragging_it(tmp_path):
    campaign = Campaign(tmp_path, 0, replace(tight(), period_error=1e-6), ttv_days=10 * MINUTE)
    campaign.observe(NOW, late=12, add=True)
    miss, sigma = campaign.forecast(NOW + 10)
    assert abs(miss) < 12 / 3
    assert 10 < sigma < 15


@pytest.mark.parametrize("model", ["", "--model quadratic"])
def test_a_changing_period_is_not_forgotten(cli, write, model):
    file = write("t.yaml", (CASES / "timings/05_targets.yaml").read_text(encoding="utf-8"))
    first = cli("fit", CASES / "timings/05_decay_old.csv", "--update t.yaml", model)
    assert first.status == 0
    assert ("--model quadratic" in " ".join(first.out.split())) == (not model)
    assert cli("fit", CASES / "timings/05_decay_new.csv", "--update t.yaml --add").status == 0
    [target] = tp.read_targets(file)
    miss = abs(target.time(3965) - 2461395.52236)
    assert miss < 2 * target.sigma(3965) < 8 * MINUTE
    [whole] = tp.fit_timings(CASES / "timings/05_decay_all.csv", targets=file)
    assert target.sigma(3965) == pytest.approx(whole.sigma(3965), rel=0.01)
    assert bool(target.ephemeris.period_change) == bool(model)
    assert ("period_change" in target.flags) == (not model)


def test_a_drift_that_the_first_release_stored_is_not_forgotten(cli, write):
    """These are the figures that it wrote for the older timings."""
    text = (CASES / "timings/05_targets.yaml").read_text(encoding="utf-8").partition("      epoch")[0]
    stored = "form: central|epoch: 2456500.4978|epoch_error: 0.0006|period: 1.234567|period_error: 6.1e-06|"
    stored += "n_timings: 11|last_epoch: 2458352.3453|flags: [period_change]"
    file = write("t.yaml", text + "".join(f"      {line}\n" for line in stored.split("|")))
    assert cli("fit", CASES / "timings/05_decay_new.csv", "--update t.yaml --add").status == 0
    [target] = tp.read_targets(file)
    assert abs(target.time(3965) - 2461395.52236) < 3 * target.sigma(3965)


def test_an_update_that_spoils_the_forecast_is_refused(cli, write):
    file = write("t.yaml", EXAMPLE)
    cycles = np.array([3900, 3905])
    write("times.csv", table(cycles, 2457010.512173 + 1.091419108 * cycles, [5e-4] * 2))
    refusal = cli("fit times.csv --update t.yaml")
    assert refusal.status == 2
    assert file.read_text(encoding="utf-8") == EXAMPLE
    assert "--add" in refusal.err
    assert "--force" in refusal.err
    assert cli("fit times.csv --update t.yaml --add").status == 0
    assert tp.read_targets(file)[0].sigma(4100) < 0.7 * MINUTE
    assert cli("fit times.csv --update t.yaml --force").status == 0
    assert tp.read_targets(file)[0].sigma(4100) > 30 * MINUTE


def test_the_users_flags_stay_and_the_reference_follows(tmp_path):
    ephemeris = tp.Ephemeris(T0, P, 0.01, 1e-4, remarks=("mine", "mixed_references"))
    campaign = Campaign(tmp_path, 0, ephemeris, reference="Old 2012", remarks=("bright",))
    for cycle in (1000, 1100):
        campaign.observe(cycle, add=True)
    assert tp.read_targets(campaign.file)[0].reference == "Old 2012; refitted with later timings"
    campaign.observe(np.arange(1000, 2000, 100), force=True)
    [target] = tp.read_targets(campaign.file)
    assert target.flags == ("mine", "bright")
    assert target.reference == "Fit to 10 timings"


def test_the_run_of_a_first_epoch_ephemeris_counts_once(tmp_path):
    errors = np.sqrt(np.diag(covariance_of_run(np.arange(50), 0.6 * MINUTE)))
    campaign = Campaign(tmp_path, 0, tp.Ephemeris(T0, P, *errors, form="first", n_transits=50))
    with pytest.raises(tp.InputError, match="already has"):
        campaign.observe([40, 49], add=True)
    fit = campaign.observe([40, 49, 50, 300], add=True, errors="formal")
    whole = covariance_of_run([*range(51), 300], 0.6 * MINUTE)
    assert fit.n_timings == 52
    assert fit.ephemeris.period_error == pytest.approx(whole[1, 1] ** 0.5)
