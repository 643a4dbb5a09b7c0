"""`check`."""

import csv
import io
from dataclasses import replace
from datetime import date, timedelta

import numpy as np
import pytest
from helpers import EPOCH, EXAMPLE, PERIOD

import transitplan as tp


def test_check(cli, write):
    def entry(name, **changes):
        text = EXAMPLE[9:].replace("Example b", name)
        for old, new in zip(("7e-5", "5.5e-8"), changes.values(), strict=False):
            text = text.replace(old, new)
        return text

    write("good.yaml", EXAMPLE)
    write(
        "t.yaml",
        EXAMPLE
        + entry("Soon", e="1e-4", p="1.5e-6")
        + entry("Odd", e="1e-6")
        + entry("Blank", e="")
        + entry("Stale", e="1e-3", p="1e-5"),
    )
    result = cli("check t.yaml --date 2027-01-01T12:00 --format json")
    report = {health["target"]: health for health in result.json["targets"]}
    assert result.status == 1
    assert cli("check good.yaml").status == 0
    assert cli("check good.yaml --max-sigma 5s").status == 1
    assert list(report) == ["Stale", "Odd", "Blank", "Soon", "Example b"]
    assert [health["problems"] for health in report.values()] == [
        ["stale"],
        ["inconsistent_errors"],
        ["no_errors"],
        [],
        [],
    ]
    soon, cycle, centre = report["Soon"], (2461407 - EPOCH) / PERIOD, (1e-4**2 - (59.5 * 1.5e-6) ** 2) ** 0.5
    assert soon["sigma_minutes"] == pytest.approx(np.hypot(centre, (cycle - 59.5) * 1.5e-6) * 1440)
    assert soon["naive_sigma_minutes"] == pytest.approx(np.hypot(1e-4, cycle * 1.5e-6) * 1440)
    assert soon["implied_timing_error_minutes"] == pytest.approx(centre * 120**0.5 * 1440)
    on_the_day = cli("check t.yaml --target soon --format csv --date", soon["max_sigma_date"]).out
    assert float(next(csv.DictReader(io.StringIO(on_the_day)))["sigma_minutes"]) == pytest.approx(10, abs=0.002)


# Its 100 transits, each timed to 2 min, are centred 1,000 days before 2027.
NOW, MINUTE = "2027-01-01T12:00", 1 / 1440
CENTRAL = tp.Ephemeris(2461407.0 - 1000, 2.0, 0.2 * MINUTE, 0.01 * MINUTE, cycle=50, form="central", n_transits=101)
TARGET = tp.Target("Known b", 10, 20, CENTRAL, 0.1)
IN_A_YEAR = 500 + 365.25 / 2  # cycles from the centre


def health_of(target=TARGET, date=NOW, **options):
    [health] = tp.check_targets(target, date=date, **options)
    return health


def test_every_figure_of_check(cli, tmp_path):
    tp.write_targets([TARGET], tmp_path / "t.yaml")
    asked = f"check t.yaml --date {NOW} --format"
    [found], [row] = cli(asked, "json").json["targets"], csv.DictReader(io.StringIO(cli(asked, "csv").out))
    first = np.hypot(0.2, 0.5)
    expected = {
        "sigma_minutes": np.hypot(0.2, 5),
        "sigma_in_year_minutes": np.hypot(0.2, 0.01 * IN_A_YEAR),
        "naive_sigma_minutes": np.hypot(first, 5.5),
        "naive_sigma_in_year_minutes": np.hypot(first, 0.01 * (IN_A_YEAR + 50)),
        "implied_timing_error_minutes": 0.2 * 101**0.5,
    }
    for name, minutes in expected.items():
        assert found[name] == pytest.approx(minutes, rel=1e-5), name
        assert float(row[name]) == found[name], name
    assert found["max_sigma_date"] == row["max_sigma_date"] == str(date(2027, 1, 1) + timedelta(1000))
    assert found["form"] == row["form"] == "central"
    assert cli(asked, "table").out.splitlines()[:2] == [
        "Target           Form     σ now  naive σ +1 y  naive Passes     Timing Problem",
        "Known b          central   5.0m   5.5m   6.8m   7.3m 2029-09-27   2.0m",
    ]
    assert cli(asked, "table").out.endswith("1 target, no problems.\n")


def test_the_table_of_problems(cli, tmp_path):
    targets = [
        replace(TARGET, name="A name of 17 long", ephemeris=replace(CENTRAL, period_error=0.0)),
        replace(TARGET, name="Blank b", ephemeris=tp.Ephemeris(2459000.5, 2.0)),
        replace(TARGET, name="Stale b"),
        replace(TARGET, name="Staler b", ttv_days=30 * MINUTE),
    ]
    tp.write_targets(targets, tmp_path / "t.yaml")
    lines = cli(f"check t.yaml --date {NOW} --max-sigma 3min").out.splitlines()
    assert lines[1].split()[:4] == ["Staler", "b", "central", "30m"]
    assert lines[1].split()[-3:] == ["2024-04-06", "2.0m", "stale"]
    assert lines[2].split()[-3:] == ["2025-11-26", "2.0m", "stale"]
    assert lines[3].split() == ["Blank", "b", "unknown", *"??????", "no", "errors"]
    assert lines[4] == "A name of 17 long"
    assert lines[5].split()[-2:] == ["never", "2.0m"]
    assert lines[7].startswith("Passes: when σ passes 3.0 min")
    assert lines[-1] == "3 of 4 targets with a problem."


