"""Keeping a portal in step with a plan that changes."""

import itertools
import json
import os
import shutil
import time
from copy import deepcopy
from dataclasses import replace
from datetime import timedelta

import httpx
import pytest
from helpers import target_at
from lco_portal import serving
from lco_requests import HIGH, MID, groups, moved, window, write_requests

import transitplan as tp

# Another star, whose transit is at the same time as HIGH's.
RIVAL = replace(HIGH, name="Rival b", dec_deg=-45)
NIGHT = MID.date() - timedelta(days=1)


def later(days, name, minutes=0):
    """Return a star whose transit is some nights after HIGH's."""
    when = MID + timedelta(days=days, minutes=minutes)
    return target_at(when, 110.25, -41 - days, error=1 / 1440, period=12.0, name=name, magnitude=12.5, depth_ppt=20)


@pytest.fixture
def portal(own_servers, monkeypatch):
    with serving(own_servers, monkeypatch) as server:
        yield server


@pytest.fixture
def submit(portal, tmp_path):
    return lambda send=True, **more: tp.submit_requests(tmp_path / "requests", send, portal.url, **more)


@pytest.fixture
def sent(submit, tmp_path):
    """HIGH's transit has been sent, as request 1."""
    write_requests(tmp_path)
    submit()


@pytest.fixture
def set_time(monkeypatch):
    return lambda seconds: monkeypatch.setattr(time, "time", lambda: seconds)


def states(submissions):
    return [one.state for one in submissions]


def edit(folder, pattern, change):
    [file] = folder.glob(f"requests/{pattern}")
    content = json.loads(file.read_bytes())
    change(content)
    file.write_text(json.dumps(content), encoding="utf-8")


def test_a_moved_transit_is_changed_and_then_replaced(sent, submit, portal, cli, tmp_path):
    [group] = write_requests(tmp_path, moved(86))
    told = cli(portal.submit, "--send")
    assert told.status == 1
    assert "changed (1 is PENDING)\n  the window starts 86 min later and ends 86 min later" in told.out
    assert "0 new, 0 unchanged, 1 changed, 0 dropped.\n0 of 1 request sent" in told.out
    assert "1 of 1 request valid. With --send they would spend 2.0 h." in cli(portal.submit, "--replace").out
    assert portal.states == {1: "PENDING"}

    told = cli(portal.submit, "--send --replace")
    assert told.status == 0
    assert "it is request 2, in place of 1" in told.out
    assert "and this folder asks for 2.0 h" in " ".join(told.out.split())
    assert portal.states == {1: "CANCELED", 2: "PENDING"}
    assert window(portal.held[2]) == window(group)
    assert len(list(tmp_path.glob("requests/*.json.1.cancelled"))) == 1

    [again] = submit(replace=True)
    assert again == tp.Submission(again.file, "sent before", 0, ("it is request 2",), "unchanged", 2, "PENDING")


@pytest.mark.parametrize(
    ("options", "difference"),
    [
        ({"filter": "ip", "exposure": "25s"}, "the filter was rp, and is ip"),
        ({"exposure": "26s"}, "the exposure in seconds was 25, and is 26"),
        ({"account": {"proposal": "P2"}}, "the proposal was P1, and is P2"),
        ({"account": {"ipp": 1.05}}, "the priority (--ipp) was 1, and is 1.05"),
        ({"baseline": "40min"}, "the window starts 10 min earlier and ends 10 min later"),
        ({"targets": moved(2.1)}, "the window starts 2 min later and ends 2 min later"),
        (
            {"targets": replace(HIGH, centre_ra_deg=110.25, centre_dec_deg=-40.45)},
            "the frame's centre has moved by 3.0′",
        ),
    ],
)
def test_another_window_set_up_or_proposal_is_a_change(submit, portal, tmp_path, options, difference):
    write_requests(tmp_path, exposure="25s")
    submit()
    write_requests(tmp_path, **{"exposure": "25s"} | options)
    [one] = submit()
    assert one.state == "changed"
    assert one.messages[:-1] == (difference,)
    assert states(submit(replace=True)) == ["sent"]
    assert states(submit()) == ["sent before"]
    assert portal.states == {1: "CANCELED", 2: "PENDING"}


