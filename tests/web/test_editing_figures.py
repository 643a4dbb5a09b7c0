"""The form "Edit its figures" shows a file's own texts, and changes them as a hand edit would."""

import json

import pytest
import yaml
from editing import client, done, figures_form, is_amber, post, send, values, words

import transitplan as tp
from transitplan.api.correcting_targets import correct_target

FIRST = """\
targets:
  - name: A b
    ra: 110
    dec: 20
    magnitudes: {V: 11.1, K: 8.8}  # 2MASS
    reference: Ana 2020
    ephemeris:
      form: first
      epoch: 2459000.5  # paper
      epoch_error: 0.0005
      period: 2.001
      period_error: 0.000004
      n_transits: 200
"""
RIGHT = FIRST.replace("2.001", "2.0")
A_B = "/targets/A b"
SECOND = 1 / 86400


@pytest.fixture
def path(write):
    return write("t.yaml", FIRST)


def shown(page):
    return page.get(f"{A_B}?figures=1")


def correct(page, path, **typed):
    return post(page, A_B, "correct", **figures_form(path, "A b") | typed)


def retype(path, **typed):
    """Correct the file as the form does, with no page."""
    form = figures_form(path, "A b")
    correct_target(path, "A b", form["seen"], form | typed)


def text(path):
    return path.read_text(encoding="utf-8")


def test_a_first_epoch_stays_when_its_period_is_mended(path):
    page = client(path)
    form = shown(page)
    assert values(form)["epoch"] == "2459000.5"
    assert values(form).items() >= figures_form(path, "A b").items()
    assert "form: first , n_transits: 200" in words(form)

    assert not is_amber(post(page, A_B, "correct", **values(form) | {"period": "2.0"}))
    assert text(path) == RIGHT
    assert tp.read_targets(path)[0].time(1000) == pytest.approx(2459000.5 + 2000, abs=SECOND)


@pytest.mark.parametrize(("epoch", "move"), [("2459000.51", "14.4 min later"), ("2459000.495", "7.2 min earlier")])
def test_the_move_of_the_next_event_is_told(path, epoch, move):
    assert f"The next transit is now {move}." in words(correct(client(path), path, epoch=epoch))


def test_a_typed_epoch_is_converted_once(home):
    page = client()
    typed = {"ra": "0", "dec": "0", "epoch": "2461000.5", "period": "2", "epoch_error": "1 min"}
    send(page, "/targets", "add", name="A b", time_system="JD_UTC", **typed)
    assert values(shown(page)).items() >= (typed | {"time_system": "JD_UTC"}).items()

    # At the pole of the ecliptic the light is neither early nor late, to 0.5 s. TDB is 69.184 s ahead of UTC.
    assert not is_amber(correct(page, home / "mine.yaml", ra="270", dec="66.5607", time_system="JD_UTC"))
    [target] = tp.read_targets(home / "mine.yaml")
    assert target.ephemeris.epoch == pytest.approx(2461000.5 + 69.184 * SECOND, abs=SECOND)


@pytest.mark.parametrize("has_timing", [False, True])
def test_a_changed_error_keeps_every_other_key(write, has_timing):
    path = write("t.yaml", f"{RIGHT}      period_change: -1.0e-9 d/cycle\n      time_system: HJD_UTC\n")
    page = client(path)
    if has_timing:
        send(page, A_B, "record", time="2459610.5008", error="1 min")
    before = text(path)
    assert ("prior:" in before) == has_timing

    reply = correct(page, path, epoch_error="0.0006")
    assert not is_amber(reply)
    assert "Ana 2020" in text(path)
    written = before[before.index("      form: first") :].replace("0.0005", "0.0006")
    assert text(path).endswith(written)
    assert has_timing or "has not moved" in words(reply)


def test_figures_that_the_timings_contradict_are_amber(write):
    path = write("t.yaml", RIGHT)
    page = client(path)
    send(page, A_B, "record", time="2459606.5", error="1 min")
    send(page, A_B, "record", time="2459616.5", error="1 min")
    assert not is_amber(correct(page, path, period="2.000001"))

    reply = correct(page, path, period="2.1")
    assert is_amber(reply)
    assert "the fit sets aside" in words(reply)


def test_a_timing_that_the_longer_run_covers_is_not_dropped_in_silence(write):
    path = write("t.yaml", RIGHT)
    page = client(path)
    send(page, A_B, "record", time="2459406.5", error="1 min")  # day 406: after 199 × 2 d, but before 199 × 2.1 d
    assert "sets aside 1 timing" in words(correct(page, path, period="2.1"))


def test_one_of_several_magnitudes_is_changed_where_it_stands(path):
    retype(path, magnitude="12")
    assert text(path) == FIRST.replace("11.1", "12")

    retype(path, band="R")
    assert tp.read_targets(path)[0].all_magnitudes == {"V": 12, "K": 8.8, "R": 12}


def test_a_band_that_the_file_has_brings_its_own_magnitude(path):
    retype(path, band="K")
    assert tp.read_targets(path)[0].magnitude == 8.8


def test_undo_puts_no_magnitude_into_another_band(path):
    page = client(path)
    cleared = send(page, A_B, "correct", **figures_form(path, "A b") | {"magnitude": ""})
    retype(path, depth="1%")

    reply = post(page, "/targets", "undo", done=done(cleared))
    assert "type its magnitude again" in words(reply)
    assert tp.read_targets(path)[0].all_magnitudes == {"K": 8.8}


def test_a_new_depth_fits_no_timings(write):
    path = write("t.yaml", RIGHT + "    timings: [{time: 2461386.51, error: 0.001}]\n")
    retype(path, depth="1%")
    assert tp.read_targets(path)[0].time(1193) == pytest.approx(2461386.5, abs=SECOND)


def test_an_epoch_that_was_centred_with_a_wrong_period_is_pointed_out(write):
    path = write("t.yaml", FIRST.replace("form: first", "form: central\n      cycle: 100"))
    page = client(path)
    reply = correct(page, path, period="2.0")
    assert "it is 144 min off" in words(reply)  # 100 × 0.001 days
    assert is_amber(reply)


def test_keys_that_belonged_to_the_old_figures_are_pointed_out(write):
    path = write("t.yaml", RIGHT.replace("n_transits: 200", "covariance: -1.0e-9"))
    page = client(path)
    assert "covariance of its old errors" in words(correct(page, path, period_error="0.000005"))
    assert "still says form: first, covariance" in words(correct(page, path, epoch="2459002.5"))


def test_an_emptied_field_loses_its_key(path):
    retype(path, period_error="")
    assert text(path) == FIRST.replace("      period_error: 0.000004\n", "")


def test_an_alias_changes_no_other_target(write):
    a = "- {name: A b, ra: 1, dec: 2, ephemeris: %s}\n"
    b = a.replace("A b", "B b")
    anchor = "&e {epoch: 2459000.5, period: 2}"

    path = write("t.yaml", a % anchor + b % "*e")
    retype(path, period="3")
    assert [target.ephemeris.period for target in tp.read_targets(path)] == [3, 2]

    path = write("u.yaml", b % anchor + a % "*e")
    assert "through a YAML alias" in words(correct(client(path), path, period="3"))
    assert text(path) == b % anchor + a % "*e"


def test_json_stays_json(write):
    path = write("t.json", json.dumps(yaml.safe_load(FIRST)))
    retype(path, period="2.0")
    assert json.loads(text(path)) == yaml.safe_load(RIGHT)
