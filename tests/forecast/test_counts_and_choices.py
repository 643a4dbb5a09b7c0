"""Which counts of the cycles and which wrong timings are weighed, and what is drawn from the weights."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import transitplan as tp
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast import outliers
from transitplan.forecast.beforehand import Facts, Population, Variation, VariationKind
from transitplan.forecast.counts import Count, counts_of
from transitplan.forecast.evidence import evenly_drawn, log_sum
from transitplan.forecast.findings import SizeRange, findings_of
from transitplan.forecast.gaps import counts_across_gaps
from transitplan.forecast.mixture import Forecast
from transitplan.forecast.model import Model, correlation
from transitplan.forecast.outliers import choices_of, quick_choices
from transitplan.forecast.polynomial import Polynomial, check_change
from transitplan.forecast.timings import Places, Timings, points_of

MINUTE = 1 / 1440
T0, P = 2459000.5, 4.0
PRIOR = tp.Ephemeris(T0, P, 1e-3, 2e-5, form="central")


def timings_at(cycles, late=0.0, is_secondary=False):
    cycles = np.array(cycles, dtype=float)
    size = len(cycles)
    times = T0 + P * cycles + np.multiply(late, MINUTE)
    return Timings(times, np.full(size, MINUTE), np.full(size, is_secondary), np.arange(size).astype(str), 0 * times)


def facts_of(ephemeris=PRIOR, is_prior=True, phase_error=0.0, **more):
    return Facts(ephemeris, is_prior, Phase(0.5, phase_error), Population.PLANET, **more)


def model_of(cycles, late=0.0, is_secondary=False, **facts):
    timings = timings_at(cycles, late, is_secondary)
    places = Places.of(np.array(cycles, dtype=float), is_secondary)
    points = points_of(timings, places, timings.times - T0 - P * places.cycles, np.ones(len(cycles), dtype=bool))
    return Model(facts_of(**facts), facts.get("ephemeris", PRIOR), points)


def counted(timings, facts):
    return [count.cycles.tolist() for count in counts_of(timings, facts)]


@pytest.mark.parametrize(("sigma", "expected"), [(0.0033, [[100]]), (0.025, [[100], [101]])])
def test_a_second_count_allows_for_a_prior_ten_times_worse(sigma, expected):
    """At ten times σ, in cycles, the next cycle is 0.7 away and the nearest 0.3."""
    prior = replace(PRIOR, period_error=sigma * P / 100)
    assert counted(timings_at([100.3]), facts_of(prior)) == expected
    assert counted(timings_at([100.3]), facts_of(prior, is_prior=False)) == [[100]]


@pytest.mark.parametrize(("sigma", "n_counts"), [(0.02, 1), (0.023, 2)])
def test_a_rival_is_within_nine_of_the_best_chi2(sigma, n_counts):
    """(0.7² − 0.3²) / σ² is 9 where σ is 0.21 of a cycle, which is ten times the prior's."""
    assert len(counted(timings_at([100.3]), facts_of(replace(PRIOR, period_error=sigma * P / 100)))) == n_counts


@pytest.mark.parametrize(("period", "n_counts"), [(0.205, 1), (0.19, 2)])
def test_a_second_count_allows_for_an_epoch_that_is_an_hour_off(period, n_counts):
    """An hour is 0.21 of a cycle of 0.198 d."""
    timings = replace(timings_at([0]), times=np.array([T0 + 100.3 * period]))
    assert len(counted(timings, facts_of(tp.Ephemeris(T0, period, 1e-5, 1e-9, form="central")))) == n_counts


@pytest.mark.parametrize(("phase", "n_counts"), [(0.81, 1), (0.83, 2)])
def test_a_second_count_allows_for_a_secondary_a_fifth_of_a_cycle_off_its_phase(phase, n_counts):
    """(0.68² − 0.32²) / 0.2² is 9."""
    assert len(counted(timings_at([100 + phase], is_secondary=True), facts_of())) == n_counts


