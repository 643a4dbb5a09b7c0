"""Plans for the nights on which the clocks go forward or back. In Madrid both happen at 01:00 UTC."""

import math
from datetime import datetime, timedelta
from xml.etree import ElementTree
from zoneinfo import ZoneInfo

import pytest
from astropy.coordinates import EarthLocation
from helpers import CASES, target_at
from nina_player import TAKES_S, Player, load
from sample_night import seen

import transitplan as tp

MADRID = ZoneInfo("Europe/Madrid")
SPRING, AUTUMN = datetime(2027, 3, 28, 1), datetime(2027, 10, 31, 1)
MINUTE = timedelta(minutes=1)
PROGRAMS = ["nina", "ekos", "acp"]


def plan_of(*starts, ra=0, dec=85, **options):
    """Plan blocks of 20 min that start at some times in UTC."""
    stars = [
        target_at((start + 10 * MINUTE).isoformat(), ra, dec, hours=1 / 3, error=1e-8, name=f"Star {i}")
        for i, start in enumerate(starts)
    ]
    night = (starts[0] - timedelta(hours=12)).date()
    return tp.find_events(stars, "40.4,-3.7", start=night, nights=1, baseline=0, exposure=10, **options)


def messages(recwarn):
    return [str(one.message) for one in recwarn]


def test_nina_starts_the_spring_case_at_half_past_three(cli, tmp_path):
    asked = "--site 40.4,-3.7 --start 2027-03-27 --nights 1 --exposure 45s --filter R --format nina -o plans"
    cli("schedule", CASES / "nights/spring.yaml", asked)
    run = Player((tmp_path / "plans/2027-03-27.json").read_bytes(), datetime(2027, 3, 27, 19), MADRID)
    assert run.times("TakeExposure", "Spring b")[0] == datetime(2027, 3, 28, 1, 30)


@pytest.mark.parametrize(
    ("change", "minutes"),
    [
        (SPRING, [-90, 10, 120]),
        (SPRING, [-10, 30]),
        (SPRING, [2]),
        (AUTUMN, [-120, 90]),
        (AUTUMN, [-40, 50, 120]),
        (AUTUMN, [10, 36]),
        (AUTUMN, [2]),
        (AUTUMN, [-10, 40]),
    ],
)
def test_nina_keeps_to_utc_through_the_night(change, minutes, tmp_path):
    starts = [change + one * MINUTE for one in minutes]
    plan_of(*starts).write(tmp_path, "nina")
    [file] = tmp_path.glob("*.json")
    run = Player(file.read_bytes(), change - timedelta(hours=6), MADRID)
    for i, start in enumerate(starts):
        exposures = run.times("TakeExposure", f"Star {i}")
        assert start - 5 * MINUTE < exposures[0] < start + MINUTE / 4
        assert abs(exposures[-1] - (start + 20 * MINUTE)) < MINUTE / 2


@pytest.mark.parametrize("seconds", [-1, 0, 10, 25])
def test_a_block_that_ends_as_the_repeated_hour_does_keeps_that_hour(seconds, tmp_path):
    end = AUTUMN + timedelta(hours=1, seconds=seconds)
    star = target_at((end - 60 * MINUTE).isoformat(), ra=0, dec=85, hours=2, error=1e-8, name="Star 0")
    tp.find_events(star, "40.4,-3.7", start="2027-10-30", nights=1, baseline=0, exposure=70).write(tmp_path, "nina")
    run = Player((tmp_path / "2027-10-30.json").read_bytes(), datetime(2027, 10, 30, 20), MADRID)
    assert end - 3 * MINUTE <= run.times("TakeExposure", "Star 0")[-1] < end


def test_slow_centring_across_the_change_does_not_wait_an_hour(tmp_path, monkeypatch):
    monkeypatch.setitem(TAKES_S, "Center", 240)
    star = target_at("2027-10-31T02:02", ra=0, dec=85, error=1e-8, name="Star 0")
    tp.find_events(star, "40.4,-3.7", start="2027-10-30", nights=1, baseline=0, exposure=10).write(tmp_path, "nina")
    run = Player((tmp_path / "2027-10-30.json").read_bytes(), datetime(2027, 10, 30, 20), MADRID)
    assert run.times("TakeExposure", "Star 0")[0] == AUTUMN + MINUTE


def test_nina_started_after_the_change_is_on_time(tmp_path):
    plan_of(SPRING + 90 * MINUTE).write(tmp_path, "nina")
    run = Player((tmp_path / "2027-03-27.json").read_bytes(), datetime(2027, 3, 28, 3, 10), MADRID)
    assert run.times("TakeExposure", "Star 0")[0] == SPRING + 90 * MINUTE


