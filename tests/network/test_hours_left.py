"""The sums by which a request fits into a proposal's hours, and the requests from elsewhere that count in them."""

import time
from pathlib import Path
from types import SimpleNamespace

import pytest
from made_up_requests import CAMERA, HOUR_S, NOW, receipt, request

from transitplan.network.submitting import room
from transitplan.network.submitting.comparing import Item
from transitplan.network.submitting.elsewhere import pending_elsewhere


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    monkeypatch.setattr(time, "time", lambda: NOW)


def item(night, hours, was=None, state="PENDING", **more):
    """Return a night's request, which may take the place of one that `was` so many hours."""
    span = 24 * night, 24 * night + 4
    sent = was and receipt(request(*span), number=night, hours=was, state=state)
    return Item(Path(f"{night}.json"), request(*span, **more), sent, hours=hours)


def fitting(items, hours_left, staying=(), elsewhere=()):
    allocation = room.Allocation("P1", "2027A", (CAMERA,), "NORMAL", hours_left)
    unused = allocation._replace(observation_type="TIME_CRITICAL")
    is_any_held_back = room.object_where_there_is_no_room(items, staying, elsewhere, [allocation, unused])
    fits = [not one.objections for one in items]
    assert is_any_held_back == (False in fits)
    return fits


def pending(asked, number=5, state="PENDING", hours=3):
    [held] = asked.group["requests"]
    return asked.group | {"id": number, "requests": [held | {"state": state, "duration": hours * HOUR_S}]}


def elsewhere(*groups, receipts=()):
    return pending_elsewhere("P1", SimpleNamespace(pending_groups=lambda proposal: groups), receipts)


def test_the_hours_left_are_those_granted_less_those_used():
    granted = {"std_allocation": 50, "std_time_used": 12.5, "tc_allocation": 8, "tc_time_used": 3}
    entry = {"semester": "2027A", "instrument_types": [CAMERA], **granted}
    portal = SimpleNamespace(proposal=lambda name: {"timeallocation_set": [entry]})
    assert room.allocations_of(["P1"], portal) == [
        ("P1", "2027A", (CAMERA,), "NORMAL", 37.5),
        ("P1", "2027A", (CAMERA,), "TIME_CRITICAL", 5),
    ]


@pytest.mark.parametrize(("over_s", "fits"), [(0.9, True), (1.1, False)])
def test_a_request_may_be_too_long_by_under_a_second(over_s, fits):
    assert fitting([item(1, 4 + over_s / HOUR_S)], 4) == [fits]


def test_what_is_accepted_leaves_less_and_what_is_refused_takes_nothing():
    items = [item(1, 4), item(2, 7), item(3, 6), item(4, 0.5)]
    assert fitting(items, 10) == [True, False, True, False]
    assert items[1].objections == ["it needs 7.0 h, and the other requests leave P1 6.0 h"]


def test_every_pending_request_has_taken_its_hours():
    staying = [receipt(request(200, 204), hours=2), receipt(request(300, 304, proposal="P2"), hours=50)]
    growing = item(1, 5.5, was=4)
    assert fitting([growing], 10, staying, elsewhere(pending(request(100, 104)))) == [False]
    assert growing.objections == ["it needs 5.5 h, and the other requests leave P1 5.0 h"]


def test_an_overdrawn_proposal_still_takes_a_successor_that_is_no_longer():
    items = [item(1, 4, was=4), item(2, 0.5)]
    assert fitting(items, 1) == [True, False]
    assert items[1].objections == ["it needs 0.5 h, and the other requests leave P1 0.0 h"]


def test_successors_that_shrink_come_first_and_new_requests_last():
    assert fitting([item(1, 2), item(2, 6, was=4), item(3, 2, was=4)], 8) == [False, True, True]


def test_a_successor_under_another_proposal_gives_the_hours_back():
    assert fitting([item(1, 4), item(2, 9, was=4, proposal="P2")], 4) == [True, True]


def test_a_request_that_has_ended_has_no_hours_to_give_back():
    assert fitting([item(1, 4, was=4, state="CANCELED")], -1) == [False]


def test_an_overlap_names_the_request_that_is_in_the_way():
    wanted = item(1, 4)
    fitting([wanted], 99, [receipt(request(27, 30, "b"))])
    assert wanted.objections == ["it overlaps request 7 (b) on the same telescope"]


def test_only_the_waiting_requests_of_other_folders_are_from_elsewhere():
    groups = [pending(request(), 5, hours=1.5), pending(request(), 6, "COMPLETED"), pending(request(), 7)]
    [found] = elsewhere(*groups, receipts=[receipt(request(), number=7), receipt(request(), number=5, state=None)])
    assert found.id == 5
    assert found.hours == 1.5


@pytest.mark.parametrize(
    ("theirs", "is_same"),
    [
        (request(27.96, 32), True),  # 2.4 min are shared
        (request(27.97, 32), False),  # 1.8 min
        (request(24, 32.1), True),
        (request(25, 26), True),
        (request(site="elp"), False),
        (request(band="ip"), False),
        (request(name="b"), False),
        (request(name="another name"), True),
    ],
)
def test_the_same_images_are_of_one_star_telescope_and_filter_for_over_two_minutes(theirs, is_same):
    [found] = elsewhere(pending(theirs))
    assert found.takes_the_images_of(request()) == is_same


def test_a_comet_is_not_our_star():
    comet = pending(request(name="comet"))
    comet["requests"][0]["configurations"][0]["target"] = {"name": "comet", "type": "ORBITAL_ELEMENTS"}
    [found] = elsewhere(comet)
    assert not found.takes_the_images_of(request())