@pytest.mark.parametrize(("sigma", "expected"), [(0.205, [[100]]), (0.215, [[99], [100]])])
@pytest.mark.parametrize("doubt", ["error", "clock", "phase", "ttv"])
def test_any_doubt_of_a_timing_brings_the_next_cycle_within_reach(doubt, sigma, expected):
    in_days = {name: np.array([sigma * P if name == doubt else 1e-5]) for name in ("error", "clock", "phase", "ttv")}
    timings = timings_at([99.7 + 0.5 * (doubt == "phase")], is_secondary=doubt == "phase")
    timings = replace(timings, errors=in_days["error"], clock_errors=in_days["clock"])
    facts = facts_of(is_prior=False, phase_error=in_days["phase"].item() / P, known_ttv=in_days["ttv"].item())
    assert counted(timings, facts) == expected


@pytest.mark.parametrize(
    ("positions", "sigma", "expected"),
    [([0, 100.3], 0.22, [[-50, 50], [-50, 51]]), ([100.3], 0.22, [[50], [51]]), ([99.52], 0.12, [[49], [50]])],
)
def test_one_timing_in_doubt_is_enough_for_a_rival_wherever_the_ephemeris_is_quoted(positions, sigma, expected):
    """The positions count from the centre, and the epoch is 50 cycles after it."""
    period = 0.2
    line = tp.Ephemeris(T0, period, 1e-4, sigma * period / 100, cycle=30, form="central").requoted(80)
    timings = replace(timings_at(positions), times=T0 + period * np.array(positions))
    assert counted(timings, facts_of(line, is_prior=False)) == expected


def test_a_secondary_is_counted_as_the_transit_before_it():
    assert counted(timings_at([100.55, -3.45], is_secondary=True), facts_of()) == [[100, -4]]


def test_of_many_rivals_nine_are_weighed_with_the_likeliest_and_the_extremes():
    vague = replace(PRIOR, period_error=10.1 * P / 1000)
    found = np.ravel(counted(timings_at([1000]), facts_of(vague, is_prior=False)))
    assert len(found) == 9
    assert found[[0, -1]].tolist() == [971, 1031]  # whose periods are within 3.03%
    assert 1000 in found


def test_aliases_that_give_the_same_times_share_a_count():
    counts = counts_of(timings_at([1.5]), facts_of(replace(PRIOR, min_period=P / 6.5)))
    assert counts[0].aliases == (2, 4, 6)
    assert counts[0].ephemeris.period == pytest.approx(P / 6)
    assert counts[0].cycles.tolist() == [9]
    assert [count.aliases for count in counts[1:]] == [(5,), (3,), (1,)]


@pytest.mark.parametrize(
    ("position", "aliases", "cycles"), [(7.3 / 2, [(2,), (1,)], [[7], [3]]), (3.3, [(1,), (2,)], [[3], [6]])]
)
def test_a_secondary_has_its_phase_in_each_of_two_aliases(position, aliases, cycles):
    prior = replace(PRIOR, cycle=40, min_period=P / 2.5)
    facts = facts_of(prior)._replace(secondary=Phase(0.3, 0.0))
    counts = counts_of(timings_at([position], is_secondary=True), facts)
    assert [count.aliases for count in counts] == aliases
    assert [count.cycles.tolist() for count in counts] == cycles


def test_aliases_are_ranked_with_heavy_tails():
    """Each timing counts as a Cauchy distribution of its miss in σ."""
    positions, sigmas = np.array([1.381966, 2.718282, 4.141593]), np.array([0.02, 0.05, 0.01])

    def surprise(k):
        return np.prod(1 + ((positions - np.rint(k * positions) / k) / sigmas) ** 2)

    timings = replace(timings_at(positions), errors=sigmas * P)
    counts = counts_of(timings, facts_of(replace(PRIOR, min_period=P / 12.5)))
    assert [count.aliases for count in counts] == [(k,) for k in sorted(range(1, 13), key=surprise)]


def test_the_sixteen_nearest_aliases_are_weighed():
    assert len(counts_of(timings_at([1.381966]), facts_of(replace(PRIOR, min_period=P / 60)))) == 16