def test_small_moves_are_no_change_until_they_add_up(sent, submit, tmp_path):
    write_requests(tmp_path, moved(-1.9))
    assert states(submit(replace=True)) == ["sent before"]
    write_requests(tmp_path, moved(-3.8))
    assert states(submit()) == ["changed"]


@pytest.mark.parametrize(
    ("north_arcsec", "period", "minutes", "change"),
    [
        (3, 12.001, 0, "unchanged"),
        (55, 12, 200, "changed"),
        (0, 24, 200, "changed"),  # one catalogue has twice the period
        (65, 12, 0, "new"),  # another star
        (0, 12.04, 0, "new"),  # another planet of this star
    ],
)
def test_an_event_is_known_by_its_place_and_time(submit, tmp_path, north_arcsec, period, minutes, change):
    options = {"baseline": "0min", "exposure": "25s"}
    write_requests(tmp_path, moved(-100), **options)
    submit()
    alias = replace(moved(minutes - 100, period=period), name="TOI-1.01", dec_deg=-40.5 + north_arcsec / 3600)
    write_requests(tmp_path, alias, **options)
    assert submit()[0].change == change


def test_one_planet_under_two_names_in_one_plan_is_sent_once(submit, portal, tmp_path):
    write_requests(tmp_path, [HIGH, replace(HIGH, name="TOI-1.01")], ["lco-1m0-lsc", "lco-0m4-lsc"], exposure="25s")
    first, second = submit()
    assert first.state == "sent"
    assert second.state == "duplicate"
    assert second.messages == (f"it is the same event as {first.file.name}",)
    assert states(submit(replace=True)) == ["sent before", "duplicate"]
    assert len(portal.sent) == 1


def test_the_intervals_of_a_range_of_phase_are_told_apart(submit, portal, tmp_path):
    options = {"site": ["lco-1m0-lsc", "lco-0m4-lsc"], "events": "0.05-0.4", "nights": 4, "min_moon_separation": 0}
    size = len(write_requests(tmp_path, **options))
    assert size >= 3
    assert states(submit()) == ["sent"] * size
    assert states(submit(replace=True)) == ["sent before"] * size

    write_requests(tmp_path, filter="ip", **options)
    assert [one.request_id for one in submit()] == list(range(1, size + 1))
    assert set(states(submit())) == {"changed"}


def test_a_better_target_takes_the_night(sent, submit, portal, tmp_path):
    write_requests(tmp_path, RIVAL)
    rival, dropped = submit()
    assert rival.state == "refused"
    assert rival.messages[0] == f"it overlaps request 1 ({portal.held[1]['name']}) on the same telescope"
    assert "--replace" in rival.messages[1]
    assert dropped.state == "dropped"
    assert dropped.is_trouble
    assert "High_b" in dropped.file.name
    assert states(submit(send=False, replace=True)) == ["valid", "dropped"]
    assert portal.states == {1: "PENDING"}

    assert states(submit(replace=True)) == ["sent", "cancelled"]
    assert portal.states == {1: "CANCELED", 2: "PENDING"}
    assert states(submit()) == ["sent before"]

    write_requests(tmp_path)
    assert states(submit(replace=True)) == ["sent", "cancelled"]
    assert portal.states == {1: "CANCELED", 2: "CANCELED", 3: "PENDING"}


@pytest.mark.parametrize(("overlap_minutes", "state"), [(1.9, "sent"), (2.1, "refused")])
def test_two_files_may_not_overlap_on_one_telescope(submit, tmp_path, overlap_minutes, state):
    write_requests(
        tmp_path, replace(moved(120 - overlap_minutes), name="Rival b", dec_deg=-40.6), baseline="0min", sigma=0
    )
    [file] = tmp_path.glob("requests/*.json")
    file.rename(file.with_name("by hand.json"))
    write_requests(tmp_path, baseline="0min", sigma=0)
    assert states(submit()) == ["sent", state]


