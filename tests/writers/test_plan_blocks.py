"""The blocks that every telescope's plan is made of, and what is said about them."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import PurePath

import pytest
from helpers import target_at
from sample_night import DEC, MID, MINUTE, RA, SAMPLE, crossing, plan_of

from transitplan.writers.telescopes.blocks import Account, site_plans
from transitplan.writers.telescopes.checklist import checklist

BY_DAY_TOO = {"twilight": 90, "min_altitude": 10, "min_moon_separation": 0}


def planned(targets=SAMPLE, **options):
    schedule = plan_of(targets, **{"exposure": "45s"} | options).schedule()
    [plan] = site_plans(schedule._listing, PurePath(), True, Account())
    return plan


def sun_passes_its_limit(edge):
    near = {"dusk": datetime(2027, 1, 18, 18, 30, tzinfo=UTC), "dawn": datetime(2027, 1, 19, 8, tzinfo=UTC)}
    return crossing("sun", "alt", -1, near[edge])


def test_a_summary_gives_the_nearest_minute():
    [block] = planned(target_at(MID + timedelta(seconds=50), RA, DEC, error=4 * MINUTE)).blocks
    assert block.summary == "transit at 2027-01-19 00:41 UTC, sigma 4.0 min"


def test_one_more_exposure_is_asked_for_than_fills_the_time_from_the_slew():
    [block] = planned().blocks
    assert block.most_exposures(100) == 141  # 233 min hold 139.8


def test_the_block_of_an_instant_ends_after_it_starts():
    [block] = planned(replace(SAMPLE, duration_days=None), baseline=0, sigma=0).blocks
    assert block.end - block.start == timedelta(seconds=1)


@pytest.mark.parametrize(
    ("edge", "mid_minutes", "before", "after"),
    [
        ("dusk", 70, 10, 30),
        ("dusk", 40, 0, 30),
        ("dusk", -70, 0, 20),
        ("dawn", -70, 30, 10),
        ("dawn", -40, 30, 0),
        ("dawn", 70, 20, 0),
    ],
)
def test_the_baselines_that_the_sun_leaves(edge, mid_minutes, before, after):
    """The transit lasts for 2 h, and 30 min are wanted on each side."""
    star = target_at(sun_passes_its_limit(edge) + timedelta(minutes=mid_minutes), dec=85, error=1e-8)
    [block] = planned(star, **BY_DAY_TOO).blocks
    assert block.event.baseline_before_days / MINUTE == pytest.approx(before, abs=0.1)
    assert block.event.baseline_after_days / MINUTE == pytest.approx(after, abs=0.1)


@pytest.mark.parametrize(
    ("edge", "transit_hours", "asked", "left"),
    [("dusk", -1, "0.97-0.05", (1 / 96, 0.05)), ("dawn", 1, "0.95-0.03", (0.95, 95 / 96))],
)
def test_the_phases_that_the_sun_leaves_may_lie_on_one_side_of_the_transit(edge, transit_hours, asked, left):
    star = target_at(sun_passes_its_limit(edge) + timedelta(hours=transit_hours), dec=85, period=4, error=1e-8)
    [block] = planned(star, events=asked, **BY_DAY_TOO).blocks
    assert (block.event.phase_start, block.event.phase_end) == pytest.approx(left, abs=1e-4)


def test_a_block_that_the_sun_cuts_short_is_named_by_the_local_clock(recwarn):
    planned(target_at("2027-01-18T19:10", dec=85, error=1e-8), **BY_DAY_TOO)
    assert "Test b from 18 Jan 18:40 CET is cut short" in " ".join(str(one.message) for one in recwarn)


def test_a_good_exposure_gets_no_warning(recwarn):
    planned(aperture="28cm", exposure=None)
    assert [str(one.message) for one in recwarn] == []


def test_a_star_that_the_exposure_saturates_is_named(recwarn):
    planned(replace(SAMPLE, magnitude=6), aperture="28cm")
    [warning] = [one.message for one in recwarn if "the exposure saturates Sample b:" in str(one.message)]
    assert list(warning.details) == ["Sample b"]


@pytest.mark.parametrize(("size", "n_details"), [(3, 0), (4, 4)])
def test_more_than_three_guessed_exposures_are_listed_in_the_details(recwarn, size, n_details):
    stars = [target_at(MID + timedelta(minutes=30 * i), RA, DEC, hours=0.2, name=f"S{i}") for i in range(size)]
    planned(stars, baseline=0, exposure="50s at 11 mag")
    [warning] = [one.message for one in recwarn if "check the exposure" in str(one.message)]
    assert len(warning.details) == n_details


def checks(plan, program="acp"):
    return dict(line.partition(": ")[::2] for line in checklist([plan], program, False, {}))


@pytest.mark.parametrize(("scale", "frame", "is_named"), [(0.9, None, False), (1.2, None, True), (1.2, "20x20", False)])
def test_a_centre_over_half_an_arcminute_away_is_named_unless_a_frame_checks_it(scale, frame, is_named):
    """At a scale of 1 it is 0.3′ east and 0.4′ south."""
    star = replace(SAMPLE, centre_ra_deg=RA + scale * 0.3 / 60, centre_dec_deg=DEC - scale * 0.4 / 60)
    said = checks(planned(star, frame=frame and f"{frame} arcmin")).get("Centre", "")
    assert said.partition(" from the star")[0] == ("the stored centre of Sample b is 0.6′" if is_named else "")


def test_a_short_baseline_is_dated_by_its_own_night():
    """The hours begin 10 min before the second star's ingress."""
    stars = [target_at(MID + timedelta(hours=n), RA, DEC, error=1e-8, name=f"S{n}") for n in (1, 24)]
    said = checks(planned(stars, nights=2, hours="23:30-07:00"))["Baseline"]
    assert said.startswith("S24, on the night of Tue 19 Jan 2027, has only 10 min of baseline before")