def test_the_altitude_limit_of_ekos_allows_for_the_old_offset(tmp_path):
    """By astropy this star sets from 48.8° to 44.1° in its block, and is at 33.1° an hour after it."""
    plan_of(SPRING + 30 * MINUTE, ra=150, dec=35).write(tmp_path, "ekos")
    limit = ElementTree.parse(tmp_path / "transits.esl").find("Job/Constraints/Constraint")
    assert limit.get("value") == "29"


def test_in_autumn_the_limit_of_a_rising_star_is_that_of_an_hour_before_its_slew(tmp_path, set_clock):
    set_clock("2027-10-30T15:00Z")
    start = AUTUMN + 120 * MINUTE
    plan_of(start, ra=130, dec=35).write(tmp_path, "ekos")
    limit = ElementTree.parse(tmp_path / "transits.esl").find("Job/Constraints/Constraint")
    lowest = seen((130, 35), start - 65 * MINUTE, EarthLocation.from_geodetic(-3.7, 40.4)).alt.deg
    assert int(limit.get("value")) == math.floor(lowest - 4)


def test_a_block_is_parted_for_only_15_seconds_as_the_clocks_go_back(tmp_path):
    plan_of(AUTUMN - 10 * MINUTE).write(tmp_path, "nina")
    steps = load((tmp_path / "2027-10-30.json").read_bytes())["Items"][1]["Items"]
    first, _ = (step for step in steps if "Target" in step)
    [end] = first["Items"][-1]["Conditions"]
    waits = [(step["Hours"], step["Minutes"], step["Seconds"]) for step in steps if "Hours" in step]
    assert (end["Hours"], end["Minutes"], end["Seconds"]) == (2, 59, 50)
    assert waits == [(2, 45, 0), (3, 0, 5), (2, 0, 5)]  # one moment by the old clock, and by the new


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize(
    ("written", "start", "words"),
    [
        ("2027-03-27T15:00Z", SPRING + 30 * MINUTE, "go forward at 02:00 on Sun 28 Mar 2027"),
        ("2027-03-20T15:00Z", datetime(2027, 4, 2, 22), "go forward at 02:00 on Sun 28 Mar 2027"),
        ("2027-10-30T15:00Z", AUTUMN + 120 * MINUTE, "go back at 03:00 on Sun 31 Oct 2027"),
    ],
)
def test_a_change_before_a_blocks_end_is_reported(program, written, start, words, tmp_path, set_clock, recwarn):
    set_clock(written)
    plan_of(start).write(tmp_path, program)
    [said] = messages(recwarn)
    assert f"the clocks in Europe/Madrid {words}, before the block of Star 0 ends" in said


@pytest.mark.parametrize("program", PROGRAMS)
def test_no_warning_where_no_offset_changes(program, tmp_path, set_clock, recwarn):
    set_clock("2027-03-27T15:00Z")
    plan_of(SPRING - 60 * MINUTE).write(tmp_path, program)
    plan_of(SPRING + 30 * MINUTE, timezone="UTC").write(tmp_path, program)
    assert messages(recwarn) == []


@pytest.mark.parametrize("program", ["nina", "ekos"])
def test_a_time_that_comes_twice_is_named(program, tmp_path, recwarn):
    plan_of(AUTUMN - 10 * MINUTE).write(tmp_path, program)
    said = " ".join(messages(recwarn))
    assert "starts at 02:50 on 2027-10-31, which is ambiguous as the clocks go back: the first is meant" in said
    assert "ends at 02:10 on 2027-10-31, which is ambiguous as the clocks go back: the second is meant" in said


def test_a_change_before_both_the_writing_and_the_first_night_is_not_reported(tmp_path, set_clock, recwarn):
    set_clock("2027-04-20T15:00Z")
    star = target_at("2027-03-31T01:00", ra=190, dec=40)
    tp.find_events(star, "40.4,-3.7", start="2027-03-26", nights=6, exposure=10).write(tmp_path, "ekos")
    assert messages(recwarn) == []


def test_a_change_during_a_night_that_is_planned_afterwards_is_reported(tmp_path, set_clock, recwarn):
    set_clock("2027-04-20T15:00Z")
    plan_of(SPRING + 30 * MINUTE).write(tmp_path, "acp")
    [said] = messages(recwarn)
    assert "go forward at 02:00 on Sun 28 Mar 2027" in said
