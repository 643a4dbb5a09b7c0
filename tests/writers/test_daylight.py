"""However early, late or on whatever day a plan is started, nothing slews while the Sun is up."""

import math
import re
from datetime import date, datetime, time, timedelta
from itertools import product
from xml.etree import ElementTree

import pytest
from helpers import target_at
from nina_player import Player

import transitplan as tp

MINUTE = timedelta(minutes=1)
HORIZON_DEG = -0.833


def days_since_j2000(utc):
    return (utc - datetime(2000, 1, 1, 12)) / timedelta(days=1)


def sidereal_deg(utc):
    return (280.46062 + 360.98564737 * days_since_j2000(utc)) % 360


def sun_altitude(utc, latitude):
    """At longitude 0, by the low-precision formulas of the Astronomical Almanac, which are good to 0.01°."""
    days = days_since_j2000(utc)
    anomaly = math.radians(357.528 + 0.9856003 * days)
    longitude = math.radians(280.460 + 0.9856474 * days + 1.915 * math.sin(anomaly) + 0.020 * math.sin(2 * anomaly))
    obliquity = math.radians(23.436)
    ra = math.atan2(math.cos(obliquity) * math.sin(longitude), math.cos(longitude))
    dec = math.asin(math.sin(obliquity) * math.sin(longitude))
    hour_angle = math.radians(sidereal_deg(utc)) - ra
    phi = math.radians(latitude)
    sine = math.sin(phi) * math.sin(dec) + math.cos(phi) * math.cos(dec) * math.cos(hour_angle)
    return math.degrees(math.asin(sine))


def highest_sun(start, end, latitude):
    steps = math.ceil((end - start) / (5 * MINUTE))
    return max(sun_altitude(min(start + 5 * i * MINUTE, end), latitude) for i in range(steps + 1))


def sunrise(day, latitude):
    times = (datetime.combine(day, time()) + i * MINUTE for i in range(720))
    return next(one for one in times if sun_altitude(one, latitude) > HORIZON_DEG).time()


def schedule_of(latitude, day, twilight, hour):
    """Plan stars that transit overhead every three hours, round the clock."""
    mids = [datetime.combine(day, time(12)) + timedelta(hours=hour + 3 * i) for i in range(8)]
    stars = [
        target_at(mid.isoformat(), ra=sidereal_deg(mid), dec=latitude, hours=1, name=f"Star {i}")
        for i, mid in enumerate(mids)
    ]
    options = {"twilight": twilight, "min_moon_separation": 0, "exposure": "10min", "require": "partial"}
    plan = tp.find_events(stars, tp.Site("Here", latitude, 0), start=day, nights=1, **options)
    return plan.schedule(overhead="45min")


# Each limit on the Sun meets long and short nights, and slow and quick twilights.
NIGHTS = [
    (60, date(2027, 6, 21), 90, 0.0),
    (-60, date(2027, 6, 21), 90, 2.6),
    (0, date(2027, 3, 20), 90, 0.4),
    (60, date(2027, 12, 21), 0, 0.3),
    (-35, date(2027, 1, 1), 0, 1.5),
    (10, date(2027, 9, 23), 0, 2.9),
    (-60, date(2027, 12, 31), -3, 1.1),
    (25, date(2027, 4, 15), -3, 0.9),
    (52, date(2027, 7, 10), "civil", 0.6),
    (-5, date(2027, 11, 3), "civil", 0.8),
    (-45, date(2027, 8, 8), "nautical", 0.7),
    (40, date(2027, 2, 11), "astronomical", 1.9),
]


@pytest.fixture(scope="module", params=NIGHTS, ids=lambda night: f"{night[0]}-{night[2]}")
def night(request):
    """Return a latitude, and a night's schedule there."""
    return request.param[0], schedule_of(*request.param)


def test_nina_keeps_still_by_day(tmp_path, night):
    latitude, schedule = night
    schedule.write(tmp_path, "nina")
    files = list(tmp_path.glob("*.json"))
    assert files

    starts = [datetime(2027, 1, 9, 10), datetime(2027, 3, 25, 4), datetime(2027, 6, 18, 16), datetime(2027, 10, 2, 22)]
    for file, start in product(files, starts):
        rollover = sunrise(start.date(), latitude)
        run = Player(file.read_bytes(), start, sun=lambda utc: sun_altitude(utc, latitude), sunrise=rollover)
        moves = [when for when, step, *_ in run.log if step in ("Center", "TakeExposure")]
        assert [when for when in moves if sun_altitude(when, latitude) > HORIZON_DEG] == []


