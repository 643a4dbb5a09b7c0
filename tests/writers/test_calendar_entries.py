"""Every value of an entry in a calendar."""

import hashlib
import json
import re
from dataclasses import replace
from datetime import timedelta

import pytest
import vobject
from helpers import target_at
from sample_night import (
    DEC,
    EGRESS,
    END,
    INGRESS,
    MID,
    MINUTE,
    RA,
    SAMPLE,
    START,
    altitude,
    crossing,
    from_the_moon,
    meridian,
    moon_lit,
    plan_of,
    seconds_between,
    written,
)  # fmt: skip

import transitplan as tp


@pytest.fixture
def entries(tmp_path):
    return lambda plan: vobject.readOne(written(plan, tmp_path / "plan.ics")).vevent_list


def facts(entry):
    return dict(line.split(": ", 1) for line in entry.description.value.splitlines())


def test_an_entry(entries):
    [entry] = entries(plan_of())
    assert entry.summary.value == "Sample b transit"
    assert entry.dtstart.value == START
    assert entry.dtend.value == END
    assert entry.location.value == "Observatorio del Teide"
    assert entry.geo.value == "28.3;-16.5097"
    assert entry.status.value == "CONFIRMED"
    assert entry.transp.value == "TRANSPARENT"
    assert entry.sequence.value == "0"
    assert "valarm" not in entry.contents


def test_its_description(entries):
    said = facts(*entries(plan_of()))
    heights = [round(altitude(when)) for when in (INGRESS, MID, EGRESS)]
    assert seconds_between(said.pop("Meridian")[:19] + "Z", meridian()) < 2
    assert list(said)[:3] == ["Ingress", "Mid-time", "Egress"]
    assert said == {
        "Ingress": "2027-01-18 23:28:00 UTC (2027-01-19 00:28:00 CET)",
        "Mid-time": "2027-01-19 00:40:00 UTC ± 4.0 min (2027-01-19 01:40:00 CET)",
        "Egress": "2027-01-19 01:52:00 UTC (2027-01-19 02:52:00 CET)",
        "BJD_TDB": f"{SAMPLE.ephemeris.epoch:.5f}",
        "RA, Dec (ICRS)": "08:01:12.00 -05:42:00.0",
        "Site": "Observatorio del Teide, time zone Europe/Madrid",
        "Altitude": "{}° at ingress, {}° at mid-time, {}° at egress".format(*heights),
        "Observable": "100% of the event, 100% of the window",
        "Moon": f"{moon_lit(MID):.0%} lit, {from_the_moon(MID):.0f}° away",
        "Chance of catching it": "99%",
        "Depth": "12.3 ppt",
        "Magnitude": "11.4 R",
        "Source": "A paper",
    }


def test_what_a_telescope_adds(entries, tmp_path):
    plan = plan_of(aperture="28cm", exposure="45s", mount="german")
    said, [event] = facts(*entries(plan)), json.loads(written(plan, tmp_path / "e.json"))["events"]
    assert said["Exposure"] == "45 s"
    assert said["S/N"] == f"{event['snr']:.0f}"
    assert said["Timing error"] == f"about {event['timing_error_minutes']:.1f} min"
    assert seconds_between(said["Meridian flip"][:19] + "Z", meridian()) < 2


def test_a_partial_event_spans_what_can_be_seen(entries):
    [entry] = entries(plan_of(require="partial", hours="00:40-06:00"))
    assert entry.summary.value == "Sample b transit (partial)"
    assert entry.dtstart.value == MID
    assert facts(entry)["Observable"] == "50% of the event, 50% of the window"
    assert facts(entry)["Note"] == "no baseline before ingress"


def test_an_event_that_cannot_be_seen_spans_its_window(entries):
    [entry] = entries(plan_of(require="none", min_altitude=80))
    assert entry.summary.value == "Sample b transit (not observable)"
    assert entry.dtstart.value == START
    assert entry.dtend.value == END


def test_a_moon_that_has_set(entries):
    [entry] = entries(plan_of(target_at(MID + timedelta(hours=5), 200, 20, hours=1)))
    assert facts(entry)["Moon"].endswith(", below the horizon")
    assert "Meridian" not in facts(*entries(plan_of(target_at(MID + timedelta(hours=5), 170, 20, hours=1))))


