"""What a receipt keeps, when its request may be cancelled, and how one whose answer was lost is traced."""

import json
import time
from types import SimpleNamespace

import pytest
from made_up_requests import HOUR_S, NOW, iso, receipt, request

from transitplan.network.submitting.receipts import ask_for_state, has_sent, new_receipt, read_receipts, trace


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    monkeypatch.setattr(time, "time", lambda: NOW)


def portal_with(*groups, url="ours"):
    return SimpleNamespace(url=url, request_groups_named=lambda name: groups, request_group=lambda number: groups[0])


def held(created=NOW, number=9, state="PENDING", **changes):
    return request(**changes).group | {"id": number, "state": state, "created": iso(created)}


def test_a_receipt_is_read_as_it_was_written(tmp_path):
    receipt(request(), tmp_path, hours=3.123456).save()
    [read] = read_receipts(tmp_path)
    assert read.request == request()
    assert read.id == 7
    assert read.hours == 3.1235
    assert read.when == NOW
    assert read.portal_url == "ours"
    assert read.state is None
    assert read.file == tmp_path / "7.json"


@pytest.fixture
def old(write, tmp_path):
    """A receipt with only the keys that it cannot do without."""
    block = {"target": "a", **request().slot._asdict()}
    write("a.json.receipt", json.dumps({"name": "a", "when": "2027-03-01T00:00:00", "block": block}))
    [read] = read_receipts(tmp_path)
    return read


def test_a_bare_receipt_costs_its_window_and_claims_no_other_time(old):
    assert old.hours == 4
    assert old.when == NOW
    assert old.id is None
    assert old.request.mid_bjd_tdb == 0
    assert old.request.same_event_days == 0
    assert old.request.period_days is None
    assert old.request.star is None


def test_a_bare_receipt_learns_its_settings_from_the_portal(old):
    old.id = 9
    ask_for_state(old, portal_with(held(state="COMPLETED")))
    assert old.state == "COMPLETED"
    assert old.request.group["proposal"] == "P1"


@pytest.mark.parametrize("other", [held(name="b"), held(site="elp"), held(end_h=29), {"name": "a"}])
def test_another_request_of_that_number_lends_no_state(other):
    ours = receipt(request(), state=None)
    ask_for_state(ours, portal_with(other))
    assert ours.state is None


def test_a_receipt_is_never_written_over_another(tmp_path):
    for _ in range(3):
        new_receipt(tmp_path / "a.json", request(), 4, portal_with())
    assert len(read_receipts(tmp_path)) == 3


def test_a_folder_has_sent_even_if_all_was_cancelled(tmp_path):
    assert not has_sent(tmp_path)

    sent = receipt(request(), tmp_path)
    sent.save()
    assert has_sent(tmp_path)

    sent.retire()
    assert has_sent(tmp_path)
    assert read_receipts(tmp_path) == []


@pytest.mark.parametrize(
    ("state", "seconds_to_go", "may"),
    [("PENDING", 301, True), ("PENDING", 299, False), (None, 301, False), ("COMPLETED", 301, False)],
)
def test_only_a_pending_request_with_five_minutes_to_go_may_be_cancelled(state, seconds_to_go, may):
    assert receipt(request(seconds_to_go / HOUR_S), state=state).may_be_cancelled == may


@pytest.mark.parametrize(
    ("state", "end_h", "waits"),
    [("PENDING", 0.1, True), (None, 0.1, True), ("PENDING", -0.1, False), ("COMPLETED", 0.1, False)],
)
def test_a_request_waits_until_its_window_closes(state, end_h, waits):
    assert receipt(request(-4, end_h), state=state).is_waiting == waits


def lost(folder, seconds_ago=HOUR_S):
    return receipt(request(), folder, number=None, state=None, when=NOW - seconds_ago)


@pytest.mark.parametrize(("later_s", "number"), [(-61, None), (-59, 9), (599, 9), (601, None)])
def test_a_copy_is_ours_only_if_it_was_made_when_ours_left(tmp_path, later_s, number):
    ours = lost(tmp_path)
    assert trace(ours, portal_with(held(ours.when + later_s)), [])
    assert ours.id == number


def test_of_two_copies_neither_is_taken(tmp_path):
    ours = lost(tmp_path)
    assert trace(ours, portal_with(held(ours.when), held(ours.when, 10)), [])
    assert ours.id is None


@pytest.mark.parametrize(
    ("seconds_ago", "portal", "may_have_arrived"),
    [
        (599, portal_with(), True),
        (601, portal_with(), False),
        (601, portal_with(url="another"), True),
        (601, SimpleNamespace(request_groups_named=lambda name: None), True),
        (601, portal_with(held(NOW - 600, state="CANCELED")), True),
        (601, portal_with(held(NOW - 9000, state="CANCELED")), False),
        (601, portal_with(held(NOW - 600, name="ab")), False),
    ],
)
def test_when_it_is_sure_that_a_request_never_arrived(tmp_path, seconds_ago, portal, may_have_arrived):
    assert trace(lost(tmp_path, seconds_ago), portal, []) == may_have_arrived


def test_the_request_of_another_receipt_is_not_the_lost_one(tmp_path):
    ours = lost(tmp_path)
    other = receipt(request(), tmp_path, number=9)
    assert not trace(ours, portal_with(held(ours.when)), [other])

    other.save()
    other.retire()
    assert not trace(ours, portal_with(held(ours.when)), [])


def test_a_receipt_that_is_gone_already_is_discarded_in_silence(tmp_path, recwarn):
    lost(tmp_path).discard()
    assert not recwarn
