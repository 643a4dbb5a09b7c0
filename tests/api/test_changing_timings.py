"""Changing a targets file as the page does: targets and timings are added, corrected, removed and put back."""

import json
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from helpers import EXAMPLE, ROOT

import transitplan as tp
from transitplan.api import kept_timings as kept
from transitplan.api import own_targets as own
from transitplan.api.targets import reading_of
from transitplan.api.timing_forms import timing_from_form
from transitplan.parsing.forms import FormError
from transitplan.parsing.uploads import Upload
from transitplan.readers.targets import read_upload
from transitplan.writers.effects import effect_of
from transitplan.writers.targets_file import edit_targets

pytestmark = pytest.mark.filterwarnings("ignore::transitplan.TransitplanWarning")

A = """\
  - name: A b  # my first
    ra: 10
    dec: 20
    reference: A paper
    ephemeris:  # from table 2
      form: central
      epoch: 2459000.5
      epoch_error: 0.001
      period: 2.0  # days
      period_error: 0.00001
"""
B = "  - {name: B b, ra: 30, dec: 40, ephemeris: {epoch: 2459000.5, period: 3}}  # faint\n"
FILE = f"# My list\ntargets:\n{A}{B}"


@pytest.fixture
def path(write):
    return write("mine.yaml", FILE)


def text(path):
    return path.read_text(encoding="utf-8")


def timing(time, error="1 min", **more):
    return timing_from_form({"time": str(time), "error": error, **more})


def add(path, *times):
    for time in times:
        change, _ = kept.add_timings(path, own.own_target(path, "A b"), [timing(time)])
    return change


def times(path):
    return [one.time for one in own.own_target(path, "A b").timings]


def key(time):
    return kept.timing_key(timing(time))


def test_a_timing_is_kept_as_record_keeps_it(path, write):
    other = write("other.yaml", FILE)
    tp.record_timing(other, "A b", 2460000.501, error="1min", time_system="HJD_UTC", source="Ana")
    kept.add_timings(path, own.own_target(path, "A b"), [timing(2460000.501, time_system="HJD_UTC", source="Ana")])
    assert text(path) == text(other)


def test_a_clock_time_is_in_utc_at_the_telescope():
    typed = timing("2023-02-25 06:00")
    assert (typed.time, typed.system.name) == (2460000.75, "JD_UTC")


def test_what_a_timing_did(path):
    effect = effect_of(*add(path, 2460000.502))
    [miss] = effect.misses
    assert miss.days == pytest.approx(0.002, abs=1e-8)
    assert miss.sigmas == pytest.approx(0.002 / (0.001**2 + 0.005**2 + (1 / 1440) ** 2) ** 0.5, rel=1e-3)
    assert effect.sigma_after < effect.sigma_before
    assert not effect.has_outlier


def test_a_secondary_that_was_called_a_transit(path):
    effect = effect_of(*add(path, 2460000.5, 2460010.5, 2460021.5))
    assert effect.has_outlier
    assert "If it is of a secondary eclipse" in effect.remarks[0]


@pytest.mark.parametrize(
    ("texts", "fields"),
    [
        ({}, ["time"]),
        ({"time": "2460000.5"}, ["error"]),
        ({"time": "2470000.5", "error": "1 min"}, ["time"]),
        ({"time": "soon", "error": "x", "time_system": "GPS"}, ["error", "time_system", "time"]),
    ],
)
def test_a_bad_timing_stays_with_its_fields(texts, fields):
    with pytest.raises(FormError) as caught:
        timing_from_form(texts)
    assert list(caught.value.by_field) == fields


def test_a_correction_gives_what_the_right_timing_would_have(path, write):
    right = write("right.yaml", FILE)
    add(right, 2460000.501, 2460100.502)
    add(path, 2460000.601, 2460100.502)
    kept.correct_timing(path, "A b", key(2460000.601), timing(2460000.501))
    assert tp.read_targets(path) == tp.read_targets(right)


def test_removing_the_only_timing_gives_the_users_own_file_back(path):
    add(path, 2460000.501)
    kept.remove_timing(path, "A b", key(2460000.501))
    assert text(path) == FILE


def test_a_removal_keeps_the_comments_of_the_others(path, write):
    add(path, 2460000.501, 2460100.502, 2460200.503)
    path.write_text(text(path).replace("503, error: 1.0 min}", "503, error: 1.0 min}  # windy"), encoding="utf-8")
    kept.remove_timing(path, "A b", key(2460100.502))
    assert "503, error: 1.0 min}  # windy" in text(path)

    right = write("right.yaml", FILE)
    add(right, 2460000.501, 2460200.503)
    assert tp.read_targets(path) == tp.read_targets(right)


