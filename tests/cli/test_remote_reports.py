"""What `submit` and `update` print, given what the other machine did."""

from pathlib import Path

import pytest

from transitplan.network.submitting.outcome import Report, Submission
from transitplan.network.submitting.room import Allocation

FILE = Path("a.json")


@pytest.fixture
def submit(cli, monkeypatch):
    def call(*submissions, options="", **found):
        def submit_folder(folder, send, replace, url, on_each):
            for one in submissions:
                on_each(one)
            return Report(list(submissions), {}, {}, {}, 0, [])._replace(**found)

        monkeypatch.setattr("transitplan.api.submitting.submit_folder", submit_folder)
        return cli("submit requests --url http://127.0.0.1:9", options)

    return call


@pytest.mark.parametrize(
    ("submission", "heading"),
    [
        (Submission(FILE, "valid", 2.25), "valid, 2.25 h"),
        (Submission(FILE, "sent", 2.25, request_id=7, portal_state="PENDING"), "sent, 2.25 h"),
        (Submission(FILE, "sent before", 0, (), "unchanged", 7, "PENDING"), "sent before, unchanged (7 is PENDING)"),
        (Submission(FILE, "refused"), "refused"),
    ],
)
def test_each_request_has_a_line(submit, submission, heading):
    assert submit(submission).out.splitlines()[0] == f"a.json: {heading}"


def test_one_refusal_among_valid_requests_needs_attention(submit):
    result = submit(Submission(FILE, "valid", 2.0), Submission(FILE, "valid", 1.5), Submission(FILE, "refused"))
    assert result.status == 1
    assert result.out.endswith("2 of 3 requests valid. With --send they would spend 3.5 h.\n")


def test_a_dropped_request_is_cancelled_and_is_not_one_of_the_plans(submit):
    dropped = Submission(FILE, "cancelled", change="dropped")
    result = submit(Submission(FILE, "sent", 2.0), dropped, options="--send", cancelled={7: 1.5})
    assert result.status == 0
    assert result.out.endswith("1 of 1 request sent, for 2.0 h.\nCancelled request 7, which frees 1.5 h.\n")


@pytest.mark.parametrize(("needed", "is_too_much"), [(7.04, False), (7.1, True)])
def test_hours_are_too_many_once_the_excess_shows(submit, needed, is_too_much):
    left = Allocation("KEY", "2027A", (), "NORMAL", 10.0)
    assert ("too much" in submit(hours_needed={left: needed}, hours_elsewhere={left: 3.0}).out) == is_too_much


@pytest.mark.parametrize(("names", "more"), [("all", []), ("all binaries", ["binaries"])])
def test_all_catalogues_are_the_usual_three_and_any_that_is_named(cli, monkeypatch, names, more):
    fetched = []
    monkeypatch.setattr("transitplan.cli.remote.update_catalogue", lambda name, *_, **__: fetched.append(name) or 1)
    cli("update", names)
    assert fetched == ["planets", "toi", "exoclock", *more]
