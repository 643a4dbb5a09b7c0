"""Sending requests to an observatory's portal, which here is on this computer."""

import json
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from helpers import target_at
from lco_portal import TOKEN, serving
from lco_requests import HIGH, MID, groups, moved, write_requests

import transitplan as tp
from transitplan.network.submitting.receipts import read_receipts


@pytest.fixture
def portal(own_servers, monkeypatch):
    with serving(own_servers, monkeypatch) as server:
        yield server


def test_nothing_is_sent_twice(cli, portal, tmp_path):
    size = len(write_requests(tmp_path, nights=13))
    assert size == 2
    assert f"would spend {2 * size:.1f} h" in cli(portal.submit).out
    assert portal.sent == []
    assert cli(portal.submit, "--send").status == 0
    assert len(portal.sent) == size
    assert "transitplan" not in portal.sent[0]
    write_requests(tmp_path, nights=13)
    assert cli(portal.submit, "--send").out.count("sent before") == size
    assert len(portal.sent) == size
    assert not any(TOKEN in file.read_text(encoding="utf-8") for file in (tmp_path / "requests").iterdir())


@pytest.mark.parametrize("status", [0, 502])
def test_an_unknown_outcome_is_not_retried(cli, portal, tmp_path, status):
    write_requests(tmp_path, nights=13)
    assert len(groups(tmp_path)) == 2
    portal.status = status
    first = cli(portal.submit, "--send")
    portal.status = 201
    again = cli(portal.submit, "--send")
    assert first.status == 1
    assert "may have arrived" in first.out
    assert again.status == 0  # it has found them in the portal
    assert sorted(receipt["id"] for receipt in receipts(tmp_path)) == list(range(1, len(portal.sent) + 1))
    assert len(portal.sent) == len(groups(tmp_path))


def test_errors_and_the_token(cli, portal, monkeypatch, tmp_path):
    write_requests(tmp_path)
    portal.errors = {"requests": [{"configurations": [{"repeat_duration": ["Too long."]}]}]}
    assert "repeat duration: Too long." in cli(portal.submit, "--send").out
    assert portal.sent == []
    monkeypatch.setenv("TRANSITPLAN_OCS_TOKEN", "wr0ng")
    said = cli(portal.submit).err
    assert "401" in said
    assert "wr0ng" not in said
    assert "only over HTTPS" in cli("submit requests --url http://portal.invalid/api").err


@pytest.fixture
def send(portal, tmp_path):
    """Write a plan into the one folder, send it, and return what became of its one request."""

    def call(*arguments, **options):
        assert len(write_requests(tmp_path, *arguments, **options)) == 1
        return tp.submit_requests(tmp_path / "requests", True, portal.url)[0]

    return call


def receipts(folder):
    return [json.loads(file.read_bytes()) for file in sorted(folder.glob("requests/*.receipt"))]


def test_what_is_sent_is_the_file_and_it_leaves_a_receipt(send, portal, tmp_path):
    outcome = send()
    [group], [receipt] = groups(tmp_path), receipts(tmp_path)
    del group["transitplan"]
    assert portal.sent == [group]
    assert outcome.state == "sent"
    assert outcome.hours == 2
    assert outcome.messages == ("it is request 1",)
    assert not outcome.is_trouble
    assert receipt["id"] == 1
    assert receipt["hours"] == 2
    assert receipt["name"] == group["name"]
    assert abs(datetime.fromisoformat(receipt["when"]) - datetime.now(UTC)) < timedelta(minutes=5)


def test_without_send_nothing_is_spent(portal, tmp_path):
    write_requests(tmp_path)
    [outcome] = tp.submit_requests(tmp_path / "requests", url=portal.url)
    assert outcome.state == "valid"
    assert outcome.hours == 2
    assert portal.sent == []
    assert receipts(tmp_path) == []


def test_the_same_event_is_not_sent_again_from_another_site(send, portal):
    star = target_at(MID, 110.25, 5, magnitude=12)
    send(star, min_moon_separation=0)
    again = send(star, "lco-1m0-elp", min_moon_separation=0, min_altitude=20)
    assert again.state == "changed"
    assert again.messages[0] == "the telescope was 1m0 lsc, and is 1m0 elp"
    assert again.hours == 0
    assert len(portal.sent) == 1


def test_the_same_event_is_known_after_its_time_has_moved_clear(send):
    send(moved(-100), baseline="0min")
    assert send(moved(100), baseline="0min").state == "changed"


def test_another_targets_receipt_is_not_this_ones(send, portal):
    send()
    assert send(replace(HIGH, name="High c", dec_deg=-40.52), "lco-0m4-lsc").state == "sent"
    assert len(portal.sent) == 2


def test_a_name_that_is_spelt_another_way_is_the_same_target(send):
    send()
    assert send(replace(HIGH, name="HIGH-b")).state == "sent before"


@pytest.mark.parametrize("days", [-12, 12])
def test_the_next_transit_is_another_event(send, days):
    send()
    assert send(start=MID.date() + timedelta(days=days - 1)).state == "sent"


def test_a_secondary_is_another_event_unless_it_takes_the_same_hours_at_the_same_site(send):
    def secondary_after(minutes):
        return replace(moved(minutes - 6 * 1440), eccentricity=0.0)

    send(moved(-100), baseline="0min")
    assert send(secondary_after(-90), baseline="0min", events="secondary").state == "changed"
    assert send(secondary_after(100), baseline="0min", events="secondary").state == "sent"


