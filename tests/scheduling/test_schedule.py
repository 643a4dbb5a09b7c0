"""Schedules against brute force, and the rules as a user gives them."""

import itertools
from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from astropy.coordinates import angular_separation
from helpers import covariance_of_run, exact_sigma, target_at

import transitplan as tp

SITES = "--site teide --site lapalma"
NIGHTS = "--start 2027-01-05 --nights 2"


def random_targets(rng):
    return [
        tp.Target(
            f"T{i}", rng.uniform(50, 150), rng.uniform(0, 60),
            tp.Ephemeris(2461411.3 + rng.uniform(0, 0.5), rng.uniform(0.8, 1.2), 1e-3, 1e-6, form="central"),
            rng.uniform(0.03, 0.12), priority=int(rng.integers(2, 5)), max_visits=1 if i == 0 else None,
        )
        for i in range(4)
    ]  # fmt: skip


@pytest.fixture(scope="module")
def random_plan():
    """Find the events once for all the rules that they are scheduled by."""

    @cache
    def call(seed, sites):
        targets = random_targets(np.random.default_rng(seed))
        return tp.find_events(targets, sites.split(), start="2027-01-05", nights=2, require="partial")

    return call


def allowed(chosen, overhead=300, slew=None, visits=99, hours=99):
    for a, b in itertools.combinations(sorted(chosen, key=lambda event: event.observe_start_jd), 2):
        needed = overhead
        if slew:
            stars = np.radians([a.target.ra_deg, a.target.dec_deg, b.target.ra_deg, b.target.dec_deg])
            needed += np.degrees(angular_separation(*stars)) / slew
        if a.session is b.session and (b.observe_start_jd - a.observe_end_jd) * 86400 < needed - 1e-3:
            return False
        if a.target is b.target and a.cycle == b.cycle:
            return False
    counts = Counter(event.target.name for event in chosen)
    within = all(counts[event.target.name] <= (event.target.max_visits or visits) for event in chosen)
    return within and sum(event.observe_end_jd - event.observe_start_jd for event in chosen) <= hours / 24


def merit(chosen):
    value = sum(2 ** (5 - event.target.priority) * event.transit_fraction for event in chosen)
    window = sum(event.window_fraction for event in chosen)
    airmass = sum(event.airmass_mid for event in chosen)
    return round(value, 6), round(window, 6), -round(airmass, 6)


def brute_force(candidates, rules, chosen=()):
    best = merit(chosen)
    for i, event in enumerate(candidates):
        if allowed([*chosen, event], **rules):
            best = max(best, brute_force(candidates[i + 1 :], rules, (*chosen, event)))
    return best


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("sites", "options", "rules"),
    [
        ("teide", {}, {}),
        ("teide", {"overhead": "40min"}, {"overhead": 2400}),
        ("teide", {"slew_rate": "0.6deg/min"}, {"slew": 0.01}),
        ("teide", {"max_visits": 1}, {"visits": 1}),
        ("teide", {"max_hours": 7}, {"hours": 7}),
        ("teide lapalma", {}, {}),
        (
            "teide lapalma",
            {"max_visits": 2, "max_hours": 12, "slew_rate": 0.01},
            {"visits": 2, "hours": 12, "slew": 0.01},
        ),
    ],
)
def test_equal_to_brute_force(random_plan, seed, sites, options, rules):
    candidates = random_plan(seed, sites)
    plan = candidates.schedule(**options)
    chosen = plan._listing.records()
    assert allowed(chosen, **rules)
    assert merit(chosen) == pytest.approx(brute_force(candidates._listing.records(), rules), abs=2e-6)
    assert plan.total_value == pytest.approx(merit(chosen)[0])
    assert plan.optimality_gap == 0
    assert len(plan) + len(plan.skipped) == len(candidates)


@pytest.fixture
def three(tmp_path):
    """A long event of priority 2 across two short ones of priorities 2 and 3, each night."""
    rows = [("Long", "00:30", 4, 2), ("Early", "-", 1, 2), ("Late", "02:00", 1, 3)]
    times = {"-": "2027-01-05T23:00"}
    targets = [target_at(times.get(t, f"2027-01-06T{t}"), hours=h, period=1, name=n, priority=p) for n, t, h, p in rows]
    tp.write_targets(targets, tmp_path / "t.yaml")
    return "t.yaml --format json"


