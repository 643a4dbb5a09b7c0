"""Where the night plot names its events, and which curves and points an O−C diagram has."""

from dataclasses import replace

import numpy as np
import pytest
from made_up_results import LINE, event_with, fit_with, minutes_on, sample_night
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from sample_night import MID, SAMPLE, altitude

import transitplan as tp
from transitplan.fitting.period_change import PeriodChange
from transitplan.forecast.beforehand import VariationKind
from transitplan.forecast.findings import Finding
from transitplan.sky.clock import now_jd
from transitplan.writers import plots

MINUTE = 1 / 1440
NOT_MATHS = r"$\nonsense$"


def night_plot(*events, **fields):
    return plots.draw_night(replace(sample_night(), events=list(events), **fields), Figure().subplots())


def names_at(*places):
    """Return where the names of events go. Times are in ninths of the night from its start, which a name takes."""
    start, end = sample_night().shown_jd
    ninth = (end - start) / 9
    ax = night_plot(*(event_with(mid_jd=start + x * ninth, altitude_mid_deg=y) for x, y in places))
    return (np.array([text.get_position() for text in ax.texts]) - (start, 0)) / (ninth, 1)


def test_a_name_moves_up_only_as_far_as_it_must_to_clear_another():
    places = [(4, 50), (2.9, 49), (4, 45), (4.9, 55), (7, 20), (6.1, 23.1)]
    assert names_at(*places)[:, 1] == pytest.approx([53, 52, 48, 58, 23, 27.6])


def test_a_name_stays_inside_the_night_and_may_stand_on_the_horizon():
    assert names_at((0.1, 0.5), (8.9, 40)) == pytest.approx(np.array([(0.5, 3.5), (8.5, 43)]), abs=1e-6)


def test_an_event_whose_middle_is_out_of_view_is_named_at_its_time_to_observe():
    down = event_with(mid_jd=minutes_on(-300), altitude_mid_deg=-1.0)
    by_day = event_with(mid_jd=minutes_on(600))
    tomorrow = event_with(mid_jd=minutes_on(1440), observe_start_jd=minutes_on(1400), observe_end_jd=minutes_on(1480))
    never_up = event_with(altitude_mid_deg=-20.0, target=replace(SAMPLE, dec_deg=-80))
    first, second = (text.get_position() for text in night_plot(down, by_day, never_up).texts)

    assert first == pytest.approx((minutes_on(0), altitude(MID) + 3), abs=0.005, rel=0)
    assert second[0] == first[0]
    assert not night_plot(tomorrow).texts


def test_up_to_thirty_events_are_named_and_ten_colours_take_turns(monkeypatch):
    monkeypatch.setattr(Axes, "plot", lambda *_, **__: None)  # the paths take most of the time
    ax = night_plot(*[event_with()] * 30)
    colours = [text.get_color() for text in ax.texts]
    assert len(set(colours)) == 10
    assert colours == colours[:10] * 3
    assert not night_plot(*[event_with()] * 31).texts


def test_names_are_plain_text_of_at_most_thirty_letters():
    session = sample_night().session
    elsewhere = replace(session, site=replace(session.site, name=NOT_MATHS))
    ax = night_plot(event_with(target=replace(SAMPLE, name=NOT_MATHS + "x" * 30)), session=elsewhere)
    diagram = o_minus_c(name=NOT_MATHS)
    renderer = FigureCanvasAgg(ax.figure).get_renderer()

    assert ax.texts[0].get_text() == NOT_MATHS + "x" * 19
    for text in (ax.texts[0], ax._left_title, diagram._left_title):
        assert text.get_window_extent(renderer).width > 0
    assert list(ax.get_yticks()) == [0, 15, 30, 45, 60, 75, 90]


