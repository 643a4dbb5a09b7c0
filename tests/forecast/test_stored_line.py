"""When a line stands for the forecast, by the rule under "What is stored" in docs/method.md."""

from dataclasses import replace

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast.beforehand import Facts, Population
from transitplan.forecast.mixture import Forecast
from transitplan.forecast.polynomial import steady_fit, summary_of
from transitplan.forecast.timings import Timings

T0, P, MINUTE = 2459000.5, 3.0, 1 / 1440
CYCLES = np.arange(0, 801, 50)
LINE = Ephemeris(T0, P, 1e-6, 1e-9)
TODAY = T0 + 900 * P
COMING = np.linspace(800, 900 + 3 * 365.25 / P, 13)  # from the last timing until three years from today


def timings_at(cycles, late=0.0):
    """They are good to a minute, and each has a source of its own."""
    cycles = np.array(cycles, dtype=float)
    times = T0 + P * cycles + late * MINUTE
    return Timings(times, np.full(len(cycles), MINUTE), cycles % 1 != 0, cycles.astype(str), 0 * cycles)


def compared(late, population):
    """Return whether a line will do, its largest miss in σ, and the largest factor by which its σ is off."""
    forecast = Forecast(timings_at(CYCLES, late), Facts(LINE, False, Phase(0.5, 0.0), population))
    summary = summary_of(forecast, TODAY)

    line = summary.for_plans.ephemeris()
    times, sigmas = forecast.at(COMING)
    ratios = np.hypot(line.sigma(COMING), forecast.scatter) / sigmas
    return summary.will_do, np.max(np.abs(line.time(COMING) - times) / sigmas), np.max([ratios, 1 / ratios])


@pytest.mark.parametrize(
    ("shape", "population"),
    [(np.sin(CYCLES / 40), Population.PLANET), (4 * (CYCLES / 800) ** 2, Population.HOT_JUPITER)],
    ids=["wave", "parabola"],
)
def test_a_line_will_do_just_while_it_keeps_within_both_limits(shape, population):
    found = [compared(size * shape, population) for size in (0, 1.5, 5)]
    assert [will_do for will_do, *_ in found] == [miss < 0.35 and factor < 1.5 for _, miss, factor in found]
    assert not found[-1][0]


def steady(cycles=(0, 300, 800), late=0.0, ephemeris=LINE, is_prior=False, model="linear", scatter=0.5):
    """The only variation is a scatter of so many minutes. Secondaries are at phase 0.3."""
    facts = Facts(ephemeris, is_prior, Phase(0.3, 0.001), Population.PLANET, scatter * MINUTE, model)
    return Forecast(timings_at(cycles, late), facts)


def saying(forecast, late=np.zeros_like, sigma=lambda cycles: 20 + 0 * cycles, secondaries_late=0.0):
    """Give a forecast other times and σ, as functions of the cycle in minutes."""

    def at(cycles, is_secondary=False):
        times = T0 + P * cycles + late(cycles) * MINUTE
        return times + is_secondary * (0.3 * P + secondaries_late * MINUTE), sigma(cycles) * MINUTE

    forecast.at = at
    return forecast


def minutes_late(polynomial, cycles):
    return (polynomial.ephemeris().time(cycles) - T0 - P * cycles) / MINUTE


@pytest.mark.parametrize("is_prior", [False, True])
def test_plans_get_the_line_that_is_nearest_in_sigma_and_the_mean_line_is_that_of_the_past(is_prior):
    """The timings behind the prior reach √3 × 100 cycles before its epoch."""
    prior = Ephemeris(T0 + 100 * P, P, 1e-3, 1e-5, cycle=100, form="central")
    past = np.linspace(100 - 3**0.5 * 100 if is_prior else 0, 800, 13)
    both = np.append(past, COMING)
    late, sigma = np.poly1d([2e-5, 0.01, 3]), np.poly1d([0.01, 5])

    summary = summary_of(saying(steady(ephemeris=prior, is_prior=is_prior), late, sigma), TODAY)

    nearest = np.polyfit(both, late(both), 1, w=1 / sigma(both))
    assert minutes_late(summary.for_plans, both) == pytest.approx(np.polyval(nearest, both), abs=1e-4)
    mean = np.polyfit(past, late(past), 1)
    assert minutes_late(summary.mean_line, both) == pytest.approx(np.polyval(mean, both), abs=1e-4)


@pytest.mark.parametrize(("sigmas", "will_do"), [(0.34, True), (0.36, False), (-0.36, False)])
def test_a_line_may_miss_the_forecast_by_035_sigma(sigmas, will_do):
    """The forecast leaves a line only at the end of the three years, and the line takes up a part of that."""
    both = np.append(np.linspace(0, 800, 13), COMING)
    left = 1 - np.polyval(np.polyfit(both, both == COMING[-1], 1), COMING[-1])
    forecast = saying(steady(), lambda cycles: 20 * sigmas / left * (cycles > COMING[-1] - 1))
    assert summary_of(forecast, TODAY).will_do == will_do


@pytest.mark.parametrize(("factor", "will_do"), [(1.47, True), (1.53, False)])
def test_a_lines_sigma_may_be_half_as_large_again_as_the_forecasts(factor, will_do):
    """The scatter alone is that large."""
    forecast = saying(steady(scatter=20), sigma=np.ones_like)
    line = steady_fit(forecast, False).ephemeris()
    saying(forecast, sigma=lambda cycles: np.hypot(line.sigma(cycles) / MINUTE, 20) / factor)
    assert summary_of(forecast, TODAY).will_do == will_do


