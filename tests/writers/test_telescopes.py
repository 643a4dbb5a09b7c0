"""Plans for telescopes, read back as each program would, with nothing of the writers'."""

import json
import re
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise
from pathlib import Path
from xml.dom import minidom
from xml.etree import ElementTree
from zoneinfo import ZoneInfo

import pytest
from helpers import CASES, target_at

import transitplan as tp

ODD = "A; <b> & ç"
TARGETS = [
    target_at("2027-01-06T00:00", ra=15 * (6 + 59 / 60 + 59.9999 / 3600), dec=-0.5, name=ODD, magnitude=11, band="R"),
    target_at("2027-01-07T04:00", ra=150, dec=29 + 59 / 60 + 59.999 / 3600, name="NUL", magnitude=12, band="R"),
    target_at("2027-01-06T21:30", ra=40, dec=-10.25, name="Third b", magnitude=10, band="R"),
]
EXPOSURES = {ODD: 60, "NUL": 151, "Third b": 24}


def plan_of(targets=TARGETS, site="teide", **options):
    options = {"start": "2027-01-05", "nights": 2, "exposure": "60 s at 11 mag", "filter": "R"} | options
    return tp.find_events(targets, site, **options).schedule()


def walk(node):
    if isinstance(node, dict):
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from walk(child)


def of_kind(node, kind):
    return [one for one in walk(node) if re.match(rf"[\w.]*\.{kind},", one.get("$type", ""))]


def check_references(node, seen, holder=None):
    """Ids count up in the order of the document, and each item's Parent is its container."""
    if "$id" in node:
        seen.append(node["$id"])
        assert node["$id"] == str(len(seen))
    assert node.get("$ref", "1") in seen
    if holder:
        assert node["Parent"] == {"$ref": holder}
    for key, value in node.items():
        if isinstance(value, dict):
            seen += [value["$id"]] if "$values" in value else []
            for child in value.get("$values", [value]):
                check_references(child, seen, node["$id"] if key in ("Items", "Conditions", "Triggers") else None)


def read_nina(folder, zone):
    for file in sorted(folder.glob("*.json")):
        root, noon = json.loads(file.read_bytes()), datetime.combine(date.fromisoformat(file.stem), time(12), UTC)
        check_references(root, [])
        assert file.stem in root["Name"]
        assert file.stem in of_kind(root, "Annotation")[0]["Text"]
        [clock] = of_kind(root, "TimeProvider")
        items = root["Items"]["$values"][1]["Items"]["$values"]
        for before, target in ((a, b) for a, b in pairwise(items) if "Target" in b):
            ends = [one for one in of_kind(target, "TimeCondition") if clock["$id"] in one["SelectedProvider"].values()]
            times = []
            for t in (before, ends[-1]):
                days = (noon.date() + timedelta(n) for n in (0, 1, 2))
                moments = (datetime.combine(day, time(t["Hours"], t["Minutes"], t["Seconds"]), zone) for day in days)
                times.append(next(moment for moment in moments if moment > noon))
            [c] = {json.dumps(one | {"$id": 0}): one for one in of_kind(target, "InputCoordinates")}.values()
            assert max(c["RASeconds"], c["DecSeconds"], c["RAMinutes"], c["DecMinutes"]) < 60
            ra = 15 * (c["RAHours"] + c["RAMinutes"] / 60 + c["RASeconds"] / 3600)
            dec = (abs(c["DecDegrees"]) + c["DecMinutes"] / 60 + c["DecSeconds"] / 3600) * (-1) ** c["NegativeDec"]
            [shot], [wheel] = of_kind(target, "TakeExposure"), of_kind(target, "FilterInfo")
            assert wheel["_position"] == -1
            assert len(of_kind(target, "MeridianFlipTrigger")) == 1
            yield target["Target"]["TargetName"], *times, ra, dec, shot["ExposureTime"], wheel["_name"]