def test_the_soonest_to_go_stale_comes_first():
    later = replace(TARGET, name="Later b", ephemeris=replace(CENTRAL, period_error=0.005 * MINUTE))
    assert [one.target for one in tp.check_targets([later, TARGET], date=NOW)] == ["Known b", "Later b"]


def test_when_a_changing_period_goes_stale():
    """σ is half of dP/dE's error times the square of the cycles, which is 10 min after 1,000."""
    curved = replace(CENTRAL, epoch_error=0.0, period_error=0.0, period_change=1e-9, period_change_error=2e-5 * MINUTE)
    assert abs(health_of(replace(TARGET, ephemeris=curved)).max_sigma_date - date(2029, 9, 27)) <= timedelta(1)


def test_the_naive_sigma_takes_a_catalogues_errors_as_quoted():
    catalogued = replace(CENTRAL, form="unknown", calibration="multi")
    health = health_of(replace(TARGET, ephemeris=catalogued))
    assert health.naive_sigma_minutes == pytest.approx(np.hypot(0.2, 5))
    assert health.sigma_minutes > 10
    assert health.form == "unknown"
    assert health.implied_timing_error_minutes is None


def test_aliases_are_listed_with_the_likeliest_first():
    """MonoTools' prior goes as the period to the power of −8/3."""
    health = health_of(replace(TARGET, ephemeris=replace(CENTRAL, period=30.0, min_period=10.0)))
    weights = np.array([3, 2, 1]) ** (8 / 3)
    assert health.periods_days == (10, 15, 30)
    assert health.period_probabilities == pytest.approx(weights / weights.sum(), abs=1e-6)


def with_ephemeris(**changes):
    return replace(TARGET, ephemeris=replace(CENTRAL, **changes))


def test_of_stale_targets_the_worst_comes_first_though_it_went_stale_later():
    old, quick = with_ephemeris(epoch_error=11 * MINUTE), with_ephemeris(period_error=0.04 * MINUTE)
    found = tp.check_targets([replace(old, name="Old b"), replace(quick, name="Quick b")], date=NOW)
    assert [one.target for one in found] == ["Quick b", "Old b"]


@pytest.mark.parametrize(("years", "year"), [(7000, 9024), (8000, None)])
def test_a_date_after_the_year_9999_is_never(years, year):
    target = with_ephemeris(epoch_error=0.0, period_error=10 * MINUTE / (years * 365.25 / 2))
    passes = health_of(target).max_sigma_date
    assert (passes and passes.year) == year


@pytest.mark.parametrize(("minutes", "days"), [(10, 1000), (3, -401), (150, 29000)])
def test_when_a_target_with_variations_goes_stale_or_went(minutes, days):
    """With no timings its σ is the line's, 0.01 min for each cycle of 2 d. The date may be 1% further off."""
    health = health_of(with_ephemeris(model="ttv"), max_sigma=f"{minutes}min")
    assert 1 <= (health.max_sigma_date - date(2027, 1, 1)).days / days < 1.011
    assert health.flags == ("ttv",)


def test_a_target_with_variations_is_followed_for_a_century():
    assert health_of(with_ephemeris(model="ttv"), max_sigma="200min").max_sigma_date is None


def test_a_target_with_variations_that_never_was_good_enough_is_stale_since_its_epoch():
    assert health_of(with_ephemeris(model="ttv"), max_sigma="5s").max_sigma_date == date(2024, 4, 6)


@pytest.mark.parametrize("period", [0.1, 20.0])
def test_a_changing_period_goes_stale_sooner_if_its_errors_add_up(period):
    """After 30 years the period and its change each give 10 / √3 min, and their correlation is a half."""
    cycles, part = 30 * 365.25 / period, 10 * MINUTE / 3**0.5
    errors = {"period_error": part / cycles, "period_change_error": 2 * part / cycles**2}
    target = with_ephemeris(period=period, epoch_error=0.0, period_change_covariance=part**2 / cycles**3, **errors)
    assert abs(health_of(target).max_sigma_date - date(2054, 4, 6)) <= timedelta(3)


def test_a_changing_period_that_never_was_good_enough_is_stale_since_its_centre():
    target = with_ephemeris(epoch_error=11 * MINUTE, period_change_error=1e-12)
    assert health_of(target).max_sigma_date == date(2024, 4, 6)