def test_a_sigma_that_no_line_can_reach_will_not_do():
    forecast = saying(steady(), sigma=lambda cycles: np.where(abs(cycles - COMING[6]) < 1, 40, 20))
    assert not summary_of(forecast, TODAY).will_do


@pytest.mark.parametrize(("late", "will_do"), [(6, True), (8, False)])
def test_timed_secondaries_must_keep_to_the_line_too(late, will_do):
    assert summary_of(saying(steady([0, 300.3, 800]), secondaries_late=late), TODAY).will_do == will_do
    assert summary_of(saying(steady(), secondaries_late=late), TODAY).will_do


def test_a_timed_delay_of_the_secondaries_is_widened_with_the_line_and_keeps_its_covariances():
    forecast = steady([0, 300.3, 800], scatter=2)
    fit = steady_fit(forecast, False)
    line = fit.ephemeris()
    saying(forecast, sigma=lambda cycles: np.hypot(3 * line.sigma(cycles) / MINUTE, 2))

    for_plans = summary_of(forecast, TODAY).for_plans
    assert for_plans.delay[1] == pytest.approx(3 * fit.delay[1], rel=1e-4)
    assert for_plans.ephemeris().secondary_covariances[0] == pytest.approx(9 * line.secondary_covariances[0], rel=1e-4)


def test_the_centre_stays_if_wider_errors_of_the_epoch_and_the_line_give_sigma():
    forecast = steady(scatter=2)
    fit = steady_fit(forecast, False)
    line = fit.ephemeris()

    def sigma(cycles):
        return np.sqrt(5 * (line.sigma(cycles) / MINUTE) ** 2 + 3**2 + 2**2)

    for_plans = summary_of(saying(forecast, sigma=sigma), TODAY).for_plans
    assert np.hypot(for_plans.ephemeris().sigma(COMING) / MINUTE, 2) == pytest.approx(sigma(COMING), rel=1e-4)
    assert for_plans.ephemeris().cycle == line.cycle
    assert for_plans.delay[1] == pytest.approx(np.hypot(0.001 * P, MINUTE / 3))


def test_a_sigma_that_grows_slowly_is_followed_without_moving_the_centre():
    forecast = saying(steady(), sigma=lambda cycles: np.hypot(2, 0.008 * (cycles - 800)))
    assert summary_of(forecast, TODAY).for_plans.ephemeris().cycle == round(np.mean([0, 300, 800]))


def test_errors_are_never_narrowed_so_a_level_sigma_gets_only_an_error_of_the_epoch():
    forecast = saying(steady())
    before = steady_fit(forecast, False).ephemeris()
    after = summary_of(forecast, TODAY).for_plans.ephemeris()
    assert after.period_error == pytest.approx(before.period_error)
    assert np.mean(after.sigma(COMING) ** 2) / MINUTE**2 == pytest.approx(20**2 - 0.5**2, rel=1e-5)


def test_a_sigma_that_grows_quickly_from_the_last_timing_moves_the_centre_there():
    forecast = steady()
    line = steady_fit(forecast, False).ephemeris()

    def sigma(cycles):
        return np.sqrt((line.sigma(cycles) / MINUTE) ** 2 + 0.5**2 + (0.2 * (cycles - 800)) ** 2)

    summary = summary_of(saying(forecast, sigma=sigma), TODAY)
    assert summary.will_do
    assert np.hypot(summary.for_plans.ephemeris().sigma(COMING) / MINUTE, 0.5) == pytest.approx(sigma(COMING), rel=1e-4)


def test_of_the_scales_that_the_noise_may_have_a_steady_fit_takes_the_median():
    """Two timings cannot tell, so s is 1 in 48% of the draws, and 1.5 in the next 28%."""
    line = steady_fit(steady([0, 800]), False).ephemeris()
    assert line.sigma(800) / MINUTE == pytest.approx(np.sqrt(1.5**2 * (1 + 2 / 3**2) + 0.5**2), rel=1e-3)


@pytest.mark.parametrize("degree", [1, 2])
def test_a_steady_fit_is_least_squares_with_the_noise_and_the_scatter(degree):
    """So many timings that agree leave no doubt that s is 1."""
    late = np.polyval([3e-5, 0.01, 3][2 - degree :], CYCLES)
    _, covariance = np.polyfit(CYCLES, late, degree, cov="unscaled")
    powers = 1000.0 ** np.arange(degree, -1, -1)

    fit = steady_fit(steady(CYCLES, late, model="quadratic"), is_quadratic=degree == 2)

    assert minutes_late(fit, CYCLES) == pytest.approx(late, abs=1e-3)
    expected = np.sqrt((1 + 2 / 3**2 + 0.5**2) * powers @ covariance @ powers)
    assert fit.ephemeris().sigma(1000) / MINUTE == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("is_prior", [False, True])
def test_while_aliases_remain_the_line_has_the_period_that_they_share(is_prior):
    """The transits are 0, 1.5 and 4 cycles after the epoch, which suits the aliases 2, 4 and 6."""
    longest = Ephemeris(T0, P, 1e-3, 1e-3, cycle=40, form="central", min_period=P / 6.5)
    timings = replace(timings_at([0, 1.5, 4]), is_secondary=np.zeros(3, bool))
    facts = Facts(longest, is_prior, Phase(0.5, 0.0), Population.PLANET, MINUTE, "linear")
    line = steady_fit(Forecast(timings, facts), False).ephemeris()
    assert line.time(np.array([80, 83, 88])) == pytest.approx(timings.times, abs=1e-6, rel=0)