def test_a_count_is_as_likely_as_its_aliases_together():
    assert np.exp(Count(PRIOR, np.zeros(1), (2, 4)).log_probability) == pytest.approx(2 ** (8 / 3) + 4 ** (8 / 3))


@pytest.mark.parametrize(("period", "stray"), [(0.1, 0.005 * 0.1), (1.0, 2 * MINUTE)])
def test_timings_stray_by_two_minutes_or_a_share_of_a_short_period(period, stray):
    anchor = tp.Ephemeris(T0, period, 1e-3, 1e-14, form="central")
    found = counts_across_gaps(np.array([T0 + 10 * period + 1e-3]), np.zeros(1), period, 0.0, anchor)
    assert found.phases * period == pytest.approx(1e-3 * stray**2 / (1e-3**2 + stray**2), rel=1e-4)


def test_too_many_counts_to_follow_are_known_to_be_incomplete():
    times = T0 + np.array([0, 1e5])
    assert counts_across_gaps(times, np.zeros(2), 1.0, 3e-3, None).is_complete
    assert not counts_across_gaps(times, np.zeros(2), 1.0, 4e-3, None).is_complete


@pytest.mark.parametrize(
    ("late", "facts", "n_wrong"),
    [
        ([90], {}, 1),
        ([90, -200], {}, 1),
        ([90, -200, 300], {}, 2),
        ([0, 90, 0], {"is_prior": False}, 0),  # three events must remain
        ([0, 90, 0, 0], {"is_prior": False}, 1),
        ([0, 90, 0, 0], {"is_prior": False, "model": "quadratic"}, 0),  # and four for a parabola
        ([0, 90, 0, -200, 0, 300, -400, 0, 500], {"is_prior": False}, 4),
    ],
)
def test_at_most_half_of_the_votes_are_wrong(late, facts, n_wrong):
    choices = quick_choices(model_of(10 + 10 * np.arange(len(late)), late, **facts))
    assert np.sum(~choices[-1].weighing.is_kept) == n_wrong


@pytest.mark.parametrize(("sigmas", "n_choices"), [(4.9, 1), (5.1, 2), (-5.1, 2)])
def test_a_timing_five_sigma_from_the_prior_is_an_obvious_choice(sigmas, n_choices):
    sigma = np.linalg.norm([1e-3 / MINUTE, 100 * 2e-5 / MINUTE, 1, 1 / 3, 1 / 3])
    assert len(quick_choices(model_of([100], sigmas * sigma))) == n_choices


@pytest.mark.parametrize(("sigmas", "n_choices"), [(4.9, 1), (5.1, 2)])
def test_the_obvious_choice_goes_by_the_priors_sigma_at_that_cycle(sigmas, n_choices):
    """The timing is 100 cycles after the epoch, which is 30 after the centre."""
    prior = PRIOR.requoted(30)
    sigma = np.linalg.norm([1e-3 / MINUTE, 130 * 2e-5 / MINUTE, 1, 1 / 3, 1 / 3])
    assert len(quick_choices(model_of([100], sigmas * sigma, ephemeris=prior))) == n_choices


def test_the_best_of_the_quick_choices_comes_first():
    best, _ = quick_choices(model_of([100, 110, 120, 130, 140], [0, 0, 600, 0, 0]))
    assert best.weighing.is_kept.tolist() == [True, True, False, True, True]
    assert {one.kind for one in best.weighing.variations} == {"steady", "period_change"}


def test_the_obvious_line_is_the_one_that_most_timings_lie_on():
    cycles = 10 + 10 * np.arange(9)
    late = 30 + 0.7 * cycles + 60 * (cycles > 70)
    _, obvious = quick_choices(model_of(cycles, late, is_prior=False))
    assert obvious.weighing.is_kept.tolist() == (cycles <= 70).tolist()