def read_ekos(folder, zone):
    def text(node, tag):
        return node.getElementsByTagName(tag)[0].firstChild.data

    [file] = folder.glob("*.esl")
    for job in minidom.parse(str(file)).getElementsByTagName("Job"):
        if text(job, "Condition") == "ASAP":
            continue
        assert text(job, "PositionAngle") == "-181"
        times = [datetime.fromisoformat(c.getAttribute("value")) for c in job.getElementsByTagName("Condition")]
        assert Path(text(job, "Sequence")).is_absolute()
        sequence = minidom.parse(text(job, "Sequence"))
        assert "%t" in text(sequence, "PlaceholderFormat")
        assert text(sequence, "RawPrefix")[0] == text(job, "Name")[0]
        place = 15 * float(text(job, "J2000RA")), float(text(job, "J2000DE"))
        capture = float(text(sequence, "Exposure")), text(sequence, "Filter")
        yield text(job, "Name"), *(one.replace(tzinfo=zone) for one in times), *place, *capture


def read_acp(folder, zone):
    def angle(text):
        whole, minutes, seconds = map(float, text.split(":"))
        assert seconds < 60
        return (abs(whole) + minutes / 60 + seconds / 3600) * (-1 if text[0] == "-" else 1)

    for night in sorted(folder.iterdir()):
        file = min(night.iterdir())
        while file:
            lines = [line.partition(";")[0] for line in file.read_bytes().decode("cp1252").split("\r\n")]
            said = dict(line[1:].split(" ", 1) for line in lines if line[:1] == "#")
            [(name, ra, dec)] = [line.split("\t") for line in lines if line and line[0] != "#"]
            start, end = (
                datetime.strptime(f"{t}Z", "%Y/%m/%d %H:%M:%S%z") for t in (said["WAITUNTIL"][3:], said["QUITAT"])
            )
            assert int(said["COUNT"]) * float(said["INTERVAL"]) > (end - start).seconds
            name = {"A b c": ODD}.get(name, name[:3] if re.fullmatch(r"NUL \w+", name) else name)
            yield name, start, end, 15 * angle(ra), angle(dec), float(said["INTERVAL"]), said["FILTER"]
            file = "CHAIN" in said and night / said["CHAIN"]


READERS = {"nina": read_nina, "ekos": read_ekos, "acp": read_acp}


def assert_holds(found, plan):
    for (name, start, end, ra, dec, exposure, wheel), event in zip(found, plan.to_table(), strict=True):
        assert name == event["target"]
        assert exposure == EXPOSURES[name]
        assert wheel == "R"
        assert start.timestamp() == pytest.approx(event["observe_start_utc"].unix - 300, abs=1, rel=0)
        assert end.timestamp() == pytest.approx(event["observe_end_utc"].unix, abs=1, rel=0)
        assert ra == pytest.approx(event["ra_deg"].value, abs=0.2 / 3600)
        assert dec == pytest.approx(event["dec_deg"].value, abs=0.2 / 3600)