def reasons(result):
    return {(skipped["target"], skipped["rule"]): skipped["reason"] for skipped in result["skipped"]}


def test_reasons(cli, three):
    result = cli("schedule", three, "--site teide --start 2027-01-05 --nights 1").json
    assert [(event["target"], event["value"]) for event in result["events"]] == [("Early", 8), ("Late", 4)]
    assert result["total_value"] == 12
    assert result["optimality_gap"] == 0
    assert reasons(result)["Long", "clash"].startswith("clashes with Early (2027-01-05 22:00 to 00:00 UTC) and Late")
    assert ("Early", "max_visits") in reasons(cli("schedule", three, "--site teide --max-visits 1", NIGHTS).json)
    assert ("Late", "max_hours") in reasons(cli("schedule", three, "--site teide --max-hours 2.5", NIGHTS).json)
    assert ("Long", "observed_elsewhere") in reasons(cli("schedule", three, SITES, NIGHTS).json)
    table = cli("schedule t.yaml --site teide -v", NIGHTS).out
    assert "2 blocks, 4.0 h used" in table
    assert "clashes with Early" in table


@pytest.mark.parametrize(
    "text",
    [
        "teide:\n  - 2027-01-06\nparanal: [2027-01-05]\n",
        "- site: Observatorio del Teide\n  night: 2027-01-06\n",
        "2027-01-06\n",
        "# granted\n2027-01-06 to 2027-01-09\n",
        "Site;Start;End\nteide;2027-01-06T18:00;2027-01-07T08:00Z\n",
        "site,night,start,end\nteide,2027-01-06,20:00,01:00\nteide,2027-01-06,01:00,05:00\n",
        "teide: [2027-01-06 20:00-05:00]",
    ],
)
def test_available(cli, three, write, text):
    result = cli("schedule", three, SITES, NIGHTS, "--available", write("nights", text)).json
    assert {(e["cycle"], e["target"]) for e in result["events"] if e["site"] == "Observatorio del Teide"} <= {
        (1, "Early"),
        (1, "Late"),
        (1, "Long"),
    }
    assert {event["cycle"] for event in result["events"]} == {1}
    assert ("Early", "not_available") in reasons(result)


def test_granted_hours_trim_the_baseline(cli, three, write):
    result = cli(
        "schedule", three, "--site teide", NIGHTS, "--available", write("n.txt", "2027-01-05 22:15-01:45")
    ).json
    assert [(e["target"], e["observe_start_utc"]) for e in result["events"]] == [("Early", "2027-01-05T22:15:00.000Z")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("tiede: [2027-01-06]", "'teide'"),
        ("2027-01-06\n06/01/2027", "line 2"),
        ("night,strat\n2027-01-06,20:00", "'start'"),
    ],
)
def test_a_bad_available_file(cli, three, write, text, words):
    result = cli("schedule", three, "--site teide --available", write("n.txt", text))
    assert result.status == 2
    assert words in result.err


@pytest.mark.parametrize("visits", [1, 2])
def test_refresh_equals_a_refit(cli, tmp_path, visits):
    cycles, base = np.arange(20), target_at("2027-01-06T00:30")
    before = covariance_of_run(cycles, 1e-3)
    old = tp.Ephemeris(base.ephemeris.epoch - 500, 1.0, *np.sqrt(np.diag(before)), form="first", n_transits=20)
    stale = tp.Target("Stale", 97.6, 29.7, old, 0.05, timing_error_days=2e-3)
    tp.write_targets([stale, target_at("2027-01-06T00:30", period=1, priority=1)], tmp_path / "t.yaml")
    found = cli(
        "schedule t.yaml --site teide --goal refresh --format json", NIGHTS, "--max-visits 2" * (visits == 2)
    ).json["events"]
    mine = [event for event in found if event["target"] == "Stale"]
    assert len(mine) == visits
    later = 501.5 + 365.25
    after = covariance_of_run([*cycles, *(event["cycle"] for event in mine)], [1e-3] * 20 + [2e-3] * visits)
    assert mine[0]["sigma_before_minutes"] == pytest.approx(exact_sigma(before, later) * 1440, rel=1e-3)
    assert mine[0]["sigma_after_minutes"] == pytest.approx(exact_sigma(after, later) * 1440, rel=1e-3)
    if visits == 1:
        assert mine[0]["value"] == pytest.approx(
            mine[0]["chance"] * 4 * (1 - (exact_sigma(after, later) / exact_sigma(before, later)) ** 2), rel=1e-4
        )