def test_a_timing_is_named_by_what_it_is(path):
    add(path, 2460000.501, 2460100.502, 2460200.503)
    kept.remove_timing(path, "A b", key(2460000.501))
    with pytest.raises(tp.InputError, match="changed or removed in the meantime"):
        kept.remove_timing(path, "A b", key(2460000.501))

    kept.remove_timing(path, "A b", key(2460100.502))
    assert times(path) == [2460200.503]

    tp.record_timing(path, "A b", 2460200.503, error="2min")
    with pytest.raises(tp.InputError, match="changed or removed in the meantime"):
        kept.correct_timing(path, "A b", key(2460200.503), timing(2460200.504))


def test_undoing_keeps_later_changes(path):
    add(path, 2460000.501, 2460100.502)
    before = text(path)
    kept.remove_timing(path, "A b", key(2460000.501))[1].undo()
    assert text(path) == before

    _, removal = kept.remove_timing(path, "A b", key(2460000.501))
    tp.record_timing(path, "A b", 2460200.503, error="1min")
    removal.undo()
    assert times(path) == [2460100.502, 2460200.503, 2460000.501]
    with pytest.raises(tp.InputError, match="there again already"):
        removal.undo()


def test_timings_with_no_prior_stay_without_one(path, write):
    table = write("t.csv", "time,error\n2460000.5,0.001\n2460100.5,0.001\n2460200.52,0.001\n")
    tp.update_targets(path, tp.fit_timings(table, targets=path, names="A b"), force=True)
    change, _ = kept.remove_timing(path, "A b", kept.timing_key(timing(2460200.52, "0.001 d")))
    assert change.after.prior is None
    assert change.after.ephemeris.period == pytest.approx(2.0, abs=1e-7)
    with pytest.raises(tp.InputError, match="a period needs two"):
        kept.remove_timing(path, "A b", kept.timing_key(timing(2460100.5, "0.001 d")))


def test_an_edit_by_hand_is_given_up_only_when_asked(path):
    fitted = add(path, 2460000.501).after.ephemeris
    path.write_text(text(path).replace(repr(fitted.period), "2.001"), encoding="utf-8")
    with pytest.raises(tp.InputError, match="edited by hand"):
        kept.remove_timing(path, "A b", key(2460000.501))
    kept.fit_again(path, "A b")
    assert own.own_target(path, "A b").ephemeris.period == fitted.period


def test_many_at_once_lose_nothing(path):
    stale = own.own_target(path, "A b")
    wanted = [2460000.501, 2460100.502, 2460200.503]
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda time: kept.add_timings(path, stale, [timing(time)]), wanted))
    assert sorted(times(path)) == wanted


def exotic(planet):
    content = {"FINAL PLANETARY PARAMETERS": {"Mid-Transit Time (Tmid)": "2460000.501 +/- 0.0011 BJD_TDB"}}
    return Upload.called(f"C:\\nights/FinalParams_{planet}_2023-02-24.json", json.dumps(content).encode())


def test_an_upload_must_be_of_its_target(path):
    a, b = tp.read_targets(path)
    [read] = kept.timings_in_upload(exotic("Ab"), a, [a, b], {})
    assert (read.time, read.error) == (2460000.501, 0.0011)
    with pytest.raises(tp.InputError, match=r"^FinalParams_B b_2023-02-24.json: these timings are of B b"):
        kept.timings_in_upload(exotic("B b"), a, [a, b], {})
    with pytest.warns(tp.TransitplanWarning, match="'run3', which was taken for A b"):
        kept.timings_in_upload(exotic("run3"), a, [a, b], {})

    both = Upload("t.csv", b"name,time,error\nB b,2460002.5,0.001\nA b,2460000.5,0.001\n")
    assert [one.time for one in kept.timings_in_upload(both, a, [a, b], {})] == [2460000.5]

    hops = Upload("results.txt", (ROOT / "tests/data/cases/files/hops_results.txt").read_bytes())
    with pytest.raises(tp.InputError, match=r"period is 2\.71828 d"):
        kept.timings_in_upload(hops, a, [a, b], {})