@pytest.mark.parametrize(
    "options",
    [
        {"start": NIGHT + timedelta(days=12)},
        {"start": NIGHT - timedelta(days=12)},
        {"start": f"{MID:%Y-%m-%dT%H:%M}", "targets": later(1, "Next b", -60)},  # from half way through it
        {"site": "lco-0m4-lsc", "targets": RIVAL},
        {"site": "lco-1m0-cpt", "targets": later(0, "Early b", -360)},
    ],
)
def test_a_request_outside_the_plans_nights_and_sites_is_not_dropped(sent, portal, cli, tmp_path, options):
    assert write_requests(tmp_path, **options)
    told = cli(portal.submit, "--send --replace")
    assert told.status == 0
    assert "nights and sites: 1 other request." in " ".join(told.out.split())
    assert portal.states == {1: "PENDING", 2: "PENDING"}


def test_a_plan_with_nothing_left_has_dropped_its_requests(sent, submit, portal, tmp_path):
    assert write_requests(tmp_path, max_magnitude=5) == []
    assert states(submit(replace=True)) == ["cancelled"]
    assert portal.states == {1: "CANCELED"}
    assert submit(replace=True) == []


def test_with_no_record_of_its_nights_a_plan_covers_the_time_between_its_requests(submit, tmp_path):
    stars = [HIGH, later(1, "B b"), later(2, "C b"), later(3, "D b")]
    write_requests(tmp_path, stars, nights=4)
    submit()
    write_requests(tmp_path, stars[::2], nights=4)
    assert [one.request_id for one in submit() if one.state == "dropped"] == [2, 4]
    (tmp_path / "requests/plan.nights").write_bytes(b"[]")
    with pytest.raises(tp.InputError, match="which nights"):
        submit()
    (tmp_path / "requests/plan.nights").unlink()
    assert [one.request_id for one in submit() if one.state == "dropped"] == [2]


@pytest.mark.parametrize(("target", "outcome"), [(moved(86), ["refused"]), (RIVAL, ["refused", "dropped"])])
def test_nothing_is_cancelled_for_a_request_that_is_not_valid(sent, submit, portal, tmp_path, target, outcome):
    write_requests(tmp_path, target)
    portal.errors = {"non_field_errors": ["No."]}
    assert states(submit(replace=True)) == outcome
    assert portal.states == {1: "PENDING"}


@pytest.mark.parametrize("reply", [(400, {"errors": ["It has ended."]}), (502, {}), (200, {"state": "PENDING"})])
@pytest.mark.parametrize(("target", "outcome"), [(moved(86), ["refused"]), (RIVAL, ["refused", "dropped"])])
def test_nothing_is_sent_unless_the_old_one_is_cancelled(sent, submit, portal, tmp_path, reply, target, outcome):
    write_requests(tmp_path, target)
    portal.replies["cancel"] = reply
    assert states(submit(replace=True)) == outcome
    assert len(portal.sent) == 1


@pytest.mark.parametrize(
    ("target", "minutes_to_go", "outcome"),
    [
        (moved(86), 5.1, ["sent"]),
        (moved(86), 4.9, ["changed"]),
        (moved(86), -30, ["changed"]),
        (replace(moved(86), name="Rival b", dec_deg=-45), -30, ["refused"]),
    ],
)
def test_what_has_begun_is_never_cancelled(sent, submit, portal, tmp_path, set_time, target, minutes_to_go, outcome):
    write_requests(tmp_path, target)
    set_time(window(portal.held[1])[0].timestamp() - 60 * minutes_to_go)
    assert states(submit(replace=True)) == outcome
    assert (portal.states[1] == "CANCELED") == (outcome == ["sent"])


@pytest.mark.parametrize("field", ["name", "window", "all"])
@pytest.mark.parametrize("target", [moved(86), RIVAL])
def test_someone_elses_request_with_that_number_is_never_cancelled(sent, submit, portal, tmp_path, field, target):
    write_requests(tmp_path, target)
    if field == "name":
        portal.held[1]["name"] = "A colleague's"
    elif field == "window":
        portal.held[1]["requests"][0]["windows"][0]["end"] = f"{MID:%Y-%m-%d}T09:00:00Z"
    else:
        portal.held.clear()
    assert submit(replace=True)[-1].portal_state == "UNCONFIRMED"
    assert "CANCELED" not in portal.states.values()
    assert len(portal.sent) == 1