def test_the_time_limit_reports_its_gap_and_runs_repeat(cli, tmp_path):
    tp.write_targets(random_targets(np.random.default_rng(0)), tmp_path / "t.yaml")
    command = (
        "schedule t.yaml --site teide --site caha --start 2027-01-05 --nights 8 --require partial "
        "--max-visits 3 --max-hours 15 --format json"
    )
    best, hurried = cli(command), cli(command, "--time-limit 0")
    assert cli(command).out == best.out
    assert (
        hurried.json["total_value"]
        <= best.json["total_value"]
        <= hurried.json["total_value"] * (1 + hurried.json["optimality_gap"]) + 1e-3
    )
    assert hurried.json["optimality_gap"] > 0
    assert "gap" in hurried.err


@pytest.mark.parametrize("own_error", [None, 2.0])
def test_no_timing_removes_a_transits_own_scatter(own_error):
    """The ephemeris is known to 4 min, each transit strays by 3, and with no telescope a timing is good to 1."""
    target = target_at("2027-01-06T00:30", error=4 / 1440, period_error=0, ttv_days=3 / 1440)
    target = replace(target, timing_error_days=own_error and own_error / 1440)
    [event] = tp.find_events(target, "teide", start="2027-01-05", nights=1).schedule(goal="refresh").to_table()
    left = 1 / (1 / 4**2 + 1 / (3**2 + (own_error or 1) ** 2))
    assert event["sigma_before_minutes"].value == pytest.approx(5)
    assert event["sigma_after_minutes"].value == pytest.approx(np.sqrt(left + 3**2))
    assert event["value"] == pytest.approx(4 * event["chance"] * (4**2 - left) / 5**2, rel=1e-6)


def test_a_refresh_by_a_secondary_counts_cycles_from_the_epoch():
    ephemeris = tp.Ephemeris(
        target_at("2027-01-06T00:30").ephemeris.epoch - 350, 100, 1e-3, 1e-3, cycle=40, form="central"
    )
    target = tp.Target("Slow b", 97.6, 29.7, ephemeris, 0.05, eccentricity=0.0)
    plan = tp.find_events(target, "teide", start="2027-01-05", nights=1, events="secondary")
    [event] = plan.schedule(goal="refresh").to_table()
    after = np.linalg.inv(np.eye(2) / 1e-6 + np.outer([1, 3.5], [1, 3.5]) * 1440**2)
    assert event["sigma_after_minutes"].value == pytest.approx(exact_sigma(after, 3.5 + 3.657) * 1440, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "rules", "reason"),
    [
        ({"hours": "03:00-06:00", "require": "none"}, {}, "none of the event is observable"),
        ({}, {"available": "2027-01-07"}, "it is outside the time that is granted or still free"),
        ({}, {"max_hours": "1.5h"}, "it does not fit in the budget of 1.5 hours"),
        ({"nights": 2}, {"max_visits": 1}, "the target has reached its limit of 1 visit"),
        ({"site": ["teide", "orm"], "min_altitude": 0}, {"available": None}, "the same event is observed at "),
    ],
)
def test_the_words_of_each_reason(write, options, rules, reason):
    if rules.get("available"):
        rules = {"available": write("nights.txt", rules["available"])}
    asked = {"site": "teide", "start": "2027-01-05", "nights": 1} | options
    [skipped] = tp.find_events(target_at("2027-01-06T00:30", period=1), **asked).schedule(**rules).skipped
    assert skipped.reason.startswith(reason)