def listing(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


@pytest.mark.parametrize("zone", ["Atlantic/Canary", "America/Chicago", "Asia/Kolkata"])
@pytest.mark.parametrize("program", READERS)
def test_a_plan_reads_back(program, zone, tmp_path):
    plan = plan_of(timezone=zone)
    plan.write(tmp_path, program)
    assert len(plan) == 3
    assert_holds(READERS[program](tmp_path, ZoneInfo(zone)), plan)
    assert all(re.fullmatch(r"[\w./-]+", name, re.ASCII) for name in listing(tmp_path))


@pytest.mark.parametrize("program", READERS)
def test_a_block_across_a_change_of_the_clocks_reads_back(program, tmp_path):
    spring = plan_of(target_at("2027-03-28T01:00", ra=190, name=ODD, magnitude=11, band="R"), start="2027-03-27")
    spring.write(tmp_path, program)
    assert_holds(READERS[program](tmp_path, ZoneInfo("Atlantic/Canary")), spring)


@pytest.mark.parametrize("program", READERS)
def test_a_second_run_replaces_only_ours(program, tmp_path):
    folder, fresh = tmp_path / "plans", tmp_path / "fresh"
    plan_of(tp.read_targets()[::5], ["teide", "paranal"], nights=12).write(folder, program)
    assert {path.name for path in folder.iterdir()} == {"teide", "paranal"}
    ours = folder / listing(folder)[-1]
    mine = [ours.with_stem("copy"), folder / "2026-01-01.json"]
    for file, content in zip(mine, [ours.read_bytes(), b"{}"], strict=True):
        file.write_bytes(content)
    for one in (folder, fresh):
        plan_of(nights=1).write(one, program)
    kept = sorted(file.relative_to(folder).as_posix() for file in mine)
    assert listing(folder) == sorted(kept + listing(fresh))
    with pytest.warns(tp.TransitplanWarning, match="there is no block to write"):
        plan_of([]).write(folder, program)
    assert listing(folder) == kept


def test_what_is_refused(cli, write, tmp_path):
    asked = "--site teide --start 2027-01-05 --nights 1 --format"
    assert "--exposure 60s" in cli("schedule", asked, "acp -o plans").err
    assert "-o FOLDER" in cli("schedule", asked, "acp --exposure 60s").err
    assert "transitplan schedule" in cli("windows", asked, "acp -o plans").err
    for program in ("nina", "ekos"):
        assert "t.json" in cli("schedule", asked, program, "-o plans --template", write("t.json", '{"a": [1]}')).err
    assert not (tmp_path / "plans").exists()
    theirs = write("2027-01-05.json", "mine")
    assert "left alone" in cli("schedule", asked, "nina -o . --exposure 60s").err
    assert theirs.read_text(encoding="utf-8") == "mine"
    done = cli("schedule", asked, "nina -o plans --aperture 28cm --mount fork")
    assert done.status == 0
    assert done.out == ""
    assert "MeridianFlip" not in (tmp_path / "plans/2027-01-05.json").read_text(encoding="utf-8")


def test_a_sequence_of_the_users(write, tmp_path):
    own = write("mine.esq", "<SequenceQueue version='2'><Job><Exposure>9</Exposure></Job></SequenceQueue>")
    plan_of(exposure=None).write(tmp_path / "plans", "ekos", template=own)
    assert listing(tmp_path / "plans") == ["transits.esl"]
    assert (tmp_path / "plans/transits.esl").read_text(encoding="utf-8").count(f"<Sequence>{own}<") == 4


def test_our_own_target_serves_as_a_template(write, tmp_path):
    plan_of(replace(TARGETS[2], name="Old"), filter="V").write(tmp_path / "first", "nina")
    with pytest.warns(tp.TransitplanWarning, match="Only the target 'Old' is used"):
        plan_of().write(tmp_path / "second", "nina", template=tmp_path / "first/2027-01-06.json")
    assert_holds(read_nina(tmp_path / "second", UTC), plan_of())


def test_against_files_that_nina_saved(data, tmp_path):
    saved = [one for file in (data / "plans").glob("*.json") for one in walk(json.loads(file.read_bytes()))]
    shapes = {(one["$type"], *one) for one in saved if "$type" in one}
    for template in (None, data / "plans/nina_timed_target.template.json"):
        plan_of().write(tmp_path, "nina", template=template)
        assert_holds(read_nina(tmp_path, UTC), plan_of())
        root = json.loads((tmp_path / "2027-01-06.json").read_bytes())
        # No saved file has the limit on the Sun. Its keys are those of SunAltitudeCondition.cs and WaitLoopData.cs.
        for limit in of_kind(root, "SunAltitudeCondition"):
            limit.clear()
        assert {(one["$type"], *one) for one in walk(root) if "$type" in one} <= shapes
    assert [len(of_kind(root, kind)) for kind in ("RunAutofocus", "NauticalDawnProvider")] == [2, 1]


def ekos_jobs(folder):
    jobs = ElementTree.parse(folder / "transits.esl").findall("Job")
    return [(job.findtext("Name"), job.findtext("StartupCondition/Condition")) for job in jobs]


def test_ekos_has_a_standby_for_the_first_night_and_restarts_after_an_abort(tmp_path):
    plan_of().write(tmp_path, "ekos")
    assert ekos_jobs(tmp_path) == [(ODD, "At"), (ODD, "ASAP"), ("Third b", "At"), ("NUL", "At")]
    root = ElementTree.parse(tmp_path / "transits.esl")
    assert [root.find(tag).get("value") for tag in ("SchedulerAlgorithm", "ErrorHandlingStrategy")] == ["1", "2"]


def test_a_job_with_no_start_time_keeps_to_the_dark(cli, tmp_path):
    asked = "--site 51.4769,-0.0005 --start 2027-01-05 --nights 1 --baseline 0min --exposure 20s --format ekos -o plans"
    cli("schedule", CASES / "nights/day.yaml", asked)
    _, standby = ElementTree.parse(tmp_path / "plans/transits.esl").findall("Job")
    assert standby.findtext("StartupCondition/Condition") == "ASAP"
    assert "EnforceTwilight" in [one.text for one in standby.findall("Constraints/Constraint")]


@pytest.mark.parametrize(("hours", "jobs"), [("18:00-06:00", ["At", "ASAP"]), ("23:00-06:00", ["At"])])
@pytest.mark.parametrize("granted", [False, True])
def test_no_standby_could_start_in_forbidden_time(write, tmp_path, hours, jobs, granted):
    star = target_at("2027-01-06T01:00", ra=80, dec=60)
    plan = tp.find_events(star, "teide", start="2027-01-05", nights=1, exposure=9, hours=None if granted else hours)
    plan.schedule(available=write("n.txt", hours) if granted else None).write(tmp_path, "ekos")
    assert [start for _, start in ekos_jobs(tmp_path)] == jobs


@pytest.mark.parametrize(
    ("until", "again", "jobs"),
    [("21:57", "22:03", ["At"]), ("22:02", "22:08", ["At"]), ("20:00", "20:06", ["At", "ASAP"])],
)
def test_six_minutes_that_are_not_granted_rule_out_a_standby_once_the_plan_has_begun(
    write, tmp_path, until, again, jobs
):
    star = target_at("2027-01-06T01:00", ra=80, dec=60)
    plan = tp.find_events(star, "teide", start="2027-01-05T21:00Z", nights=1, exposure=9)
    plan.schedule(available=write("n.txt", f"18:00-{until}\n{again}-06:00\n")).write(tmp_path, "ekos")
    assert [start for _, start in ekos_jobs(tmp_path)] == jobs


@pytest.mark.parametrize(
    ("limit", "jobs"),
    [
        ("constraints: {max_hour_angle: 3.2}", ["At"]),
        ("constraints: {max_hour_angle: 4}", ["At", "ASAP"]),
        ("horizon: [[15, 0], [20, 70], [90, 70], [95, 0]]", ["At"]),
        ("horizon: [[115, 0], [120, 70], [190, 70], [195, 0]]", ["At", "ASAP"]),
        ("constraints: {min_altitude: 45}", ["At", "ASAP"]),
    ],
)
def test_no_standby_could_start_beyond_the_mounts_reach_or_behind_the_skyline(write, tmp_path, limit, jobs):
    """The block ends 3.1 h past the meridian, at 46°. So Ekos may start at 41°, 3.6 h before it, in the north-east."""
    site = write("s.yaml", f"latitude: 28.3\nlongitude: -16.5\n{limit}")
    star = target_at("2027-01-06T01:00", ra=80, dec=60)
    tp.find_events(star, site, start="2027-01-05", nights=1, exposure=9).write(tmp_path / "plans", "ekos")
    assert [start for _, start in ekos_jobs(tmp_path / "plans")] == jobs


@pytest.mark.parametrize("now", ["22:27", "23:30"], ids=["slewing", "exposing"])
def test_ekos_joins_a_block_under_way_at_once(tmp_path, set_clock, now):
    set_clock(f"2027-01-05T{now}Z")
    plan_of(start="tonight", nights=1, require="partial").write(tmp_path, "ekos")
    assert ekos_jobs(tmp_path) == [(ODD, "ASAP")]


def test_the_slew_takes_what_was_reserved(tmp_path):
    targets = [
        target_at(f"2027-01-06T0{hour}:00", ra=120, dec=dec, name=f"At {hour}") for hour, dec in [(0, 10), (4, 40)]
    ]
    plan = tp.find_events(targets, "teide", start="2027-01-05", nights=1, exposure=9, filter="R")
    plan.schedule(overhead="2min", slew_rate="1deg/s").write(tmp_path, "acp")
    starts = plan.to_table()["observe_start_utc"].unix
    assert starts - [one[1].timestamp() for one in read_acp(tmp_path, UTC)] == pytest.approx([300, 150], abs=1)


def test_no_slew_while_the_star_is_behind_the_skyline(write, tmp_path):
    site = write("s.yaml", "latitude: 28.3\nlongitude: -16.5\nhorizon: [[0, 45], [180, 45]]")
    plan = plan_of(target_at("2027-01-05T22:00", ra=100), site, require="partial")
    plan.write(tmp_path / "plans", "acp")
    [(_, slew, *_)], [event] = read_acp(tmp_path / "plans", UTC), plan.to_table()
    assert event["observe_start_utc"] > event["window_start_utc"]
    assert slew.timestamp() == pytest.approx(event["observe_start_utc"].unix, abs=1, rel=0)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("nina --filter Red", ["Tue 5 Jan 2027", "Atlantic/Canary", "'Red'", "Nothing parks"]),
        ("ekos --timezone UTC", ["must be in UTC", "--filter", "Nothing parks"]),
        ("acp", ["UTC", "ACP needs --filter", "Nothing parks"]),
    ],
)
def test_what_to_check_is_said(cli, options, words):
    said = cli("schedule --site teide --start 2027-01-05 --nights 1 --exposure 60 -o plans --format", options).err
    assert [word for word in words if word not in said] == []