@pytest.mark.parametrize(
    ("changes", "reach"),
    [
        ({}, 50 * 3**0.5),
        ({"last_epoch": T0 + 200 * P}, 200),
        ({"last_epoch": T0 + P}, 50 * 3**0.5),
        ({"period_error": 0.1}, 1),
    ],
)
def test_how_far_the_timings_behind_a_prior_reach(changes, reach):
    assert model_of([300], ephemeris=replace(PRIOR, **changes)).run.cycles == pytest.approx(
        np.linspace(-reach, reach, 9)
    )


def test_the_run_lies_about_the_centre_wherever_the_prior_is_quoted():
    prior = replace(PRIOR, cycle=70, last_epoch=T0 + 200 * P).requoted(100)
    assert model_of([300], ephemeris=prior).run.cycles == pytest.approx(np.linspace(-200, 200, 9) - 30)


def test_a_prior_whose_errors_contradict_its_run_still_has_one():
    """Half of 201 transits at 2e-5 d a cycle is more than the error of the first."""
    run = model_of([300], ephemeris=replace(PRIOR, form="first", n_transits=201)).run
    assert np.all(np.diff(run.cycles) > 0)


def test_with_no_prior_there_is_no_run():
    assert len(model_of([0, 300], is_prior=False).run.cycles) == 0


def test_a_parabola_leaves_the_line_that_the_prior_fitted_to_it():
    prior = PRIOR.requoted(30)
    run = np.linspace(-1, 1, 9) * 50 * 3**0.5 - 30
    cycles = np.array([-200.0, 7, 300])
    design = model_of([300], ephemeris=prior, model="quadratic").design(Places.of(cycles))
    assert design[:, 3] == pytest.approx(cycles**2 / 2 - np.polyval(np.polyfit(run, run**2 / 2, 1), cycles))


def test_a_prior_that_is_a_parabola_fitted_no_line_to_it():
    model = model_of([300], ephemeris=replace(PRIOR, period_change=1e-9, period_change_error=2e-10))
    covariances, _ = model.coefficient_priors
    assert model.design(Places.of(np.array([300.0])))[0].tolist() == [1, 300, 0, 300**2 / 2]
    assert np.sqrt(covariances[:2, 3, 3]) / 2e-10 == pytest.approx([1, 2])


@pytest.mark.parametrize(("changes", "q", "offset"), [({}, 1, 0.5), ({"n_timings": 30}, 1 / 1.1, 0)])
def test_only_a_typed_prior_has_half_a_minute_added_to_its_epochs_error(changes, q, offset):
    covariances, probabilities = model_of([300], ephemeris=replace(PRIOR, **changes)).coefficient_priors
    assert np.sqrt(covariances[0].diagonal()[:2]) == pytest.approx([np.hypot(q * 1e-3, offset * MINUTE), q * 2e-5])
    assert probabilities.sum() == pytest.approx(1)


def test_one_phase_in_twenty_is_wrong_by_a_tenth_of_a_cycle():
    covariances, probabilities = model_of(
        [0.5, 7.5], is_secondary=True, is_prior=False, phase_error=1e-3
    ).coefficient_priors
    assert np.sqrt(covariances[:, 2, 2]) == pytest.approx([np.hypot(1e-3 * P, 20 / 86400), 0.1 * P])
    assert probabilities == pytest.approx([0.95, 0.05])


@pytest.mark.parametrize(("period", "width"), [(4.0, 4), (30.0, 10)])
def test_with_no_prior_the_line_may_be_a_cycle_or_ten_days_off(period, width):
    [covariance], _ = model_of([0, 50], ephemeris=replace(PRIOR, period=period), is_prior=False).coefficient_priors
    assert np.sqrt(covariance.diagonal()[:2]) == pytest.approx([width, width / 50])


@pytest.mark.parametrize("kind", [VariationKind.TTV, VariationKind.PERIOD_CHANGE])
def test_a_mean_of_timings_has_the_mean_of_their_correlations(kind):
    variation = Variation(kind, np.ones(1), np.ones(1), length=100.0)
    cycles = 300 + np.linspace(-14, 14, 29)
    mean = Places(np.array([300.0]), np.array([False]), np.array([cycles.std()]))
    other = Places.of(np.array([500.0]))
    expected = correlation(variation, Places.of(cycles), other).mean()
    assert correlation(variation, mean, other) == pytest.approx(expected, rel=5e-3 if kind == "ttv" else 1e-9)
    assert correlation(variation, other, mean) == pytest.approx(correlation(variation, mean, other))


