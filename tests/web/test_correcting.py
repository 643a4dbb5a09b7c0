"""Slips in the page, and their mending: corrections, undoing, and files that were broken by hand."""

import mimetypes
import re

import pytest
from editing import client, done, errors, figures_form, is_amber, post, send, values, words
from helpers import ROOT

import transitplan as tp
from transitplan.api.kept_timings import timing_key
from transitplan.api.timing_forms import timing_texts

A = """\
  # Bob's favourite
  - name: A b  # my first
    ra: 110
    dec: 20
    priority: 1
    ephemeris:
      form: central
      epoch: 2460000.5  # from table 2
      epoch_error: 0.0005
      period: 2.0
      period_error: 0.000001
"""
B = "  - {name: B b, ra: 30, dec: 40, ephemeris: {epoch: 2459000.5, period: 3}}  # faint\n"
FILE = f"targets:\n{A}{B}"
A_B = "/targets/A b"
TYPED = {"ra": "7.333", "dec": "41", "epoch": "2459000.5", "period": "2"}
SHEET = "list.csv", "name,ra,dec,epoch,period\nP b,100,2,2459000.5,2\nQ b,3,4,2459000.5,3\nR b,5,6,2459000.5,4\n"


@pytest.fixture
def path(write):
    return write("t.yaml", FILE)


@pytest.fixture
def page(path):
    return client(path)


def text(path):
    return path.read_text(encoding="utf-8")


def first(path):
    return tp.read_targets(path)[0]


def times(path):
    return [timing.time for timing in first(path).timings]


def record(page, time, **more):
    return post(page, A_B, "record", time=time, **{"error": "1 min", **more})


def keep(page, time, **more):
    return send(page, A_B, "record", time=time, **{"error": "1 min", **more})


def correction(path):
    """Return the form that corrects the one timing, without drawing the page around it."""
    [timing] = first(path).timings
    return {"key": timing_key(timing), **timing_texts(timing)}


def undo(page, reply):
    return post(page, "/targets", "undo", done=done(reply))


def correct(page, path, of="A b", by=post, **typed):
    return by(page, f"/targets/{of}", "correct", **figures_form(path, of) | typed)


def test_a_timing_is_shown_with_its_system_and_saved_unchanged(page, path):
    keep(page, "2460000.501234", time_system="JD_UTC")
    kept = first(path).timings
    form = values(page.get(f"{A_B}?correct={timing_key(kept[0])}")) | {"ignore": ""}  # which is not ticked
    assert form["time"] == "2023-02-25 00:01:46.62"  # 0.001234 × 86400 s = 106.618 s
    assert form["time_system"] == "JD_UTC"
    assert form["shown_system"] == "JD_UTC"

    assert "was corrected" in words(post(page, A_B, "record", **form))
    assert first(path).timings == kept


def test_a_bjd_in_place_of_a_clock_time_is_a_bjd_and_is_judged_without_it(page, path):
    keep(page, "2023-02-25 01:00")
    reply = post(page, A_B, "record", **correction(path) | {"time": "2460000.501", "time_system": "BJD_TDB"})
    assert first(path).timings[0].system.name == "BJD_TDB"
    assert "+1.4 min 1.2σ late" in words(reply)  # 1.44 min / hypot(0.72 min, 1 min)
    assert not is_amber(reply)
    assert is_amber(post(page, A_B, "record", **correction(path) | {"time": "2460000.505"}))


def test_another_kind_of_time_is_asked_its_system_until_that_is_given(page, path):
    keep(page, "2023-02-25 00:04:30.5")
    kept = text(path)
    asked = post(page, A_B, "record", **correction(path) | {"time": "2460000.5004"})
    assert "Which system" in errors(asked)["time_system"]

    again = values(asked) | {"ignore": ""}
    assert list(errors(post(page, A_B, "record", **again))) == ["time_system"]
    assert text(path) == kept

    send(page, A_B, "record", **again | {"time_system": "JD_UTC"})
    assert first(path).timings[0].system.name == "JD_UTC"
    assert times(path) == [2460000.5004]


