"""What a run asks of a portal, what it sends and cancels, and what it then reports."""

import json
import time

import pytest
from made_up_requests import CAMERA, HOUR_S, NOW, iso, receipt, request

from transitplan.network.las_cumbres import OutcomeUnknownError
from transitplan.network.submitting.sending import keep_in_step


class Desk:
    """A folder whose plan covers 200 h at lsc, and a portal in memory that charges 3 h for any request."""

    url = "ours"

    def __init__(self, folder):
        self.folder = folder
        self.held = {}
        self.asked = []
        self.invalid = ""  # the names of the requests that it finds fault with
        covered = {"telescope_class": "1m0", "site": "lsc", "start": iso(NOW), "end": iso(NOW + 200 * HOUR_S)}
        (folder / "plan.nights").write_text(json.dumps({"covers": [covered]}), encoding="utf-8")

    def has_sent(self, *requests, state="PENDING"):
        """They cost 4 h each, and are numbered from 1."""
        for one in requests:
            _, number = self.send(one.group)
            self.held[number]["state"] = state
            receipt(one, self.folder, number).save()

    def run(self, *planned, send=True, replace=True):
        for i, one in enumerate(planned):
            event = {"kind": one.kind, "mid_bjd_tdb": one.mid_bjd_tdb, "same_event_days": one.same_event_days}
            content = json.dumps(one.group | {"transitplan": event})
            (self.folder / f"plan{i}.json").write_text(content, encoding="utf-8")
        return keep_in_step(self.folder, self, send, replace, lambda _: None)

    def validate(self, group):
        self.asked.append(f"validate {group['name']}")
        return (["No"], 0.0) if group["name"] in self.invalid else ([], 3.0)

    def send(self, group):
        number = len(self.held) + 1
        self.held[number] = group | {"id": number, "state": "PENDING"}
        return [], number

    def cancel(self, number):
        self.held[number]["state"] = "CANCELED"
        return []

    def request_group(self, number):
        self.asked.append(f"request {number}")
        return self.held.get(number)

    def request_groups_named(self, name):
        return None

    def proposal(self, name):
        self.asked.append(f"proposal {name}")
        hours = {"std_allocation": 50, "std_time_used": 0, "tc_allocation": 0, "tc_time_used": 0}
        return {"timeallocation_set": [{"semester": "2027A", "instrument_types": [CAMERA], **hours}]}

    def pending_groups(self, proposal):
        return []


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.setattr(time, "time", lambda: NOW)
    return Desk(tmp_path)


def on(night, name, **more):
    return request(24 * night, 24 * night + 4, name, **more)


def states(report):
    return [one.state for one in report.submissions]


def lose_the_answer(*_):
    raise OutcomeUnknownError("no answer")


@pytest.mark.parametrize(("hours_ago", "is_asked"), [(35, True), (37, False)])
def test_a_past_request_is_asked_about_for_half_a_period(desk, hours_ago, is_asked):
    desk.has_sent(request(-hours_ago - 4, -hours_ago))
    desk.run(on(3, "b"))
    assert ("request 1" in desk.asked) == is_asked


@pytest.mark.parametrize(("send", "asked"), [(True, ["request 1"]), (False, ["request 1", "proposal P1"])])
def test_for_an_unchanged_plan_only_a_dry_run_asks_for_the_hours(desk, send, asked):
    desk.has_sent(on(1, "a"))
    desk.run(on(1, "a"), send=send)
    assert desk.asked == asked


def test_a_second_file_for_one_event_is_not_validated(desk):
    assert states(desk.run(on(1, "a"), on(1, "a", site="elp"))) == ["sent", "duplicate"]
    assert desk.asked == ["validate a", "proposal P1"]


def test_the_hours_are_those_of_the_plan_and_of_what_waits_outside_it(desk):
    desk.has_sent(on(1, "a"), on(2, "b"), on(3, "c"), on(20, "d"))
    desk.has_sent(on(21, "e"), state="COMPLETED")
    report = desk.run(on(1, "a"), on(2, "b", band="ip"), send=False)
    assert states(report) == ["sent before", "changed", "dropped"]
    assert list(report.hours_needed.values()) == [4 + 3 + 4]  # a, the new b, and d
    assert report.n_outside == 1
    assert report.cancelled == {2: 4, 3: 4}