def test_a_polynomial_is_an_ephemeris_with_the_same_times_and_sigma():
    model = model_of([100.5, 300.5], is_secondary=True, model="quadratic")
    root = np.array([[3, 0, 0, 0], [1, 2, 0, 0], [1, 1, 4, 0], [1, -1, 1, 2]]) * [[1e-4], [1e-6], [1e-4], [1e-9]]
    polynomial = Polynomial(model, np.array([1e-3, 2e-6, 4e-3, -3e-9]), root @ root.T)
    cycles = np.array([-400.0, 0, 900])
    ephemeris = polynomial.ephemeris()
    assert ephemeris.time(cycles) == pytest.approx(polynomial.times(Places.of(cycles)), abs=2e-9, rel=0)
    assert ephemeris.sigma(cycles) ** 2 == pytest.approx(polynomial.variances(Places.of(cycles)))
    assert polynomial.delay == pytest.approx((4e-3, 18**0.5 * 1e-4))


@pytest.mark.parametrize("change", [1.01e-4 * P, -1.01e-4 * P, np.nan])
def test_no_orbit_changes_so_fast(change):
    with pytest.raises(tp.InputError, match="impossibly fast"):
        check_change(change, P)


def test_a_period_may_change_by_a_ten_thousandth_in_a_cycle():
    assert check_change(0.99e-4 * P, P) is None


def test_draws_are_as_many_as_their_weights():
    assert evenly_drawn(np.array([1.0, 0, 6, 3]), 5).tolist() == [0, 2, 2, 2, 3]
    assert evenly_drawn(np.array([4.0, 2, 4]), 1).tolist() == [1]


def test_a_sum_of_logarithms_does_not_overflow():
    assert log_sum(np.array([-5000, 1000, 1000.0])) == pytest.approx(1000 + np.log(2))


def test_a_size_is_its_geometric_mean_with_two_thirds_of_the_draws():
    samples = np.geomspace(1, 100, 101)
    assert SizeRange.of(samples) == pytest.approx((10, 100**0.16, 100**0.84))


def test_the_half_range_of_a_wave_that_is_followed():
    cycles = np.arange(0, 200, 10)
    late = 300 * np.cos(2 * np.pi * (cycles - 95) / 100)
    about_the_line = late - np.polyval(np.polyfit(cycles, late, 1), cycles)
    forecast = Forecast(timings_at(cycles, late + cycles), facts_of(is_prior=False, model="ttv"))
    assert forecast.half_range / MINUTE == pytest.approx(np.ptp(about_the_line) / 2, rel=0.02)


def test_three_timings_have_a_half_range_and_two_have_none():
    """The middle one lies an hour from the line through the others."""
    three = timings_at([0, 400, 800], [0, 100, 80])
    facts = facts_of(replace(PRIOR, cycle=70), is_prior=False, model="quadratic")
    assert Forecast(three, facts).half_range / MINUTE == pytest.approx(30, rel=0.01)
    assert Forecast(three.take([0, 1]), facts_of(model="linear")).half_range == 0


def test_timings_have_no_half_range_while_the_period_has_aliases():
    facts = facts_of(replace(PRIOR, min_period=P / 2.5), model="quadratic")
    assert Forecast(timings_at([100, 400, 800], [0, 10, 80]), facts).half_range == 0


def findings(late=0.0, error=60.0, **facts):
    """By default there is one timing, which is so vague that the probabilities stay as they were beforehand."""
    timings = replace(timings_at([300], late), errors=np.array([error * MINUTE]))
    return {one.kind: one for one in findings_of(Forecast(timings, facts_of()._replace(**facts)))}