def test_the_phases_of_a_range_stand_just_under_its_ends():
    ax = night_plot(event_with({"events": "0.995-0.005"}))
    for mark in ax.texts[1:]:
        assert mark.xyann[0] == 0
        assert -2 * mark.get_fontsize() <= mark.xyann[1] < -mark.get_fontsize()
    assert len(ax.texts) == 3


@pytest.mark.parametrize(("events", "n_keys"), [("primary", 2), ("0.995-0.005", 1)])
def test_the_legends_lines_are_as_thick_as_those_that_they_stand_for(events, n_keys):
    night = sample_night(events=events)
    ax = plots.draw_night(night, Figure().subplots())
    keys = [line.get_linewidth() for line in ax.lines if not len(line.get_xdata())]
    paths = [line.get_linewidth() for line in ax.lines if line.get_color() == ax.texts[0].get_color()]
    assert keys == paths[::-1][:n_keys]


def o_minus_c(*minutes_late, **fields):
    return plots.draw_residuals(fit_with(minutes_late or (0, 0, 0), **fields), Figure().subplots())


def curves(ax, colour):
    return [line.get_xydata() for line in ax.lines if line.get_color() == colour]


def points(ax):
    return {one.get_label(): list(one.lines[0].get_ydata()) for one in ax.containers}


def test_the_diagram_runs_on_for_half_as_long_as_the_timings_and_starts_just_before_them():
    """A cycle is a year, and the timings span the 20 up to today."""
    yearly = tp.Ephemeris(now_jd() - 21 * 365.25, 365.25, 3 * MINUTE, 0.2 * MINUTE, form="central")
    ax = o_minus_c(*[0] * 21, ephemeris=yearly)
    upper, lower = curves(ax, "tab:orange")
    [today] = curves(ax, "0.5")

    assert upper[[0, -1], 0] - today[0, 0] == pytest.approx([-20 - 30 / 50, 10], abs=1e-3)
    assert upper[-1, 1] == pytest.approx(np.hypot(np.hypot(3, 0.2), 30 * 0.2), rel=1e-4)
    assert lower[:, 1] == pytest.approx(-upper[:, 1])
    assert not ax.xaxis.get_major_formatter().get_useOffset()


def test_a_parabola_has_no_naive_band():
    assert curves(o_minus_c(ephemeris=replace(LINE, period_change=1e-9)), "tab:orange") == []


def test_a_change_of_period_is_drawn_beside_a_line_that_does_not_follow_it():
    ax = o_minus_c(change=PeriodChange(-29.4, 2, 0, (3 * MINUTE, 0, 0)))
    [change] = curves(ax, "tab:green")
    assert change[:, 1] == pytest.approx(3)
    assert "period change, -29 ms a year" in ax.get_legend_handles_labels()[1]


@pytest.mark.parametrize(
    ("model", "probability", "n_curves"), [("ttv", 0.55, 1), ("ttv", 0.45, 0), ("ttv", None, 0), (None, 0.55, 0)]
)
def test_the_secondaries_have_their_own_curve_where_plans_follow_apsidal_motion(model, probability, n_curves):
    shown = (Finding(VariationKind.APSIDAL_MOTION, probability, True),) if probability else ()
    assert len(curves(o_minus_c(ephemeris=replace(LINE, model=model), _findings=shown), "tab:purple")) == n_curves


def test_each_kind_of_timing_has_its_own_marks_and_a_far_outlier_is_drawn_in():
    """The edge is at two and a half times the largest miss of a good timing."""
    cycles = np.array([1, 1.5, 2, 2.5])
    times = LINE.time(cycles) + np.array([-20, 2, 40, 300]) * MINUTE
    assert points(o_minus_c(0, 0, 0, 0, outliers=[2, 3], cycles=cycles, times=times)) == {
        "primaries": [pytest.approx(-20, abs=1e-4)],
        "secondaries": [pytest.approx(2, abs=1e-4)],
        "outliers": [pytest.approx(40, abs=1e-4)],
        "outlying secondaries": [pytest.approx(50, abs=1e-4)],
    }