@pytest.mark.parametrize(
    ("send", "replace", "hours", "cancelled"), [(False, False, 0, {}), (True, False, 0, {}), (False, True, 3, {1: 4})]
)
def test_a_change_is_only_told_of_unless_it_is_both_to_send_and_to_replace(desk, send, replace, hours, cancelled):
    desk.has_sent(on(1, "a"))
    report = desk.run(on(1, "a", band="ip"), send=send, replace=replace)
    assert states(report) == ["changed"]
    assert report.submissions[0].hours == hours
    assert report.cancelled == cancelled
    assert [group["state"] for group in desk.held.values()] == ["PENDING"]


@pytest.mark.parametrize(
    ("planned", "outcome"),
    [
        ([on(2, "b")], ["refused", "dropped"]),
        ([on(2, "b"), on(20, "a")], ["refused", "sent before", "cancelled"]),
        ([on(2, "b"), on(4, "d")], ["refused", "sent", "cancelled"]),
        ([], ["cancelled"]),
    ],
)
def test_a_dropped_request_stays_only_if_all_of_the_plan_is_refused(desk, planned, outcome):
    desk.has_sent(on(20, "a"), on(3, "c"))
    desk.invalid = "b"
    assert states(desk.run(*planned)) == outcome


@pytest.mark.parametrize(
    ("name", "replace", "is_advised"), [("b", False, True), ("b", True, False), ("a", False, False)]
)
def test_replacing_is_advised_only_for_a_new_request_that_an_outdated_one_is_in_the_way_of(
    desk, name, replace, is_advised
):
    desk.has_sent(on(1, "a"))
    desk.invalid = name
    refused = desk.run(on(1, name, band="ip"), replace=replace).submissions[0]
    assert refused.state == "refused"
    assert ("--replace cancels the outdated request" in refused.messages[-1]) == is_advised


def test_a_successor_says_what_has_changed_and_whose_place_it_takes(desk):
    desk.has_sent(on(1, "a"))
    [sent] = desk.run(request(25, 28, band="ip")).submissions
    assert sent.messages == (
        "the window starts 60 min later and ends as before",
        "the filter was rp, and is ip",
        "it is request 2, in place of 1",
    )


def test_a_refusal_that_cancelled_nothing_gives_only_its_reason(desk):
    desk.send = lambda group: (["No time left"], None)
    [refused] = desk.run(on(1, "a")).submissions
    assert refused.messages == ("No time left",)


def test_nothing_is_sent_or_cancelled_after_a_cancellation_in_doubt(desk):
    desk.has_sent(on(1, "a"), on(3, "c"), on(4, "d"))
    desk.cancel = lose_the_answer
    _, new, kept, dropped = desk.run(on(1, "a", band="ip"), on(2, "b"), on(4, "d")).submissions
    assert new.messages == ("it is not sure that request 1 is cancelled, so run this again",)
    assert dropped.messages == new.messages
    assert kept.state == "sent before"


@pytest.mark.parametrize(("seconds", "advice"), [(599, "run this again in 10 min"), (601, "look in the portal")])
def test_a_request_whose_answer_was_lost_is_given_ten_minutes(desk, monkeypatch, seconds, advice):
    desk.send = lose_the_answer
    [lost] = desk.run(on(1, "a")).submissions
    assert lost.hours == 0

    monkeypatch.setattr(time, "time", lambda: NOW + seconds)
    [lost] = desk.run().submissions
    assert advice in lost.messages[0]


def test_a_request_that_the_portal_does_not_confirm_spends_nothing_more(desk):
    desk.has_sent(on(1, "a"))
    desk.held.clear()
    [unconfirmed] = desk.run(on(1, "a")).submissions
    assert unconfirmed.portal_state == "UNCONFIRMED"
    assert unconfirmed.hours == 0


@pytest.mark.parametrize(("replace", "invalid"), [(False, ""), (True, "b")])
def test_a_dry_run_does_not_promise_to_cancel_what_would_stay(desk, replace, invalid):
    desk.has_sent(on(1, "a"))
    desk.invalid = invalid
    assert desk.run(on(2, "b"), send=False, replace=replace).cancelled == {}
