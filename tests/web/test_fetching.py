"""Fetching catalogues from Setup, with a stand-in for the download."""

import os
import threading
import time

import pytest
from editing import client, post, words

import transitplan as tp
from transitplan.web import fetching

TOIS = "TOI,TFOPWG Disposition,RA,Dec,Epoch (BJD),Period (days),Duration (hours)\n"
TOIS += "90100.01,PC,100,28,2460000.5,1,2\n90101.01,PC,100,-28,2460000.5,,2\n"


def wait_for(browser, text):
    deadline = time.monotonic() + 30
    while text not in words(browser.get("/catalogues")):
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def download(monkeypatch, home):
    """Only the TOIs can be had, and those stop at 40% until `go_on` is set."""

    def update(name, progress):
        update.asked.append(name)
        if name != "toi":
            raise tp.InputError("the server is down", "Try again later, or give a mirror with --url.")
        progress(0.4)
        update.go_on.wait(30)
        home.mkdir(exist_ok=True)
        (home / "toi.csv").write_text(TOIS, encoding="utf-8")
        return 1

    update.asked, update.go_on = [], threading.Event()
    monkeypatch.setattr(fetching, "update_catalogue", update)
    return update


def test_progress_failure_and_the_next_plan(download, home):
    browser = client()
    post(browser, "/setup", "fetch", catalogue="usual")
    wait_for(browser, "Fetching, 40%")
    running = post(browser, "/setup", "fetch", catalogue="toi")
    assert "data-busy" in running.text
    assert "planets Not fetched The server is down. Try again later. Fetch" in words(running)
    assert "ExoClock's planets Waiting for its turn" in words(running)

    download.go_on.set()
    wait_for(browser, "Fetched today, with 1 target")
    assert download.asked == ["planets", "toi", "exoclock"]
    assert "data-busy" not in browser.get("/catalogues").text

    plan = browser.get("/?site=teide&start=2027-01-05")
    assert "TOI-90100.01" in words(plan)
    assert "skipped" not in words(plan)

    long_ago = time.time() - 31.5 * 86400
    os.utime(home / "toi.csv", (long_ago, long_ago))
    assert "Fetched 31 days ago" in words(browser.get("/setup"))
    assert "Out of date" in words(browser.get("/setup"))
    assert "refresh the catalogues under Setup" in words(browser.get("/?site=teide"))


@pytest.mark.parametrize(("name", "stage"), [("toi", "done"), ("planets", "failed")])
def test_a_download_ends_as_done_or_as_failed(monkeypatch, name, stage):
    def download(name, progress):
        if name == "planets":
            raise tp.InputError("it is down", "Try again later.")
        return 7

    monkeypatch.setattr(fetching, "update_catalogue", download)
    before = set(threading.enumerate())
    fetches = fetching.Fetches()
    fetches.start([name], prepare=list)
    for thread in set(threading.enumerate()) - before:
        thread.join(10)
    assert fetches.latest[name].stage == stage