def test_two_nights_are_counted():
    twice = replace(SAMPLE, ephemeris=replace(SAMPLE.ephemeris, period=1.0))
    assert checks(planned(twice, nights=2))["Night"].startswith("2 nights, the first on Mon 18 Jan 2027. ")


@pytest.mark.parametrize(
    ("mid", "start", "offset"),
    [
        ("28T03:30", "27", "CET (UTC+1)"),
        ("28T03:30", "28T01:30Z", "CEST (UTC+2)"),
        ("29T03:30", "27", "CEST (UTC+2)"),
    ],
)
def test_the_clock_to_check_is_that_of_the_time_of_setting_up(mid, start, offset):
    """The clocks go forward at 01:00 UTC on 28 March."""
    plan = planned(target_at(f"2027-03-{mid}", 220, 40), start=f"2027-03-{start}", nights=2)
    assert checks(plan, "ekos")["Clock"] == f"KStars' location must be in Europe/Madrid, {offset}."


def test_ekos_must_be_started_for_the_first_of_all_blocks():
    """The first slew is at 22:25 UTC. There are two blocks on that night, and one on the next."""
    stars = [
        target_at(MID + timedelta(minutes=n), RA, DEC, hours=0.5, error=1e-8, name=f"S{n}") for n in (-85, 40, 1440)
    ]
    plan = planned(stars, nights=2)
    assert len(plan.blocks) == 3
    assert "Start the scheduler before 23:25. " in checks(plan, "ekos")["Night"]


@pytest.mark.parametrize(("now", "words"), [("18T15:00", "before 23:41"), ("18T23:00", "now")])
def test_ekos_must_be_started_before_the_first_slew(set_clock, now, words):
    set_clock(f"2027-01-{now}Z")
    assert f"Start the scheduler {words}. " in checks(planned(start="tonight"), "ekos")["Night"]