def test_a_local_time_is_pointed_out(path):
    # The star is some 47° from opposition, so its light comes 5.6 min early, and TDB is 1.2 min ahead of UTC.
    page = client(path, given_sites=[tp.get_site("40.4,-3.7")])
    reply = record(page, "2023-02-25 00:53")
    assert "correct it to 2023-02-24 23:53:00" in words(reply)
    assert is_amber(reply)
    assert "local time" not in words(record(page, "2023-02-26 23:53"))


def test_one_timing_shows_nothing_of_the_period_and_is_kept_once(page):
    assert "timings show" not in words(record(page, "2460000.5"))
    assert "You have this timing already" in words(record(page, "2460000.5"))
    keep(page, "2460100.5")
    assert "timings show a steady period" in words(record(page, "2460200.5"))


def test_a_transit_that_was_called_a_secondary_is_drawn_as_the_fit_takes_it(write):
    page = client(write("t.yaml", FILE.replace("priority: 1", "secondary_phase: 0.5 +/- 0.002")))
    reply = record(page, "2460010.501", kind="secondary")
    assert "from the forecast +1.4 min" in words(reply)
    assert "2460010.50100 BJD_TDB +1.4 min" in words(reply)


def test_another_planets_file(page):
    hops = "results.txt", text(ROOT / "tests/data/cases/files/hops_results.txt")
    assert "add it on that target's page" in errors(post(page, A_B, "read", hops))["file"]
    table = "t.csv", "time,error\n2460001.1,0.001\n2460003.8,0.001\n"
    assert "Check that the file is of this target" in words(post(page, A_B, "read", table))


def test_a_correction_changes_only_what_was_typed(page, path):
    reply = correct(page, path, name="C b", depth="12.5 ppt")
    assert "C b was corrected: name C b, depth 12.5 ppt." in words(reply)
    assert text(path) == FILE.replace("A b", "C b").replace("    ephemeris:\n", "    depth: 12.5 ppt\n    ephemeris:\n")
    assert undo(page, reply).request.path == A_B
    assert text(path) == FILE


def test_a_typed_target_is_corrected(page, path):
    send(page, "/targets", "add", name="New b", **TYPED)
    reply = correct(page, path, "New b", ra="07:20:00", period="2.5")
    assert "07:20:00.00 +41:00:00.0" in words(reply)
    assert "Period 2.50000 d" in words(reply)
    assert "converted for the old position" in words(reply)


def test_a_corrected_ephemeris_gives_what_the_right_one_would_have(page, path, write):
    keep(page, "2460100.5006")
    assert figures_form(path, "A b")["period"] == "2.0"
    reply = correct(page, path, by=send, period="2.00001")

    right = write("right.yaml", FILE.replace("period: 2.0", "period: 2.00001"))
    tp.record_timing(right, "A b", 2460100.5006, error="1min")
    assert first(path).time(500) == pytest.approx(first(right).time(500), abs=1e-7)
    assert times(path) == [2460100.5006]

    keep(page, "2460200.501")
    send(page, "/targets", "undo", done=done(reply))
    assert first(path).prior.period == 2
    assert times(path) == [2460100.5006, 2460200.501]


def test_a_correction_that_was_corrected_again_is_not_undone(page, path):
    reply = correct(page, path, by=send, depth="5 ppt", magnitude="11")
    correct(page, path, by=send, depth="6 ppt")
    assert "has been changed since" in words(undo(page, reply))


def test_a_bad_or_stale_correction_is_refused(page, path):
    assert list(errors(correct(page, path, name="b-b"))) == ["name"]
    assert list(errors(correct(page, path, dec="100"))) == ["dec"]

    form = figures_form(path, "A b")
    correct(page, path, by=send, magnitude="11")
    assert "changed in the meantime" in words(post(page, A_B, "correct", **form | {"period": "3"}))
    assert first(path).ephemeris.period == 2


def test_an_upload_of_targets_is_undone(page, path):
    def upload():
        return send(page, "/targets", "keep", upload=values(post(page, "/targets", "read", SHEET))["upload"])

    undo(page, upload())
    assert text(path) == FILE

    added = upload()
    correct(page, path, "Q b", by=send, depth="5 ppt")
    assert "changed since is kept: Q b" in words(undo(page, added))
    assert [target.name for target in tp.read_targets(path)] == ["A b", "B b", "Q b"]