@pytest.mark.parametrize("state", ["CANCELED", "WINDOW_EXPIRED", "FAILURE_LIMIT_REACHED"])
def test_a_request_that_has_ended_is_sent_again_only_with_replace(sent, submit, portal, state):
    portal.held[1]["state"] = state
    [one] = submit()
    assert one.state == "ended"
    assert one.portal_state == state
    assert one.is_trouble
    [again] = submit(replace=True)
    assert again.messages == (f"request 1 was already {state}", "it is request 2, in place of 1")
    assert states(submit(replace=True)) == ["sent before"]
    assert portal.states == {1: state, 2: "PENDING"}


@pytest.mark.parametrize("state", ["COMPLETED", "WINDOW_EXPIRED"])
def test_a_night_that_is_over_needs_nothing(sent, submit, portal, set_time, state):
    portal.held[1]["state"] = state
    set_time(MID.timestamp() + 30 * 86400)
    [one] = submit(replace=True)
    assert one.portal_state == state
    assert not one.is_trouble
    assert len(portal.sent) == 1


def test_the_hours_are_compared_with_what_is_left(submit, portal, cli, tmp_path):
    stars = [HIGH, later(1, "B b"), later(2, "C b")]
    write_requests(tmp_path, stars, nights=3)
    portal.allocation |= {"std_allocation": 6, "std_time_used": 1}
    told = cli(portal.submit)
    assert told.status == 1
    assert "it needs 2.0 h, and the other requests leave P1 1.0 h" in told.out
    assert f"P1 has 5.0 h of normal time left in {MID.year - 1}B, and this folder asks for 6.0 h." in told.out
    assert states(submit()) == ["sent", "sent", "refused"]

    # The portal does not count those that are pending, and we do. One that is cancelled frees its hours.
    assert states(submit()) == ["sent before", "sent before", "refused"]
    write_requests(tmp_path, stars[1:], nights=3)
    assert states(submit()) == ["sent before", "refused", "dropped"]
    assert states(submit(replace=True)) == ["sent before", "sent", "cancelled"]

    # A replacement takes the hours of what it replaces.
    portal.allocation["std_time_used"] = 5
    write_requests(tmp_path, stars[1:], nights=3, filter="ip")
    assert states(submit(replace=True)) == ["sent", "sent"]


@pytest.mark.parametrize(
    ("allocation", "is_time_critical", "state"),
    [
        ({"std_allocation": 2}, False, "valid"),
        ({"std_allocation": 1}, True, "valid"),
        ({"tc_time_used": 99}, True, "refused"),
        ({"std_allocation": 1, "semester": f"{MID.year}A"}, False, "valid"),
        ({"std_allocation": 1, "instrument_types": ["0M4-SCICAM-QHY600"]}, False, "valid"),
    ],
)
def test_only_the_hours_that_a_request_spends_count(submit, portal, tmp_path, allocation, is_time_critical, state):
    write_requests(tmp_path, account={"time_critical": is_time_critical})
    portal.allocation |= allocation
    assert states(submit(send=False)) == [state]


@pytest.mark.parametrize("status", [200, 302, 401, 403, 404, 405, 501])
@pytest.mark.parametrize(("question", "words"), [("P1", "what hours P1 has left"), ("pending", "only this folder's")])
def test_a_user_who_may_not_see_the_hours_can_still_send(submit, portal, tmp_path, status, question, words):
    write_requests(tmp_path)
    portal.replies[question] = status, {}
    with pytest.warns(tp.TransitplanWarning, match=words):
        assert states(submit()) == ["sent"]


