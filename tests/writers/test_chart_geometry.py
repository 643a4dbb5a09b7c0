"""Where the bars, stops and ticks of the report's drawings are put, at the edges of what they can show."""

import math
import re
from datetime import UTC
from types import SimpleNamespace

import numpy as np
import pytest
from made_up_results import event_with, minutes_on, sample_night
from sample_night import MINUTE

from transitplan.writers import charts


def timeline(*events, spans=((-500, 500),)):
    """Lay out nights that are given in minutes from mid-transit. By default a unit is 10 min, and the middle at 50."""
    nights = [SimpleNamespace(shown_jd=(minutes_on(start), minutes_on(end))) for start, end in spans]
    return charts.timeline(nights, events, UTC)


def bars(event):
    return timeline(event).bars[event]


def seen_in(*spans):
    return event_with(intervals=[(minutes_on(start), minutes_on(end)) for start, end in spans])


def test_a_timeline_runs_from_the_first_dusk_to_the_last_dawn():
    event = event_with()
    assert timeline(event, spans=[(-500, 300), (-200, 500)]).bars[event] == [
        ("baseline", (38.6, 22.8)),
        ("margin", (41.6, 16.8)),
        ("transit", (42.8, 14.4)),
    ]


@pytest.mark.parametrize(
    ("margin", "baseline", "kinds"),
    [(4, 6, ["baseline", "transit"]), (6, 4, ["margin", "transit"]), (math.nan, 30, ["baseline", "transit"])],
)
def test_a_bar_is_left_out_unless_it_is_a_hundredth_of_the_night_wider_than_the_next(margin, baseline, kinds):
    reach = 72 + np.nan_to_num(margin) + baseline
    event = event_with(
        sigma_days=margin / 3 * MINUTE, window_start_jd=minutes_on(-reach), window_end_jd=minutes_on(reach)
    )
    assert [kind for kind, _ in bars(event)] == kinds


@pytest.mark.parametrize(("end", "box"), [(-28, (95.0, 5.0)), (-100, None)])
def test_a_transit_is_cut_off_at_the_edge(end, box):
    event = event_with()
    laid_out = timeline(event, spans=[(end - 880, end)])
    assert dict(laid_out.bars[event]).get("transit") == box


def test_a_transit_of_no_duration_still_has_a_mark():
    assert ("transit", (50, 0)) in bars(event_with(ingress_jd=minutes_on(0), egress_jd=minutes_on(0)))


def test_hatching_is_as_thick_as_the_bar_under_it():
    assert bars(seen_in())[3:] == [("blocked", (38.6, 3)), ("blocked thick", (41.6, 16.8)), ("blocked", (58.4, 3))]
    assert bars(seen_in((-100, -30), (21, 107)))[3:] == [
        ("blocked", (38.6, 1.4)),
        ("blocked thick", (47, 5.1)),
        ("blocked", (60.7, 0.7)),
    ]


@pytest.mark.parametrize(("minutes", "is_named"), [(4, False), (6, True)])
def test_a_sliver_of_hatching_earns_no_place_in_the_legend(minutes, is_named):
    assert ("blocked" in timeline(seen_in((minutes - 114, 114))).drawn) == is_named


@pytest.mark.parametrize(("hours", "step"), [(6.5, 1), (7.5, 2), (20.5, 3), (21.5, 6)])
def test_a_timeline_has_at_most_seven_ticks_or_four_that_name_their_day(hours, step):
    ticks = timeline(spans=[(0, 60 * hours)]).ticks
    assert np.diff([jd for _, jd in ticks]) * 24 == pytest.approx(step, abs=1e-6)


def under(**sky):
    return SimpleNamespace(sky=SimpleNamespace(**sky))


def test_a_polar_night_is_darkest_from_edge_to_edge_and_a_polar_day_is_light():
    darker = ["day", "sunset", "civil", "nautical", "astronomical"]
    stops = timeline().sky(under(sun_below=lambda altitude, span: [span]))
    assert stops == [(0, name) for name in darker] + [(100, name) for name in reversed(darker)]
    assert timeline().sky(under(sun_below=lambda altitude, span: [])) == [(0, "day")]


def test_daylight_fades_for_25_minutes_before_sunset():
    white_night = under(sun_below=lambda altitude, _: [(minutes_on(-300), minutes_on(200))] * (altitude > -1))
    assert timeline().sky(white_night) == [(17.5, "day"), (20, "sunset"), (70, "sunset"), (72.5, "day")]


@pytest.mark.parametrize(("degrees", "heights"), [(-0.3, set()), (0.6, {"29.8"}), (60, {"10.0"})])
def test_the_moon_is_drawn_if_it_rises_at_all(degrees, heights):
    polygon = timeline().moon(under(moon_altitude_deg=lambda jd: np.full(len(jd), degrees)))
    assert {point.split(",")[1] for point in polygon.split()[1:-1]} == heights


def test_a_short_gap_shows_in_the_altitude_chart():
    """The chart's 328 units hold 288 min."""
    [(_, width)] = charts.chart(seen_in((-113.5, 114)), sample_night(), UTC)["blocked"]
    assert width == pytest.approx(0.5 * 328 / 288, abs=0.1)


@pytest.mark.parametrize(("margin", "edges"), [(70, [(-142, -2), (2, 142)]), (74, [(-146, 146)])])
def test_the_margins_of_ingress_and_egress_are_one_where_they_meet(margin, edges):
    """With this window a unit is a minute, and mid-transit is at 190."""
    event = event_with(sigma_days=margin / 3 * MINUTE, window_start_jd=minutes_on(-134), window_end_jd=minutes_on(134))
    assert charts.light_curve(event, UTC)["margins"] == [(190 + start, end - start) for start, end in edges]


def test_a_light_curve_fills_two_thirds_of_its_box_over_the_altitude_charts_hours():
    curve = charts.light_curve(event_with(), UTC)
    assert curve["levels"] == [14 + 20, 134 - 20]
    assert curve["ticks"] == charts.chart(event_with(), sample_night(), UTC)["ticks"]


def test_long_error_bars_just_fit_in_the_box():
    curve = charts.light_curve(event_with(noise=1.0, snr=1.0), UTC)
    tops, lengths = np.array(re.findall(r" (\S+?)v([\d.]+)", curve["bars"]), dtype=float).T
    assert curve["error_ppt"] == pytest.approx(1000 / math.sqrt(600))
    assert 14 < tops.min() < 24
    assert 124 < (tops + lengths).max() < 134


def test_the_shortest_window_has_bins_of_two_minutes():
    event = event_with(window_start_jd=minutes_on(-1), window_end_jd=minutes_on(1))
    assert charts.light_curve(event, UTC)["bin"] == pytest.approx(2 * MINUTE)