def test_an_upload_names_no_file(write):
    table = write("forecast.csv", "time,error\n2459000.5,0.001\n2459002.5,0.001\n")
    upload = Upload("t.yaml", f"targets:\n{A}    forecast: {table}\n    forecast_error_unit: d\n".encode())
    with pytest.warns(tp.TransitplanWarning, match="an upload cannot name"):
        [target] = read_upload(upload, reading_of({}))
    assert (target.forecast, target.forecast_error_unit, target.published) == (None, None, None)


def test_a_typed_target(path):
    texts = {"name": " C  b", "ra": "06:00:00", "dec": "-30", "epoch": "2000.5", "time_system": "BTJD"}
    texts |= {"period": "1.5", "period_error": "1e-6", "epoch_error": "1.44 min", "duration": "3 h", "depth": "1.2%"}
    own.add_targets(path, [own.typed_target(texts | {"forecast": "other.csv"})])
    assert text(path).startswith(FILE)

    target = own.own_target(path, "C b")
    assert (target.ra_deg, target.dec_deg) == (90, -30)
    assert (target.ephemeris.epoch, target.ephemeris.period) == (2459000.5, 1.5)
    assert (target.ephemeris.epoch_error, target.ephemeris.period_error) == pytest.approx((0.001, 1e-6))
    assert (target.duration_days, target.depth_ppt, target.forecast) == (0.125, 12, None)

    with pytest.raises(FormError) as caught:
        own.typed_target(texts | {"dec": "100", "period": "", "depth": "deep"})
    assert list(caught.value.by_field) == ["dec", "period", "depth"]


def test_an_added_target_replaces_none(path):
    rivals = [tp.Target(name, 1, 2, tp.Ephemeris(2459000.5, 9)) for name in ("a-b", "D b")]
    with pytest.warns(tp.TransitplanWarning, match="already have a-b"):
        assert own.add_targets(path, rivals)[0] == rivals[1:]
    assert text(path).startswith(FILE)
    with pytest.raises(tp.InputError, match="already have"):
        own.add_targets(path, rivals)


def test_removing_a_target_and_undoing_that(path):
    own.remove_target(path, "A b", 0).undo()
    assert text(path) == FILE

    removal = own.remove_target(path, "A b", 0)
    assert text(path) == FILE.replace(A, "")
    path.write_text(text(path).replace("faint", "bright"), encoding="utf-8")
    removal.undo()
    assert text(path) == f"# My list\ntargets:\n{B.replace('faint', 'bright')}{A}"
    with pytest.raises(tp.InputError, match="already have"):
        removal.undo()


def test_a_target_with_timings_that_were_not_seen_stays(path):
    add(path, 2460000.501)
    with pytest.raises(tp.InputError, match="more timings in the meantime"):
        own.remove_target(path, "A b", 0)


ENTRY = "{name: %s, ra: 1, dec: 2, ephemeris: {epoch: 2459000.5, period: 3}}"


@pytest.mark.parametrize(
    ("layout", "left"),
    [
        (f"[{ENTRY % 'X'}, {ENTRY % 'Y'}]", ["Y"]),
        (f"[{ENTRY % 'Y'},\n {ENTRY % 'X'}]", ["Y"]),
        (f"targets: [{ENTRY % 'X'}]", []),
        (ENTRY % "X", []),
        (f"- {ENTRY % 'Y'}\n-\n  {ENTRY % 'X'}", ["Y"]),
        (f"- &x {ENTRY % 'X'}\n- {{<<: *x, name: Y}}\n", ["Y"]),
    ],
)
def test_removing_from_any_layout(write, layout, left):
    path = write("t.yaml", layout)
    with warnings.catch_warnings(action="error"):  # such as that it had to be laid out afresh
        removal = own.remove_target(path, "X", 0)
    assert [name for name in "XY" if own.own_target(path, name)] == left

    own.add_targets(path, [tp.Target("Z", 1, 2, tp.Ephemeris(2459000.5, 9))])
    removal.undo()
    assert [target.name for target in tp.read_targets(path)] == [*left, "Z", "X"]


@pytest.mark.parametrize(("keeps_ephemerides", "form"), [(True, "first"), (False, "central")])
def test_an_unchanged_ephemeris_may_keep_its_form(write, keeps_ephemerides, form):
    path = write("t.yaml", EXAMPLE)
    edit_targets(path, [replace(own.own_target(path, "Example b"), priority=1)], keeps_ephemerides)
    assert "priority: 1" in text(path)
    assert f"form: {form}" in text(path)