def test_scatter_and_ttvs_are_sized_if_they_are_over_five_percent_likely():
    found = findings(population=Population.HOT_JUPITER)
    assert next(iter(found)) == "steady"
    assert [found[kind].probability for kind in ("steady", "scatter")] == pytest.approx([0.76, 0.04], abs=0.01)
    assert [kind for kind, one in found.items() if one.size] == ["ttv"]
    assert found["ttv"].size.value / MINUTE == pytest.approx(1.5 * 2**0.5, rel=0.1)  # as a half-amplitude

    scatter = findings(model="ttv")["scatter"]  # which has 2 of 29.9
    assert scatter.size.value == pytest.approx(0.0008 * P, rel=0.1)
    assert scatter.super_period is None


def test_ttvs_that_may_explain_a_late_timing_are_as_large_as_that_needs():
    """If the timing is wrong, they have their usual half-amplitude of 12 min."""
    assert findings(120, error=1, population=Population.FLAGGED)["ttv"].size.value > 30 * MINUTE


def test_the_oldest_means_of_a_long_series_hold_about_four_times_as_many_timings_as_the_latest():
    sizes = np.count_nonzero(model_of(np.arange(1000)).points.means[:-20], axis=1)  # the latest first
    assert 3 < sizes[-2] / sizes[1] <= 4  # the mean at each end may be of a part of its span


def test_an_alias_is_nearest_by_its_misses_in_sigma():
    """Half the period suits the precise timing, and a third of it the vague one."""
    timings = replace(timings_at([1.5, 2 + 1 / 3]), errors=np.array([MINUTE, 0.5]))
    assert counts_of(timings, facts_of(replace(PRIOR, min_period=P / 3.5)))[0].aliases == (2,)


CYCLES = 10 + 10 * np.arange(16)


def n_wrong(choices):
    return [int(np.sum(~choice.weighing.is_kept)) for choice in choices]


def test_the_search_ends_soon_after_the_one_wrong_timing_is_gone():
    choices = choices_of(quick_choices(model_of(CYCLES, 600 * (CYCLES == 80))))
    assert 1 in n_wrong(choices)
    assert max(n_wrong(choices)) <= 2


def test_the_crests_of_a_plain_wave_are_not_weighed_as_wrong_timings():
    late = 20 * np.sin(2 * np.pi * CYCLES / 80) + 3000 * (CYCLES == 80)
    quick = quick_choices(model_of(CYCLES, late))
    assert n_wrong(quick)[-1] == 8
    assert max(n_wrong(choices_of(quick))) <= 3


def test_two_timings_slip_alike_to_within_their_scaled_errors():
    """The density of a second miss that equals the first is that of a Gaussian, whose variance is both of theirs."""
    model = model_of([100, 110], 600)
    draws = SimpleNamespace(
        weighing=SimpleNamespace(model=model, is_kept=np.zeros(2, dtype=bool)),
        predict=lambda places: (np.zeros((2, 2)), np.zeros((2, 2))),
        noise_scales=np.array([1.0, 3.0]),
        scatter=np.zeros(2),
    )
    as_quoted, tripled = outliers._log_density_of_the_wrong(draws)
    assert np.exp(as_quoted - tripled) == pytest.approx(3, rel=0.01)


def test_a_long_series_is_screened_by_its_likeliest_count():
    """Half the period is right, and one early timing is an hour late."""
    cycles = 10 + 0.5 * np.arange(70)
    timings = timings_at(cycles, 60 * (cycles == 12))
    forecast = Forecast(timings, facts_of(replace(PRIOR, min_period=P / 2.5), model="linear"))
    assert np.flatnonzero(~forecast.best.model.points.means.any(axis=0)).tolist() == [4]


@pytest.mark.parametrize(("n_found", "n_left_out"), [(35, 35), (36, 0)])
def test_screening_never_leaves_out_most_of_a_series(monkeypatch, n_found, n_left_out):
    monkeypatch.setattr(outliers, "likely_wrong", lambda *_: np.arange(70) < n_found)
    forecast = Forecast(timings_at(10 + np.arange(70)), facts_of(model="linear"))
    assert np.sum(~forecast.best.model.points.means.any(axis=0)) == n_left_out