def test_what_is_unknown_is_left_out(entries):
    bare = tp.Target("Bare b", RA, DEC, tp.Ephemeris(SAMPLE.ephemeris.epoch, 9.7))
    [entry] = entries(plan_of(bare, None, timezone=None, baseline="0min"))
    assert list(facts(entry)) == ["Mid-time", "BJD_TDB", "RA, Dec (ICRS)", "Moon", "Note"]
    assert facts(entry)["Mid-time"] == "2027-01-19 00:40:00 UTC (σ unknown)"
    assert entry.dtend.value - entry.dtstart.value == timedelta(seconds=1)  # calendars drop an entry of no length
    assert "location" not in entry.contents


def test_a_search_gives_its_chance(entries, tmp_path):
    plan = plan_of(replace(SAMPLE, ttv_days=600 * MINUTE), require="chance")
    [entry], [event] = entries(plan), json.loads(written(plan, tmp_path / "e.json"))["events"]
    assert entry.summary.value == f"Sample b transit (search, {int(100 * event['chance'])}%)"
    assert entries(plan_of(require="chance"))[0].summary.value == "Sample b transit"


def test_a_uid_follows_the_event_and_not_the_epoch_that_is_quoted(entries):
    earlier = replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch - 97 + 10 * MINUTE)
    first, second = entries(plan_of(site=None, nights=11))
    [requoted] = entries(plan_of(replace(SAMPLE, ephemeris=earlier), None))
    [at_teide] = entries(plan_of())
    assert requoted.uid.value == first.uid.value
    assert len({first.uid.value, second.uid.value, at_teide.uid.value}) == 3


def uid_of(*parts):
    """The recipe of the releases. With another, a calendar that is imported again would hold each event twice."""
    return hashlib.sha256("|".join(map(str, parts)).encode()).hexdigest()[:24] + "@transitplan"


AT_TEIDE = "Observatorio del Teide", "28.300 -16.510"
CYCLES_SINCE_J2000 = 1019  # 9,879.5 days, or 1,018.51 periods


def test_the_uid_of_a_transit(entries):
    [entry] = entries(plan_of())
    assert entry.uid.value == uid_of("sampleb", "primary", *AT_TEIDE, CYCLES_SINCE_J2000)


def test_the_uid_of_a_search_has_its_night(entries):
    [entry] = entries(plan_of(replace(SAMPLE, ttv_days=600 * MINUTE), require="chance"))
    assert entry.uid.value == uid_of("sampleb", "primary", *AT_TEIDE, CYCLES_SINCE_J2000, "2027-01-18")


def test_the_uid_of_an_alias_has_its_part_of_the_cycle(entries):
    duo = replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch - 4.85, min_period=4)
    [entry] = entries(plan_of(replace(SAMPLE, ephemeris=duo)))
    assert entry.uid.value == uid_of("sampleb", "primary", *AT_TEIDE, CYCLES_SINCE_J2000, "0.5000000")


@pytest.mark.parametrize(("phases", "more"), [("0.49-0.498", []), ("0.49-0.503", ["after the secondary"])])
def test_the_uid_of_a_range_says_if_it_ends_after_the_secondary(entries, phases, more):
    earlier = replace(SAMPLE.ephemeris, epoch=SAMPLE.ephemeris.epoch - 4.85)
    star = replace(SAMPLE, ephemeris=earlier, secondary_phase=0.5, remarks=("not_known_to_transit",))
    [entry] = entries(plan_of(star, events=phases))
    assert entry.uid.value == uid_of("sampleb", f"phase {phases}", *AT_TEIDE, 1018, "2027-01-18", *more)


def test_what_a_later_run_knows_an_entry_by(entries):
    [entry] = entries(plan_of())
    *named, digest = entry.x_transitplan_event.value.split("/")
    assert named == ["Sample b", "primary", *AT_TEIDE, f"{SAMPLE.ephemeris.epoch:.5f}"]
    assert re.fullmatch("[0-9a-f]{12}", digest)


def test_a_site_is_placed_to_about_ten_metres(entries):
    [entry] = entries(plan_of(site=tp.Site("Garden", 28.312345, -16.567891)))
    assert entry.geo.value == "28.3123;-16.5679"


@pytest.mark.parametrize(("degrees", "has_set"), [(0.5, False), (-0.5, True)])
def test_the_moon_is_below_the_horizon_from_0_degrees(entries, degrees, has_set):
    mid = crossing("moon", "alt", degrees, MID + timedelta(hours=4, minutes=30))
    [entry] = entries(plan_of(target_at(mid, 200, 20, hours=1)))
    assert facts(entry)["Moon"].endswith("below the horizon") == has_set


def test_a_calendar_asks_to_be_refreshed_twice_a_day(tmp_path):
    assert "X-PUBLISHED-TTL:PT12H" in written(plan_of(), tmp_path / "plan.ics")
