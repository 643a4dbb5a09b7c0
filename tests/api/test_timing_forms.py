"""One timing as the texts of a form, and what is typed over them."""

import pytest

from transitplan.api.timing_forms import UnclearSystemError, corrected_timing, timing_from_form, timing_texts
from transitplan.parsing.forms import FormError


def typed(time, system="", **texts):
    return timing_from_form({"time": time, "time_system": system, "error": "1 min", **texts}).kept()


def corrected(timing, **texts):
    return corrected_timing(timing, timing_texts(timing) | texts).kept()


def refusal(time, system="", **texts):
    with pytest.raises(FormError) as caught:
        typed(time, system, **texts)
    return caught.value.by_field


@pytest.mark.parametrize(
    ("time", "system", "shown"),
    [
        ("2023-02-25 00:10", "JD_UTC", "2023-02-25 00:10"),
        ("2023-02-25 01:10:07+01:00", "JD_UTC", "2023-02-25 00:10:07"),
        ("2460000.501234", "JD_UTC", "2023-02-25 00:01:46.62"),  # 0.001234 × 86400 s = 106.618 s
        ("2460000.5012", "BJD_TDB", "2460000.5012"),
        ("2460000.5", "HJD_UTC", "2460000.5"),
    ],
)
def test_a_timing_is_shown_with_its_system_and_comes_back_unchanged(time, system, shown):
    timing = typed(time, system)
    assert timing_texts(timing)["time"] == shown
    assert timing_texts(timing)["time_system"] == system
    assert corrected(timing) == timing


def test_a_timing_keeps_its_kind_its_source_and_that_it_is_ignored():
    timing = corrected(typed("2460000.5", kind="secondary", source="Ana", ignore="1"))
    assert timing.is_secondary
    assert timing.source == "Ana"
    assert timing.is_ignored

    timing = corrected(typed("2460000.5"))
    assert not timing.is_secondary
    assert timing.source == ""
    assert not timing.is_ignored


@pytest.mark.parametrize(
    ("time", "system", "retyped"),
    [
        ("2460000.50375", "JD_UTC", "2460000.50376"),
        ("2023-02-25 00:04:30.5", "", "2460000.5004"),
        ("2023-02-25 00:00:30", "BJD_TDB", "2023-02-25 00:00:40"),
        ("2460000.5", "HJD_UTC", "2023-02-25 00:01"),
    ],
)
def test_another_kind_of_time_is_asked_its_system(time, system, retyped):
    old = typed(time, system)
    with pytest.raises(UnclearSystemError):
        corrected(old, time=retyped)
    with pytest.raises(UnclearSystemError):
        corrected(old, time=retyped, time_system="", shown_system="")

    new = corrected(old, time=retyped, shown_system="")
    assert new.system == old.system
    assert new.time != old.time


def test_the_same_kind_of_time_keeps_its_system():
    new = corrected(typed("2460000.5", "HJD_UTC"), time="2460000.6")
    assert new.time == 2460000.6
    assert new.system.name == "HJD_UTC"


def test_a_pasted_correction_overrules_the_untouched_fields():
    new = corrected(typed("2023-02-25 00:10"), time="2460000.5004 ± 0.0012 BJD_TDB")
    assert new.time == 2460000.5004
    assert new.error == 0.0012
    assert new.system.name == "BJD_TDB"


@pytest.mark.parametrize(("field", "text"), [("error", "2 min"), ("time_system", "HJD_UTC")])
def test_a_pasted_correction_must_agree_with_a_field_that_was_changed(field, text):
    with pytest.raises(FormError) as caught:
        corrected(typed("2023-02-25 00:10"), time="2460000.5004 ± 0.0012 BJD_TDB", **{field: text})
    assert list(caught.value.by_field) == [field]


def test_a_time_may_bring_its_error_and_its_system():
    timing = typed("2460000.5 ± 0.0012 HJD_UTC", error="")
    assert timing.time == 2460000.5
    assert timing.error == 0.0012
    assert timing.system.name == "HJD_UTC"
    assert typed("2460000.5 ± 0.0012 HJD_UTC", "HJD_UTC", error="0.0012 d") == timing

    assert list(refusal("2460002.5 BJD_TDB", "JD_UTC")) == ["time_system"]
    assert list(refusal("2460002.5 ± 0.002")) == ["error"]


@pytest.mark.parametrize("time", ["10/12/2023 20:44", "2023-12-10", "2023-12-10 21:44 CET"])
def test_an_unreadable_time_is_told_both_forms(time):
    assert "as 2461349.4017, or a time in UTC, as 2026-11-04 21:35" in refusal(time)["time"]


def test_a_clock_time_is_corrected_by_a_second():
    old = typed("2460000.501234", "JD_UTC")
    new = corrected(old, time="2023-02-25 00:01:47.62")
    assert (new.time - old.time) * 86400 == pytest.approx(1.0, abs=0.01)
