"""The scales of the O−C diagram: what they hold, and that their ticks are round and few."""

import numpy as np
import pytest

from transitplan.fitting.o_minus_c import Band, Diagram, Point
from transitplan.sky.time_systems import SYSTEMS
from transitplan.stars.observations import Timing
from transitplan.web import drawings

MINUTE = 1 / 1440
NEW_YEAR = 2461406.5  # of 2027


def drawn(*points, days=(-100, 300), late=0, sigma=1):
    band = Band(NEW_YEAR + np.array(days), np.full(2, late * MINUTE), np.full(2, sigma * MINUTE))
    return drawings.o_minus_c(Diagram(list(points), band, None), NEW_YEAR)


def point(late, is_ignored=False):
    timing = Timing(0, 0, SYSTEMS["BJD_TDB"], is_ignored=is_ignored)
    return Point(timing, NEW_YEAR, late * MINUTE, MINUTE, False)


def labels(ticks):
    return " ".join(label for _, label in ticks)


@pytest.mark.parametrize(
    ("late", "sigma", "ticks"),
    [
        (0, 0, "−1 −0.5 0 +0.5 +1"),
        (0, 5, "−6 −4 −2 0 +2 +4 +6"),
        (0, 6, "−5 0 +5"),
        (0, 20, "−20 −10 0 +10 +20"),
        (9, 1, "0 +2 +4 +6 +8 +10"),
        (-9, 1, "−10 −8 −6 −4 −2 0"),
    ],
)
def test_the_scale_holds_zero_and_the_band_in_round_steps(late, sigma, ticks):
    assert labels(drawn(late=late, sigma=sigma).y_ticks) == ticks


def test_the_scale_holds_an_early_timings_error_bar_unless_it_is_ignored():
    [mark] = drawn(point(-8)).marks
    assert mark.bottom == pytest.approx(100 * 1.12 / 1.24, abs=0.01)

    [mark] = drawn(point(8, is_ignored=True)).marks
    assert mark.is_far
    assert mark.y == 0


@pytest.mark.parametrize(
    ("years_back", "ticks"),
    [
        (1.8, "Jul 2026 Jul 2027"),
        (4, "2023 2024 2025 2026 2027"),
        (9, "2018 2020 2022 2024 2026"),
        (20, "2010 2015 2020 2025"),
        (45, "1990 2000 2010 2020"),
        (100, "1940 1960 1980 2000 2020"),
        (150, "1900 1950 2000"),
        (400, "1700 1800 1900 2000"),
        (700, "1400 1600 1800 2000"),
    ],
)
def test_a_longer_history_has_longer_steps(years_back, ticks):
    assert labels(drawn(days=(-365.25 * years_back - 5, 60)).x_ticks) == ticks


def test_the_last_tick_may_be_in_the_last_month():
    assert labels(drawn(days=(-30, 95)).x_ticks) == "2027 Apr"


def test_a_band_is_drawn_though_sigma_is_unknown_at_some_dates():
    band = Band(NEW_YEAR + np.array([0, 100]), np.zeros(2), np.array([np.nan, MINUTE]))
    drawing = drawings.o_minus_c(Diagram([], band, band), NEW_YEAR)
    assert drawing.band == "0.00,50.00 100.00,9.68 100.00,90.32 0.00,50.00"
    assert drawing.prior_edges == ["0.00,50.00 100.00,9.68", "0.00,50.00 100.00,90.32"]


def test_the_dates_run_to_the_end_of_the_forecast():
    band = Band(NEW_YEAR + np.array([-100, 50, 200, 300]), np.zeros(4), np.full(4, MINUTE))
    drawing = drawings.o_minus_c(Diagram([], band, None), NEW_YEAR)
    assert drawing.forecast == "0.00,50.00 37.50,50.00 75.00,50.00 100.00,50.00"


def test_each_tick_stands_at_its_value():
    # The scale reaches 20 min and 12% of 40 min to each side.
    places = [place for place, _ in drawn(sigma=20).y_ticks]
    assert places == pytest.approx([50 - 50 * minutes / 24.8 for minutes in (-20, -10, 0, 10, 20)], abs=0.01)
