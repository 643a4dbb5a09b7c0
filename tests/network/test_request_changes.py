"""How far a request may move before it counts as changed, and which requests count as dropped."""

import json
import time
from pathlib import Path

import pytest
from made_up_requests import HOUR_S, NOW, receipt, request

from transitplan.network.submitting.comparing import clash, compare
from transitplan.network.submitting.requests import Position, Slot, read_coverage, slot_of, unix_time


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    monkeypatch.setattr(time, "time", lambda: NOW)


def compared(planned, receipts=(), covered=()):
    return compare({Path(f"new{i}.json"): one for i, one in enumerate(planned)}, receipts, covered)


@pytest.mark.parametrize(
    ("planned", "differences"),
    [
        (request(24 + 119 / HOUR_S, 28 - 119 / HOUR_S), []),
        (request(24 + 121 / HOUR_S), ["the window starts 2 min later and ends as before"]),
        (request(24 - 121 / HOUR_S), ["the window starts 2 min earlier and ends as before"]),
        (request(24 + 1 / 60, 27.5), ["the window starts 1 min later and ends 30 min earlier"]),
        (request(24 - 1 / 60, 29), ["the window starts 1 min earlier and ends 60 min later"]),
        (request(dec=-40 + 19 / 3600), []),
        (request(dec=-40 + 24 / 3600), ["the frame's centre has moved by 0.4′"]),
        (request(site="elp"), ["the telescope was 1m0 lsc, and is 1m0 elp"]),
        (request(band="ip"), ["the filter was rp, and is ip"]),
        (request(operator="SINGLE"), ["the operator was not set, and is SINGLE"]),
        (request(ipp_value=2.0), ["the priority (--ipp) was 1, and is 2"]),
    ],
)
def test_what_is_a_change(planned, differences):
    [item] = compared([planned], [receipt(request())])
    assert item.differences == differences


@pytest.mark.parametrize(
    ("portal", "ipp", "change"), [(None, 1.0, "unchanged"), ("ours", 1.0, "changed"), (None, 1.1, "changed")]
)
def test_only_the_earlier_default_priority_of_an_old_receipt_is_no_change(portal, ipp, change):
    [item] = compared([request(ipp_value=ipp)], [receipt(request(ipp_value=1.05), portal=portal)])
    assert item.change == change


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        (receipt(request(25, 29)), receipt(request(), number=8, state="CANCELED")),
        (receipt(request(24.01, 28.01)), receipt(request(band="ip"), number=8)),
        (receipt(request(25, 29)), receipt(request(26, 30), number=8)),
    ],
    ids=["one that is alive", "one that is unchanged", "the one that shares most time"],
)
def test_of_two_receipts_a_request_is_paired_with(better, worse):
    assert compared([request()], [worse, better])[0].sent is better
    assert compared([request()], [better, worse])[0].sent is better


@pytest.mark.parametrize(
    ("sent", "is_dropped"),
    [
        (receipt(request(1, 48)), True),
        (receipt(request(47, 49)), False),
        (receipt(request(site="elp")), False),
        (receipt(request(0.01, 4)), False),
        (receipt(request(), state="COMPLETED"), False),
    ],
)
def test_a_request_is_dropped_only_if_it_is_to_come_and_wholly_within_the_plan(sent, is_dropped):
    items = compared([], [sent], [request(0, 48).slot])
    assert [item.change for item in items] == ["dropped"] * is_dropped


@pytest.mark.parametrize(
    ("site", "shared_s", "clashes"), [("lsc", 119, False), ("lsc", 121, True), ("elp", 999, False)]
)
def test_two_requests_may_share_two_minutes_of_a_telescope(site, shared_s, clashes):
    assert clash(request(), request(28 - shared_s / HOUR_S, 30, "b", site)) == clashes


@pytest.mark.parametrize(("same_event_days", "twin"), [(1.5, Path("new0.json")), (0, None)])
def test_a_transit_at_two_sites_is_one_too_many_and_an_interval_is_not(same_event_days, twin):
    second = request(site="elp", event={"same_event_days": same_event_days})
    assert [item.twin for item in compared([request(), second])] == [None, twin]


@pytest.mark.parametrize(
    ("period", "is_same"), [(3.005, True), (3.007, False), (6.01, True), (1.5, True), (4.5, False), (None, True)]
)
def test_two_names_of_a_star_are_one_planet_if_one_period_is_a_multiple_of_the_other(period, is_same):
    other = request(name="another", event={"period_days": period})
    assert request().is_same_event(other) == is_same


@pytest.mark.parametrize(("ra", "dec", "arcsec"), [(0.01, 60, 36), (359.97, 60, 36), (359.99, 59.99, 36)])
def test_the_angle_between_two_places_near_ra_0(ra, dec, arcsec):
    assert Position(359.99, 60).arcsec_from(Position(ra, dec)) == pytest.approx(arcsec)


def test_slots_that_lie_apart_share_no_time():
    assert Slot("x", 0, 10).shared_s(Slot("x", 20, 30)) == 0


@pytest.mark.parametrize("text", ["1970-01-02T00:00:00", "1970-01-02T00:00:00Z", "1970-01-02T03:00:00+03:00"])
def test_a_time_is_in_utc_unless_it_says_otherwise(text):
    assert unix_time(text) == 86_400


def test_with_no_record_a_plan_covers_each_telescope_from_its_first_request_to_its_last(tmp_path):
    covered = read_coverage(tmp_path, [request(48, 52), request(24, 28), request(1, 99, site="elp")])
    hours = {json.loads(one.place)["site"]: [(edge - NOW) / HOUR_S for edge in one[1:]] for one in covered}
    assert hours == {"lsc": [24, 52], "elp": [1, 99]}


def test_an_interval_is_never_the_same_event_as_the_next_nights_transit():
    interval = request(48, 52, event={"same_event_days": 0})
    assert not request().is_same_event(interval)
    assert not interval.is_same_event(request())


def test_a_telescope_is_the_same_in_whatever_order_the_portal_names_it():
    ours = request()
    [asked] = ours.group["requests"]
    theirs = {"requests": [asked | {"location": {"site": "lsc", "telescope_class": "1m0"}}]}
    assert slot_of(theirs) == ours.slot


def test_a_request_is_dropped_if_any_of_the_plans_telescopes_covers_it():
    [item] = compared([], [receipt(request())], [request(0, 48, site="elp").slot, request(0, 48).slot])
    assert item.change == "dropped"
    assert item.hours == 0


def test_a_star_is_known_under_another_name_though_the_frames_centre_is_elsewhere():
    off_centre = request(name="another", dec=-40.1, event={"dec_deg": -40})
    assert request().is_same_event(off_centre)