def test_the_stretches_of_a_search_are_sent_one_by_one(send):
    vague = moved(720, epoch_error=0.6)
    send(vague, require="chance")
    assert send(vague, require="chance", start=MID.date()).state == "sent"
    assert send(vague, require="chance", start=MID.date(), min_altitude=35).state == "changed"


def test_a_request_that_is_refused_keeps_no_receipt(send, portal, tmp_path):
    portal.status = 400
    outcome = send()
    assert outcome.state == "refused"
    assert outcome.is_trouble
    assert outcome.hours == 0
    assert receipts(tmp_path) == []
    portal.status = 201
    assert send().state == "sent"


def hold_receipts(monkeypatch, method, times):
    """Refuse so many times to remove or rename a receipt, as Windows does while a virus scanner has it open."""
    real = getattr(Path, method)
    refusals = []

    def held(path, *args, **more):
        if path.suffix == ".receipt" and len(refusals) < times:
            refusals.append(path)
            raise PermissionError(13, "Access is denied")
        return real(path, *args, **more)

    monkeypatch.setattr(Path, method, held)
    monkeypatch.setattr("transitplan.writers.atomic._PAUSES_S", (0, 0, 0))


def test_a_receipt_that_is_held_for_a_moment_is_still_removed(send, portal, tmp_path, monkeypatch):
    portal.status = 400
    hold_receipts(monkeypatch, "unlink", 2)
    assert send().state == "refused"
    assert receipts(tmp_path) == []


def test_a_receipt_that_stays_held_does_not_hide_the_refusal(send, portal, monkeypatch):
    portal.status = 400
    hold_receipts(monkeypatch, "unlink", 99)
    with pytest.warns(tp.TransitplanWarning, match=r"receipt cannot be removed \(Access is denied\); delete it"):
        assert send().state == "refused"


def test_a_receipt_that_is_held_for_a_moment_is_still_retired(send, tmp_path, monkeypatch):
    send()
    [receipt] = read_receipts(tmp_path / "requests")
    hold_receipts(monkeypatch, "replace", 2)
    receipt.retire()
    assert receipts(tmp_path) == []
    assert len(list(tmp_path.glob("requests/*.cancelled"))) == 1


@pytest.mark.parametrize("status", [401, 403, 404, 405, 413, 415, 422, 429])
def test_a_request_that_surely_did_not_arrive_keeps_no_receipt(send, portal, tmp_path, status):
    portal.status = status
    with pytest.raises(tp.InputError, match="Check TRANSITPLAN_OCS_TOKEN" if status < 404 else "or wait"):
        send()
    assert receipts(tmp_path) == []


def test_a_receipt_that_cannot_be_read_stops_everything(send, portal, tmp_path):
    send()
    [receipt] = tmp_path.glob("requests/*.receipt")
    receipt.write_bytes(receipt.read_bytes()[:40])
    with pytest.raises(tp.InputError, match="receipt cannot be read"):
        send(replace(HIGH, name="High c"))
    assert len(portal.sent) == 1


def test_a_folder_with_no_requests_and_no_token(cli, portal, tmp_path, monkeypatch):
    (tmp_path / "requests").mkdir()
    assert "no requests here" in cli(portal.submit).err
    (tmp_path / "requests/notes.json").write_bytes(b"{}")
    assert "no request group" in cli(portal.submit).err
    monkeypatch.setenv("TRANSITPLAN_OCS_TOKEN", " ")
    assert "holds no token" in cli(portal.submit).err


@pytest.fixture
def submit_one(portal, tmp_path):
    """Write one request, and return the call that sends it."""
    write_requests(tmp_path)
    return lambda: tp.submit_requests(tmp_path / "requests", True, portal.url)[0]


@pytest.mark.parametrize("step", ["validate", "requestgroups"])
@pytest.mark.parametrize(
    ("reply", "messages"),
    [
        ({}, ("the portal refuses it",)),
        ({"non_field_errors": ["No time left"]}, ("No time left",)),
        (
            {"requests": [{"windows": {"0": {"detail": ["Past"]}}, "ipp_value": ["Low", ""]}]},
            ("windows: Past", "ipp value: Low"),
        ),
    ],
)
def test_a_refusal_is_given_field_by_field(portal, submit_one, step, reply, messages):
    portal.replies[step] = 400, reply
    result = submit_one()
    assert result.state == "refused"
    assert result.messages == messages
    assert result.hours == 0


@pytest.mark.parametrize("reply", [{}, ["id"], "ok"])
def test_a_reply_with_no_id_leaves_the_outcome_unknown(portal, submit_one, reply):
    portal.replies["requestgroups"] = 201, reply
    assert submit_one().state == "unknown"


@pytest.mark.parametrize("status", [401, 403, 404, 405, 413, 415, 422, 429])
def test_only_a_refused_token_is_blamed_on_the_token(portal, submit_one, status):
    portal.replies["requestgroups"] = status, {}
    with pytest.raises(tp.InputError) as refusal:
        submit_one()
    assert ("TRANSITPLAN_OCS_TOKEN" in str(refusal.value)) == (status in (401, 403))


@pytest.mark.parametrize(("status", "words"), [(200, "not that of a portal"), (502, "Try again later")])
def test_nothing_is_sent_unless_it_was_validated(portal, submit_one, status, words):
    portal.replies["validate"] = status, {}
    with pytest.raises(tp.InputError, match=words):
        submit_one()
    assert portal.sent == []