def test_each_job_of_ekos_has_dates_in_the_dark_or_its_twilight_limit(tmp_path, night):
    latitude, schedule = night
    schedule.write(tmp_path, "ekos")
    for job in ElementTree.parse(tmp_path / "transits.esl").findall("Job"):
        start, end = (job.find(f"{tag}Condition/Condition").get("value") for tag in ("Startup", "Completion"))
        if start:
            assert highest_sun(datetime.fromisoformat(start), datetime.fromisoformat(end), latitude) < HORIZON_DEG
        else:
            assert "EnforceTwilight" in [one.text for one in job.findall("Constraints/Constraint")]


def acp_times(file):
    found = re.findall(r"\d{4}/\d\d/\d\d \S+", file.read_text(encoding="cp1252"))
    return [datetime.strptime(text, "%Y/%m/%d %H:%M:%S") for text in found]


def test_each_plan_of_acp_has_dates_in_the_dark(tmp_path, night):
    latitude, schedule = night
    schedule.write(tmp_path, "acp")
    assert max(highest_sun(*acp_times(file), latitude) for file in tmp_path.rglob("*.txt")) < HORIZON_DEG


def test_the_checklist_says_that_acp_cannot_promise_it(cli):
    said = cli("schedule --site teide --start 2027-01-05 --nights 1 --exposure 60 -o plans --format acp").err
    assert "Daylight: a plan for ACP cannot test the Sun" in said


def test_nina_started_in_the_afternoon_still_observes(tmp_path):
    schedule_of(40, date(2027, 1, 5), "nautical", 0).write(tmp_path, "nina")
    run = Player(
        (tmp_path / "2027-01-05.json").read_bytes(), datetime(2027, 1, 5, 14), sun=lambda utc: sun_altitude(utc, 40)
    )
    observed = {target for _, step, target, *_ in run.log if step == "TakeExposure"}
    assert observed == {"Star 2", "Star 3", "Star 4", "Star 5", "Star 6"}


def test_blocks_that_the_users_limits_allow_by_day_are_cut_and_named(tmp_path, recwarn):
    schedule_of(0, date(2027, 3, 20), 90, 0).write(tmp_path, "acp")
    said = " ".join(str(one.message) for one in recwarn)
    assert "Star 0 from 20 Mar 11:00 UTC is left out" in said
    assert "Star 2 from 20 Mar 17:00 UTC is cut short" in said
    slew, _ = acp_times(tmp_path / "2027-03-20/01_Star_2.txt")
    assert sun_altitude(slew, 0) == pytest.approx(-1, abs=0.03)


def test_the_checklist_gives_the_baseline_that_is_left_after_sunset(cli, write):
    """The Sun sinks to −1° at 18:12 UTC, 8 min before ingress. The limits alone would allow the whole 30 min."""
    assert sun_altitude(datetime(2027, 3, 20, 18, 12), 0) == pytest.approx(-1, abs=0.15)
    ephemeris = "{epoch: 2461485.284722 +/- 1e-7, period: 10 +/- 1e-8, time_system: JD_UTC, form: central}"
    star = f"{{name: Dusk b, ra: 100, dec: 0, duration: 60 min, ephemeris: {ephemeris}}}"
    asked = "--site 0,0 --start 2027-03-20 --nights 1 --twilight 10 --baseline 30min --exposure 30s --format nina -o p"
    said = cli("schedule", write("dusk.yaml", f"targets: [{star}]"), asked)
    assert re.search(r"has only 8\.\d min of baseline before ingress", " ".join((said.out + said.err).split()))


def test_ekos_joins_a_block_in_twilight_with_a_start_time(tmp_path, set_clock):
    set_clock("2027-01-06T06:10Z")
    star = target_at("2027-01-06T06:10", ra=180, hours=1)
    tp.find_events(star, "teide", start="tonight", nights=1, require="partial", exposure=9).write(tmp_path, "ekos")
    first = ElementTree.parse(tmp_path / "transits.esl").find("Job/StartupCondition/Condition")
    assert first.get("value") == "2027-01-06T06:15:00"
