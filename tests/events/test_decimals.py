"""How each column is written: to how many decimals, so that a schedule can be checked from its output, and when."""

import json
from dataclasses import replace

import numpy as np
from sample_night import SAMPLE, plan_of

import transitplan as tp
from transitplan.events.columns import DECLARED

DECIMALS = {
    10: "phase_min phase_max apt_period_days",
    9: "mid_bjd_tdb value",
    7: "sigma_minutes sigma_before_minutes sigma_after_minutes ra_deg dec_deg zero_phase_hjd",
    6: "transit_fraction window_fraction airmass_mid depth_ppt hours_on_target phase_start phase_end",
    5: "magnitude",
    4: "altitude_ingress altitude_mid altitude_egress azimuth_mid moon_separation moon_illumination chance "
    "timing_error_minutes probability event_chance",
    3: "exposure_seconds barycentric_velocity_kms telluric_offset_kms",
    2: "snr baseline_before_minutes baseline_after_minutes",
    1: "defocus_fwhm_px",
}


def rows_of(plan, tmp_path):
    plan.write(tmp_path / "plan.json")
    return json.loads((tmp_path / "plan.json").read_text(encoding="utf-8"))["events"]


def test_the_decimals_of_every_number(tmp_path):
    third = 1 / 3
    star = replace(SAMPLE, ra_deg=120 + third, dec_deg=third, depth_ppt=third, magnitude=third)
    plan = plan_of(star)
    for name, declared in DECLARED.items():
        if declared.output and declared.output.kind == "number" and not declared.is_of_series:
            setattr(plan._listing.events, name, np.array([third / 1440 if declared.output.unit == "min" else third]))

    [row] = rows_of(plan, tmp_path)

    written = {name: len(repr(value).partition(".")[2]) for name, value in row.items() if isinstance(value, float)}
    assert written == {name: decimals for decimals, names in DECIMALS.items() for name in names.split()}


def test_what_is_null_for_want_of_a_duration(tmp_path):
    known, unknown = rows_of(plan_of([SAMPLE, replace(SAMPLE, name="Z b", duration_days=None)]), tmp_path)
    assert {name for name in known if known[name] is not None and unknown[name] is None} == {
        "ingress_utc",
        "egress_utc",
        "altitude_ingress",
        "altitude_egress",
        "baseline_before_minutes",
        "baseline_after_minutes",
    }


def test_the_site_and_a_right_ascension_from_0_to_360(tmp_path):
    [row] = rows_of(plan_of(replace(SAMPLE, ra_deg=120.3 - 360)), tmp_path)
    assert row["site"] == "Observatorio del Teide"
    assert row["ra_deg"] == 120.3


def test_each_transit_has_the_periods_that_predict_it(tmp_path):
    """The periods are 20 d over 1, 2, 3 and 4. The other target's transit comes last."""
    duo = tp.Target("Duo b", 10, 20, tp.Ephemeris(2461400.5, 20.0, 1e-3, 1e-4, min_period=4.9), 0.1)
    other = tp.Target("Other b", 10, 20, tp.Ephemeris(2461411.5, 33.0, 1e-3, 1e-4), 0.1)
    rows = rows_of(tp.find_events([duo, other], start="2026-12-25", nights=13), tmp_path)
    assert [row["periods_days"] for row in rows] == [[20, 10, 6.66666667, 5], [5], [6.66666667], [10, 5], [33]]