@pytest.mark.parametrize(("status", "words"), [(0, "cut short"), (429, "429"), (502, "502")])
@pytest.mark.parametrize("question", ["P1", "pending", "1"])
def test_nothing_is_done_on_a_guess_while_the_portal_fails(sent, submit, portal, tmp_path, status, words, question):
    write_requests(tmp_path, moved(86))
    portal.replies[question] = status, {}
    with pytest.raises(tp.InputError, match=words):
        submit(replace=True)
    assert portal.states == {1: "PENDING"}


@pytest.mark.parametrize(
    ("hours", "outcome"), [(2.5, ["sent", "sent"]), (3, ["sent", "refused"]), (3.1, ["refused", "refused"])]
)
def test_a_replacement_may_grow_only_into_hours_that_are_free(submit, portal, tmp_path, hours, outcome):
    write_requests(tmp_path, [HIGH, later(1, "B b")], nights=2)
    portal.allocation["std_allocation"] = 5
    submit()
    write_requests(tmp_path, [HIGH, later(1, "B b")], nights=2, baseline="1h")
    portal.seconds = hours * 3600
    assert states(submit(replace=True)) == outcome
    assert list(portal.states.values()).count("PENDING") == 2


def test_pending_requests_from_any_folder_count(submit, portal, cli, tmp_path):
    write_requests(tmp_path, [later(days, f"Star{days} b") for days in (1, 2, 3, 4)], nights=5)
    submit()
    shutil.rmtree(tmp_path / "requests")
    portal.held[1]["requests"][0]["state"] = "COMPLETED"
    portal.held[2]["requests"][0]["configurations"][0]["target"] = {"type": "ORBITAL_ELEMENTS"}

    write_requests(tmp_path)
    portal.allocation["std_allocation"] = 7.5
    told = cli(portal.submit)
    assert told.status == 1
    assert "the other requests leave P1 1.5 h" in told.out
    assert "Pending requests from elsewhere ask for 6.0 h more.\nThat is 0.5 h too much." in told.out
    portal.allocation["std_allocation"] = 8
    assert states(submit()) == ["sent"]

    told = cli(portal.submit)
    assert "(5 is PENDING)\n0 new" in told.out
    assert "nothing new to send" in told.out
    assert told.out.endswith("asks for 2.0 h.\nPending requests from elsewhere ask for 6.0 h more.\n")


@pytest.mark.parametrize(
    ("options", "state"),
    [
        ({"targets": replace(HIGH, name="TOI-1.01")}, "refused"),
        ({"targets": moved(120)}, "refused"),  # a third of the window is shared
        ({"filter": "ip"}, "sent"),
        ({"targets": RIVAL}, "sent"),
        ({"site": "lco-0m4-lsc"}, "sent"),
    ],
)
def test_the_same_images_are_not_asked_for_from_two_folders(sent, submit, tmp_path, options, state):
    shutil.rmtree(tmp_path / "requests")
    write_requests(tmp_path, **options)
    assert states(submit()) == [state]


@pytest.mark.parametrize("status", [201, 400, 429, 502])
@pytest.mark.parametrize("target", [moved(86), RIVAL])
def test_what_was_cancelled_is_said_however_the_sending_ends(sent, portal, cli, tmp_path, target, status):
    write_requests(tmp_path, target)
    assert "--send would cancel request 1, which frees 2.0 h." in cli(portal.submit, "--replace").out
    portal.status = status
    told = cli(portal.submit, "--send --replace")
    said = " ".join((told.out + told.err).split())
    is_routine = status == 201 and target is not RIVAL
    assert ("in place of 1" in said) == is_routine
    assert (f"request 1 ({portal.held[1]['name']}) was cancelled" in said) != is_routine
    assert ("Cancelled request 1, which frees 2.0 h." in told.out) == (status != 429)
    assert ("nothing has taken its place" in told.out) == (status == 400)