def test_a_typed_position_is_kept_as_it_was_typed(path):
    texts = {"name": "C b", "ra": "06:40:00.5", "dec": "-30:15:02", "epoch": "2459000.5", "period": "1.5"}
    own.add_typed_target(path, texts)
    assert "06:40:00.5" in text(path)
    assert "-30:15:02" in text(path)


def test_an_upload_is_refused_if_any_of_its_names_is_another_targets(path):
    a, b = tp.read_targets(path)
    upload = Upload("t.csv", b"name,time,error\nB b,2460002.5,0.001\nrun3,2460000.5,0.001\n")
    with pytest.raises(tp.InputError, match="of B b, run3, and not of A b"):
        kept.timings_in_upload(upload, a, [a, b], {})


def test_an_upload_that_names_nothing_is_of_its_target(path):
    a, b = tp.read_targets(path)
    [read] = kept.timings_in_upload(Upload("t.csv", b"time,error\n2460000.5,0.001\n"), a, [a, b], {})
    assert read.time == 2460000.5


@pytest.fixture
def timed(write):
    """The same file, in which A b has a timing by Ana."""
    return write("mine.yaml", FILE.replace(B, "    timings: [{time: 2460000.501, error: 1.0 min, source: Ana}]\n" + B))


def test_a_second_timing_of_an_event_replaces_none(timed):
    with pytest.warns(tp.TransitplanWarning, match="timed already, at 2460000.50100, and all count"):
        add(timed, 2460000.502)
    tp.record_timing(timed, "A b", 2460000.503, error="1min")
    assert times(timed) == [2460000.501, 2460000.502, 2460000.503]


@pytest.mark.parametrize(("time", "source"), [(2460000.501, "Ana"), (2460002.501, "")])
def test_only_the_same_time_keeps_its_source_when_it_is_given_again(timed, time, source):
    change = kept.tried_timings(timed, own.own_target(timed, "A b"), [timing(time, "2 min")])
    assert change.after.timings[-1].source == source


def test_two_timings_are_tried_together(path):
    change = kept.tried_timings(path, own.own_target(path, "A b"), [timing(2460000.501), timing(2460100.502)])
    assert [one.time for one in change.after.timings] == [2460000.501, 2460100.502]
    assert text(path) == FILE


def test_a_new_timing_does_not_overwrite_an_edit_by_hand(path):
    fitted = add(path, 2460000.501).after.ephemeris
    path.write_text(text(path).replace(repr(fitted.period), "2.001"), encoding="utf-8")
    with pytest.raises(tp.InputError, match="edited by hand"):
        add(path, 2460100.502)
    with pytest.raises(tp.InputError, match="edited by hand"):
        tp.record_timing(path, "A b", 2460100.502, error="1min")


def test_an_added_timing_is_undone_once_after_another_change(path):
    _, addition = kept.add_timings(path, own.own_target(path, "A b"), [timing(2460000.501)])
    path.write_text(text(path).replace("faint", "bright"), encoding="utf-8")
    addition.undo()
    assert times(path) == []
    with pytest.raises(tp.InputError, match="changed or removed since"):
        addition.undo()


@pytest.mark.parametrize(
    ("span", "holds_it"),
    [
        ("24T23:00Z to 2023-02-25T01:00Z", True),
        ("24T21:00Z to 2023-02-24T23:00Z", False),
        ("25T01:00Z to 2023-02-25T03:00Z", False),
    ],
)
def test_an_empty_night_is_doubted_if_it_holds_any_of_the_timings(timed, recwarn, span, holds_it):
    timed.write_text(text(timed).replace("Ana}", "Ana}, {time: 2460100.5, error: 1 min}"), encoding="utf-8")
    tp.record_timing(timed, "A b", not_seen=f"2023-02-{span}")  # Ana's is at 00:01 on the 25th
    assert any("holds a kept timing" in str(one.message) for one in recwarn) == holds_it


def test_an_empty_night_may_end_up_to_a_day_ahead_of_the_clock(path, monkeypatch):
    monkeypatch.setattr("transitplan.api.recording.now_jd", lambda: 2460000.5)  # 25 February, 00:00
    tp.record_timing(path, "A b", not_seen="2023-02-25T20:00Z to 2023-02-25T23:00Z")
    with pytest.raises(tp.InputError, match="ends in the future"):
        tp.record_timing(path, "A b", not_seen="2023-02-25T20:00Z to 2023-02-26T01:00Z")