def test_the_first_target_is_undone():
    page = client()
    reply = undo(page, send(page, "/targets", "add", name="New b", **TYPED))
    assert "Undone: New b was added" in words(reply)
    assert "Yours" not in words(reply)


def test_timings_are_undone_later_and_alone(page, path):
    read = post(page, A_B, "read", ("t.csv", "time,error\n2460002.5,0.001\n2460004.5,0.001\n"))
    send(page, A_B, "keep", upload=values(read)["upload"])
    keep(page, "2460100.5")

    later = page.get(A_B)
    assert "2 earlier changes that you can undo" in words(later)
    assert "can undo" not in words(page.get("/targets/B b"))
    send(page, A_B, "undo", done=re.findall(r'name="done" value="(\w+)"', later.text)[1])
    assert times(path) == [2460100.5]
    assert "1 earlier change that" in words(page.get("/targets"))


def test_a_removed_target_returns_under_its_comment(page, path):
    removed = send(page, A_B, "forget")
    path.write_text(text(path).replace("faint", "bright"), encoding="utf-8")
    undo(page, removed)
    assert text(path) == FILE.replace("faint", "bright")


def test_a_catalogues_planet_is_not_replaced_in_silence(page):
    reply = post(page, "/targets", "add", name="wasp-12b", **TYPED | {"ra": "97.6367", "dec": "44.67"})
    assert "in place of the catalogues' WASP-12 b" in words(reply)
    assert "wasp-12b by 15°" in words(reply)
    assert is_amber(reply)
    assert not is_amber(post(page, "/targets", "add", name="New b", **TYPED))


@pytest.mark.parametrize("address", ["/targets", A_B])
def test_a_broken_targets_file_is_told(page, write, address):
    assert "last good" not in words(page.get(address))
    write("t.yaml", FILE.replace("name: A b", "name: [A b"))
    assert "These are the last good targets" in words(page.get(address))


def test_setup_mends_a_wrong_value(write):
    good = "latitude: 40\nlongitude: -3\nhorizon: [[0, 10], [90, 20]]\n"
    path = write("site.yaml", good)
    page = client(sites=[path])
    write("site.yaml", good.replace("40", "forty"))

    assert "last good site" in words(page.get("/targets"))
    shown = page.get("/setup")
    assert list(errors(shown)) == ["latitude"]
    assert (values(shown)["latitude"], values(shown)["horizon"]) == ("forty", "0 10\n90 20")
    send(page, "/setup", **values(shown) | {"action": "save", "latitude": "40"})
    assert text(path) == good

    write("site.yaml", f"{good}colour: red\n")
    assert "must be mended in an editor" in words(page.get("/setup"))


def test_setup_takes_decimal_commas_and_asks_for_a_doubtful_unit(home):
    page = client()
    assert "200mm or 200cm" in words(post(page, "/setup", "first", site="teide", aperture="200"))
    assert not (home / "site.yaml").exists()
    send(page, "/setup", "first", site="40,42 -3,70", aperture="20")
    send(page, "/setup", **values(page.get("/setup")) | {"action": "save", "pixel_size": "3,76"})

    site = tp.get_site(home / "site.yaml")
    assert (site.latitude_deg, site.longitude_deg) == (40.42, -3.7)
    assert "3,76 um" in text(home / "site.yaml")


@pytest.mark.parametrize(
    ("order", "top"), [("period", "B b"), ("depth", "B b"), ("magnitude", "B b"), ("sigma", "A b")]
)
def test_the_list_is_sorted_by_a_column(write, order, top):
    changed = B.replace("period: 3}", "period: 1}, depth: 5 ppt, magnitude: 9")
    reply = client(write("t.yaml", f"targets:\n{A}{changed}")).get(f"/targets?order={order}")
    assert re.search(r'<th scope="row"><a [^>]*>(.*?)</a>', reply.text)[1] == top


def test_scripts_keep_their_type_whatever_the_system_says(page, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_: ("text/plain", None))
    for name, kind in {"edit.js": "text/javascript", "edit.css": "text/css"}.items():
        with page.get(f"/static/{name}") as reply:
            assert reply.mimetype == kind