def test_what_was_cancelled_is_said_when_the_user_interrupts(sent, submit, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    write_requests(tmp_path, moved(86))
    monkeypatch.setattr("transitplan.network.las_cumbres.Portal.send", interrupt)
    with pytest.warns(tp.TransitplanWarning, match="request 1 .* was cancelled"), pytest.raises(KeyboardInterrupt):
        submit(replace=True)


def test_a_plan_that_is_all_refused_cancels_nothing(sent, submit, portal, tmp_path):
    write_requests(tmp_path, later(1, "B b"), nights=2)
    portal.errors = {"non_field_errors": ['TimeAllocationError("Lower your IPP.")']}
    refused, dropped = submit(replace=True)
    assert refused.messages == ("Lower your IPP. Set it with `schedule --ipp`.",)
    assert dropped.messages == ("it stays, as nothing of the plan can be sent",)
    assert portal.states == {1: "PENDING"}


def test_with_no_record_of_its_nights_a_plan_drops_what_it_overlaps(sent, submit, tmp_path):
    write_requests(tmp_path, replace(moved(30), name="Rival b", dec_deg=-45))
    (tmp_path / "requests/plan.nights").unlink()
    assert states(submit(replace=True)) == ["sent", "cancelled"]


@pytest.mark.parametrize(
    ("minutes_later", "doubt", "state"),
    [
        (9, "", "unknown"),
        (11, "", "sent"),
        (11, "it went to another portal", "unknown"),
        (11, "the portal lists nothing", "unknown"),
        (11, "a colleague sent the same", "unknown"),
    ],
)
def test_a_lost_request_is_sent_again_only_if_it_surely_never_arrived(
    sent, submit, portal, tmp_path, set_time, minutes_later, doubt, state
):
    edit(tmp_path, "*.receipt", lambda receipt: receipt.pop("id"))
    group = portal.held.pop(1)
    if "another portal" in doubt:
        edit(tmp_path, "*.receipt", lambda receipt: receipt.update(portal="http://127.0.0.1:1/api/"))
    if "nothing" in doubt:
        portal.replies["requestgroups"] = 404, {}
    if "colleague" in doubt:
        portal.held[1] = group | {"created": "2020-01-01T00:00:00Z"}
    set_time(time.time() + 60 * minutes_later)
    assert states(submit(replace=True)) == [state]


def test_a_dry_run_changes_no_receipt(sent, submit, portal, tmp_path, set_time):
    edit(tmp_path, "*.receipt", lambda receipt: receipt.pop("id"))
    before = {file: file.read_bytes() for file in tmp_path.glob("requests/*")}
    assert submit(send=False, replace=True)[0].request_id == 1
    portal.held.clear()
    set_time(time.time() + 660)
    assert states(submit(send=False, replace=True)) == ["valid"]
    assert {file: file.read_bytes() for file in tmp_path.glob("requests/*")} == before


def test_a_request_that_begins_during_the_run_stays(submit, portal, tmp_path, set_time):
    write_requests(tmp_path, [HIGH, later(1, "B b")], nights=2)
    submit()
    write_requests(tmp_path, nights=2)
    outcome = submit(replace=True, on_each=lambda _: set_time(MID.timestamp() + 86400))
    assert outcome[1].messages == ("request 2 has begun, so it stays",)
    assert portal.states == {1: "PENDING", 2: "PENDING"}


def test_a_replacement_needs_hours_if_it_moves_to_another_proposal(sent, submit, portal, tmp_path):
    write_requests(tmp_path, account={"proposal": "P2"})
    portal.allocation["std_allocation"] = 1
    assert states(submit(replace=True)) == ["refused"]
    assert portal.states == {1: "PENDING"}


class Killed(BaseException):
    pass


def test_a_run_may_be_killed_at_any_step(submit, portal, tmp_path, monkeypatch):
    """It dies before each change to the portal or the folder, which is also just after the change before."""
    write_requests(tmp_path, [HIGH, later(1, "B b"), later(2, "C b"), later(3, "D b")], nights=4)
    submit()
    # One moves, one changes under its old file's name, one gives way to a rival and one is dropped.
    stars = [moved(86), replace(later(1, "B b"), magnitude=11), replace(later(2, "Rival b"), dec_deg=-50)]
    wanted = sorted(group["name"] for group in write_requests(tmp_path, stars, nights=4))
    start = shutil.copytree(tmp_path / "requests", tmp_path / "start")
    held = deepcopy(portal.held)

    def pending():
        return [group for group in portal.held.values() if group["state"] == "PENDING"]

    def step():
        nonlocal steps_left
        steps_left -= 1
        if steps_left < 0:  # and it stays dead, so that nothing can tidy up
            raise Killed

    def mortal(action, is_step=lambda *_: True):
        def call(*arguments, **options):
            if is_step(*arguments):
                step()
            return action(*arguments, **options)

        return call

    def changes_the_portal(_, method, url):
        return method == "POST" and "validate" not in url

    for fatal_step in itertools.count():
        steps_left = fatal_step
        shutil.rmtree(tmp_path / "requests")
        shutil.copytree(start, tmp_path / "requests")
        portal.held = deepcopy(held)
        with monkeypatch.context() as patch:
            patch.setattr(httpx.Client, "request", mortal(httpx.Client.request, changes_the_portal))
            patch.setattr(os, "replace", mortal(os.replace))
            try:
                submit(replace=True)
                break
            except Killed:
                pass

        nights = [window(group)[0].date() for group in pending()]
        assert len(nights) == len(set(nights)), fatal_step

        submit(replace=True)
        with monkeypatch.context() as patch:
            patch.setattr(time, "time", lambda now=time.time() + 660: now)  # noqa: B008
            assert not any(one.is_trouble for one in submit(replace=True)), fatal_step
        assert sorted(group["name"] for group in pending()) == wanted, fatal_step
        assert len(portal.held) == 4 + 3, fatal_step

    # Each of 4 is cancelled and retired, and each of 3 gets a receipt, is sent and gets its id.
    assert fatal_step == 4 * 2 + 3 * 3
    assert len(groups(tmp_path)) == 3


@pytest.mark.parametrize("question", ["P1", "pending", "1"])
def test_a_maintenance_page_stops_the_run(sent, submit, portal, tmp_path, question):
    write_requests(tmp_path, moved(86))
    portal.replies[question] = 200, b"<html>Down for maintenance</html>"
    with pytest.raises(tp.InputError, match="Try again later"):
        submit(replace=True)
    assert portal.states == {1: "PENDING"}


def test_nothing_more_is_done_once_the_answer_to_a_cancellation_is_lost(submit, portal, tmp_path, monkeypatch):
    write_requests(tmp_path, [HIGH, later(1, "B b"), later(2, "C b")], nights=4)
    submit()
    write_requests(tmp_path, [moved(86), later(1, "B b", 30), later(3, "D b")], nights=4)
    answer = portal.answer

    def lose_cancellations(path, *more):
        reply = answer(path, *more)
        return (502, {}) if path[-1] == "cancel" else reply

    with monkeypatch.context() as patch:
        patch.setattr(portal, "answer", lose_cancellations)
        told = submit(replace=True)
    assert states(told) == ["refused", "refused", "refused", "dropped"]
    assert [one.portal_state for one in told] == ["UNCONFIRMED", "PENDING", None, "PENDING"]
    assert [one.messages[-1][-14:] for one in told] == ["run this again"] * 4
    assert portal.states == {1: "CANCELED", 2: "PENDING", 3: "PENDING"}

    assert states(submit(replace=True)) == ["sent", "sent", "sent", "cancelled"]


@pytest.mark.parametrize(("state", "is_missed"), [("COMPLETED", False), ("WINDOW_EXPIRED", True)])
def test_after_the_night_a_request_with_no_data_is_named(sent, portal, cli, set_time, state, is_missed):
    portal.held[1]["state"] = state
    set_time(MID.timestamp() + 86400)
    assert ("Not observed, and too late to send again: request 1." in cli(portal.submit).out) == is_missed


def test_a_completed_request_shows_how_its_file_has_changed(sent, portal, cli, tmp_path):
    portal.held[1]["state"] = "COMPLETED"
    write_requests(tmp_path, filter="ip")
    assert "the filter was rp, and is ip" in cli(portal.submit).out


def test_python_cancels_nothing_unless_it_is_asked_to_replace(sent, submit, portal, tmp_path):
    write_requests(tmp_path, moved(86))
    assert states(submit()) == ["changed"]
    assert portal.states == {1: "PENDING"}