@pytest.mark.parametrize(("minutes_to_dawn", "jobs"), [(31, ["ASAP"]), (29, ["At", "ASAP"])])
def test_a_block_under_way_needs_a_start_time_if_it_ends_near_dawn(tmp_path, set_clock, minutes_to_dawn, jobs):
    """Ekos's night ends 30 min before astronomical dawn, which by astropy is at 06:35:35."""
    set_clock("2027-01-06T05:00Z")
    star = target_at(datetime(2027, 1, 6, 5, 35, 35) - timedelta(minutes=minutes_to_dawn), ra=170, error=1e-8)
    plan_of(star, start="tonight", nights=1, require="partial", baseline=0).write(tmp_path, "ekos")
    assert [start for _, start in ekos_jobs(tmp_path)] == jobs


@pytest.mark.parametrize(("mid", "jobs"), [("06:53", ["At", "ASAP"]), ("07:00", ["At"])])
def test_a_block_that_is_all_in_twilight_has_no_standby(tmp_path, mid, jobs):
    """Astronomical dawn is at 06:35:35. Of the earlier block, only the slew comes before it."""
    star = target_at(f"2027-01-06T{mid}", ra=190, hours=0.5, error=1e-8)
    plan_of(star, nights=1, baseline=0, twilight="civil").write(tmp_path, "ekos")
    assert [start for _, start in ekos_jobs(tmp_path)] == jobs


def test_a_block_at_the_very_start_of_a_plan_has_a_standby(tmp_path):
    plan_of(TARGETS[0], start="2027-01-05T22:45", nights=1).write(tmp_path, "ekos")
    assert ekos_jobs(tmp_path) == [(ODD, "At"), (ODD, "ASAP")]


@pytest.mark.parametrize(
    ("ra", "mid", "hours"), [(140, "06T02:00", "22:00-06:00"), (0, "05T21:00", "19:40-06:00")], ids=["low", "twilight"]
)
def test_hours_in_which_ekos_would_not_start_anyway_may_be_forbidden(tmp_path, ra, mid, hours):
    star = target_at(f"2027-01-{mid}", ra=ra, hours=0.5)
    plan_of(star, nights=1, hours=hours).write(tmp_path, "ekos")
    assert [start for _, start in ekos_jobs(tmp_path)] == ["At", "ASAP"]
