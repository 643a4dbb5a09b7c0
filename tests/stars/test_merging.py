"""Several catalogues, planned together."""

from dataclasses import replace

import pytest
from helpers import EXAMPLE

import transitplan as tp
from transitplan.stars.matching import Source, is_multiple, planets, separation_deg
from transitplan.stars.merging import merge
from transitplan.stars.names import NameIndex, is_of_the_star, is_variable_star
from transitplan.units import MINUTE

ARCHIVE = "pl_name,ra,dec,pl_orbper,pl_orbpererr1,pl_tranmid,pl_tranmiderr1,pl_tsystemref,pl_radj,st_rad,sy_kmag\n"
EXOFOP = (
    "TOI,TFOPWG Disposition,RA,Dec,Period (days),Period (days) err,Epoch (BJD),Epoch (BJD) err,Duration (hours),"
    "TESS Mag\n"
)
B = "Star b,10,20,3.0,2e-6,2455000.0,1e-4,BJD-TDB,1,1,9\n"
C = "Star c,10,20,6.1,1e-7,2460001.0,1e-4,BJD-TDB,1,1,9\n"


def toi(late_minutes=0.0, number="7.01", period=3.0, ra=10.001, verdict="KP", epoch=2461000.0):
    return f"{number},{verdict},{ra},20,{period},1e-6,{epoch + late_minutes * MINUTE},2e-4,2.5,10\n"


@pytest.fixture
def merged(write):
    def call(rows, candidates, *more, date="2027-01-01", **options):
        files = write("ps.csv", ARCHIVE + rows), write("toi.csv", EXOFOP + candidates)
        return {target.name: target for target in tp.read_targets(*files, *more, date=date, **options)}

    return call


def test_a_planet_comes_once_with_the_best_of_each(merged):
    found = merged(B + C, toi() + toi(number="7.02", period=11.0) + toi(number="8.01", ra=11))
    assert sorted(found) == ["Star b", "Star c", "TOI-7.02", "TOI-8.01"]
    b = found["Star b"]
    assert b.ephemeris.epoch == 2461000.0
    assert b.ephemeris.cycle == 2000
    assert b.ephemeris.period_error == 1e-6
    assert "ExoFOP" in b.reference
    assert "TOI-7.01" in b.aliases
    assert "sources_disagree" not in b.flags
    assert b.duration_days * 24 == pytest.approx(2.5)
    assert b.band == "TESS"
    assert b.remarks == ("depth_derived",)
    assert b.depth_ppt == pytest.approx(1000 * (71492 / 695700) ** 2, rel=0.005)
    assert merged(B, toi(), date="2009-01-01")["Star b"].ephemeris.epoch == 2455000.0
    assert list(merged(B, toi(), names="TOI-7.01")) == ["Star b"]


def test_a_dispute_is_flagged_and_the_window_holds_both(merged, write):
    rival = B.replace("2455000.0", "2460970.0")
    target = merged(rival, toi(90))["Star b"]
    cycle = target.ephemeris.cycle_at(2461407)
    assert "sources_disagree" in target.flags
    assert target.sigma(cycle) / MINUTE == pytest.approx(45, rel=0.01)
    assert merged(rival, toi(90), errors="formal")["Star b"].sigma(cycle) < MINUTE
    tp.write_targets([target], file := write("kept.yaml", ""))
    assert tp.read_targets(file)[0].sigma(cycle) == target.sigma(cycle)


def test_a_vague_rival_does_not_spoil_a_good_ephemeris(merged):
    vague = B.replace("2455000.0", "2460970.0").replace("2e-6", "3e-4")  # its σ is 95 min, and ours under 1 min
    target = merged(vague, toi(600))["Star b"]
    assert "sources_disagree" in target.flags
    assert 2 < target.sigma(target.ephemeris.cycle_at(2461407)) / MINUTE < 600 / 95


def test_rows_of_the_archive_are_held_against_each_other(write):
    def flags(*epochs):
        rows = "".join(B.replace("2455000.0", str(epoch)) for epoch in epochs)
        return tp.read_targets(write("ps.csv", ARCHIVE + rows), date="2027-01-01")[0].flags

    assert "sources_disagree" in flags(2461000.0, 2460700.1)
    assert "sources_disagree" not in flags(2461000.0, 2460700.0, 2460400.1)


def test_a_candidate_with_twice_the_period_is_the_planet(merged):
    [target] = merged(B, toi(period=6.0, verdict="FP")).values()
    assert target.ephemeris.period == 3
    assert not target.is_false_positive
    assert "sources_disagree" not in target.flags
    assert len(merged(B, toi(period=6.0, epoch=2461001.0))) == 2


def test_siblings_that_are_lettered_otherwise(write):
    swapped = B.replace("Star b", "Star c") + C.replace("Star c", "Star b")
    found = tp.read_targets(write("one.csv", ARCHIVE + B + C), write("other.csv", ARCHIVE + swapped))
    assert [(one.name, one.ephemeris.period, one.aliases) for one in found] == [("Star b", 3, ()), ("Star c", 6.1, ())]


def test_the_users_own_file_wins(merged, write):
    own = write("own.csv", "name,ra,dec,epoch,period\nMine,10,20,2455000.04,3.0\n")
    [target] = merged(B, toi(verdict="FP"), own).values()
    assert target.name == "Mine"
    assert target.ephemeris == tp.read_targets(own)[0].ephemeris
    assert target.disposition is None
    assert target.duration_days * 24 == pytest.approx(2.5)
    with pytest.raises(tp.InputError, match="repeated"):
        tp.read_targets(write("a.yaml", EXAMPLE), write("b.yaml", EXAMPLE), catalogue="bundled")


def test_the_real_catalogues(data):
    files = data / "archive_ps_2025.csv", data / "exofop_toi_2026.csv"
    found = tp.read_targets(*files, catalogue="bundled")
    assert len({target.name for target in found}) == len(found)
    assert [target.name for target in found if "TOI-1476.01" in (target.name, *target.aliases)] == ["KELT-1 b"]
    assert sum(target.name.startswith("Kepler-11 ") for target in found) == 6
    assert sum(target.depth_ppt is None for target in tp.read_targets(files[0])) < 10


NOW = 2461000.0


def star(name="Star b", period=3.0, epoch=NOW, error=1e-4, ra=0.001, dec=60.0, **fields):
    return tp.Target(name, ra, dec, tp.Ephemeris(epoch, period, error, 1e-8, form="central"), **fields)


def together(*targets, own=None, bundled=None):
    """Merge sources of one target each."""
    return merge([Source([one], one is own, one is bundled) for one in targets], NOW)


@pytest.mark.parametrize(
    ("other", "is_same"),
    [
        (star("Other b", ra=359.97), True),  # 0.93′ west
        (star("Other b", ra=359.965), False),
        (star("Other b", dec=60.016), True),
        (star("Other b", dec=59.984), True),
        (star("Other b", dec=60.018), False),
        (star("Other b", 5.0), False),
        (star("Star b", 5.0, dec=10.0), True),
        (star("Star c", dec=10.0), True),
        (star("Other b", 5.0, dec=60.09, aliases=("Star b",)), True),
        (star("Other b", 5.0, dec=60.11, aliases=("Star b",)), False),
        (star("TOI-1.01", 9.0), True),
        (star("Other b", 9.0), False),
        (star("Other b", 5.0, aliases=("TIC 5",)), False),
    ],
)
def test_which_targets_are_one_planet(other, is_same):
    assert len(together(star(aliases=("TIC 5",)), other)) == 2 - is_same


@pytest.mark.parametrize(
    ("short", "long", "expected"),
    [
        (star(), star(period=6.0005, epoch=NOW + 3.09), True),
        (star(), star(period=6.0007), False),
        (star(), star(period=5.9993), False),
        (star(), star(period=6.0, epoch=NOW - 0.11), False),
        (star(duration_days=0.04), star(period=6.0, epoch=NOW + 0.05), False),
        (star(error=0.04), star(period=6.0, epoch=NOW + 0.11), True),
        (star(error=0.04), star(period=6.0, epoch=NOW + 0.13), False),
        (star(error=1.0), star(period=6.0, epoch=NOW + 0.14), True),
        (star(error=1.0), star(period=6.0, epoch=NOW + 0.16), False),
        (star(), star(), False),
    ],
)
def test_a_multiple_of_a_period_shares_its_transits(short, long, expected):
    assert is_multiple(short, long) == expected


@pytest.mark.parametrize(("period", "epoch", "period_error"), [(9.0, NOW + 3, 1e-8 / 3), (1.5, NOW + 4.4999, 2e-8)])
def test_a_better_candidate_at_another_period_lends_its_epoch(period, epoch, period_error):
    [target] = together(star(error=1e-2), star("TOI-1.01", period, epoch))
    assert target.name == "Star b"
    assert target.aliases == ("TOI-1.01",)
    assert target.ephemeris.period == pytest.approx(3)
    assert target.ephemeris.period_error == pytest.approx(period_error)
    assert target.ephemeris.time(1) == pytest.approx(NOW + 3, abs=2e-4, rel=0)
    assert target.ephemeris.epoch_error == pytest.approx(1e-4)


@pytest.mark.parametrize("names", [("TOI-1.01", "TIC 5"), ("Star", "TOI-1.01"), ("Star b", "Star")])
@pytest.mark.parametrize("order", [1, -1])
def test_a_planet_goes_by_its_best_name(names, order):
    assert together(*map(star, names[::order]))[0].name == names[0]


def test_own_and_bundled_targets_keep_their_names_and_figures():
    first, better = star("TIC 5", error=1e-3, depth_ppt=10, priority=4), star(depth_ppt=11, notes="Seen")
    for merged_target in (*together(better, first, own=first), *together(better, first, bundled=first)):
        assert merged_target.name == "TIC 5"
        assert merged_target.depth_ppt == 10
        assert merged_target.notes == "Seen"
    assert together(better, first, own=first)[0].ephemeris == first.ephemeris
    assert together(better, first, bundled=first)[0].ephemeris == better.ephemeris
    assert together(first, better)[0].depth_ppt == 11


@pytest.mark.parametrize(
    ("field", "best", "other", "geometry", "taken"),
    [
        ("depth_ppt", 4.1, 10, (None, None), 4.1),
        ("depth_ppt", 3.9, 10, (None, None), 10),  # too small a depth would hide an event
        ("depth_ppt", 10, 3.9, (None, 4.0), 3.9),
        ("duration_days", 0.061, 0.1, (None, None), 0.061),
        ("duration_days", 0.058, 0.1, (None, None), 0.1),  # the Sun's would be 0.11 d
        ("duration_days", 0.1, 0.058, (0.06, None), 0.058),
    ],
)
def test_figures_that_differ_widely_are_judged_by_the_geometry(field, best, other, geometry, taken):
    [target] = together(star(**{field: best}), star(error=1e-3, from_geometry=geometry, **{field: other}))
    assert getattr(target, field) == taken
    assert ("values_disagree" in target.flags) == (taken == other)


def test_a_measured_figure_beats_a_derived_one_and_a_visible_band_an_infrared_one():
    best = star(depth_ppt=9, duration_days=0.1, magnitude=9, band="K", remarks=("depth_derived", "duration_derived"))
    [target] = together(best, star(error=1e-3, depth_ppt=10, magnitude=11, band="V"))
    assert target.depth_ppt == 10
    assert target.remarks == ("duration_derived",)
    assert target.magnitude == 11
    assert target.magnitudes == {"K": 9, "V": 11}


def test_most_sources_decide_the_place():
    [target] = together(star(dec=60.06), star(error=1e-3), star(error=2e-3))
    assert target.dec_deg == 60
    assert target.notes == "Catalogues differ on this star's place."
    assert together(star(dec=60.04), star(error=1e-3))[0].notes is None


def test_any_source_may_know_of_variations_or_of_a_transit():
    doubted, varying = ("not_known_to_transit",), star(error=1e-3, ttv_days=0.01, remarks=("ttv",))
    [target] = together(star(remarks=doubted), varying)
    assert target.remarks == ("ttv",)
    assert target.ttv_days == 0.01
    assert together(star(remarks=doubted), star(remarks=doubted))[0].remarks == doubted
    assert together(star(), star())[0].ttv_days is None


def test_one_verdict_of_false_is_enough_among_candidates():
    assert together(star("TOI-1.01", disposition="PC"), star("K1.01", disposition="FP"))[0].is_false_positive


def test_two_periods_under_one_name_are_a_dispute():
    assert "sources_disagree" in together(star(), star(period=5.0))[0].flags


def test_finding_names():
    index = NameIndex([star("WASP-47 b"), star("WASP-47 c"), star("TOI-700.01", aliases=("HD 05",)), star("XO-1")])
    found = {"wasp047B": ["WASP-47 b"], "WASP-47": ["WASP-47 b", "WASP-47 c"], "toi 700": ["TOI-700.01"]}
    found |= {"HD 5": ["TOI-700.01"], "XO-1 b": ["XO-1"], "XO-1 c": []}
    assert {name: [one.name for one in index.find(name)] for name in found} == found
    assert [is_variable_star(name) for name in ("RZ Cas", "V0415 CMa", "RZ Abc", "Cas")] == [True, True, False, False]


def test_a_magnitude_that_was_edited_stands_alone():
    target = star(magnitudes={"K": 9.0, "V": 11.0})
    assert replace(target, magnitude=11.4).all_magnitudes == {"K": 9, "V": 11.4}
    assert replace(target, magnitude=10.4).all_magnitudes == {"V": 10.4}
    assert replace(target, magnitude=11.6).all_magnitudes == {"V": 11.6}


@pytest.mark.parametrize(("ra", "other_ra"), [(150.2, 150.8), (359.7, 0.3), (0.3, 359.7)])
def test_the_separation_of_two_stars(ra, other_ra):
    """At a declination of 60°, 0.6° of RA are 0.3° on the sky."""
    assert separation_deg(star(ra=ra), star(ra=other_ra, dec=60.4)) == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("nearer", "better"),
    [
        (star("Other b"), star("Star b", dec=60.01)),  # the name as well as the period
        (star("Star b", 5.0), star("Other b", dec=60.01)),  # the period before the name
        (star("TOI-1.01", 9.0), star("Star b", 5.0, dec=60.01)),  # the name before a multiple of the period
    ],
)
def test_better_evidence_counts_for_more_than_a_nearer_place(nearer, better):
    groups = planets([Source([nearer, better]), Source([star()])])
    assert [[member.target for member in group] for group in groups] == [[nearer], [better, star()]]


def test_two_catalogues_that_disagree_widen_sigma_and_neither_has_the_last_word():
    first, better = star(error=2e-4, depth_ppt=10), star(epoch=NOW + 60 * MINUTE, depth_ppt=11)
    [target] = merge([Source([first]), Source([better])], NOW)
    assert target.sigma(0) == pytest.approx(30 * MINUTE)
    assert target.depth_ppt == 11


def test_a_planet_whose_names_are_all_taken_is_numbered():
    sources = [Source([star("Other b", dec=10.0), star()]), Source([star(), star(period=5.0)])]
    assert [target.name for target in merge(sources, NOW)] == ["Other b", "Star b (2)", "Star b"]


@pytest.mark.parametrize(("best", "taken"), [(7.9, 7.9), (7.7, 10)])
def test_the_best_source_keeps_its_depth_if_that_is_near_the_one_that_the_geometry_bears_out(best, taken):
    others = star(error=1e-3, depth_ppt=10, from_geometry=(None, 10.0)), star(error=1e-3, depth_ppt=3)
    assert together(star(depth_ppt=best), *others)[0].depth_ppt == taken


def test_a_derived_depth_does_not_dispute_a_measured_one():
    [target] = together(star(depth_ppt=3), star(error=1e-3, depth_ppt=10, remarks=("depth_derived",)))
    assert target.depth_ppt == 3
    assert target.remarks == ()


def test_the_users_own_depth_stands_against_the_geometry():
    own = star(depth_ppt=3)
    [target] = together(own, star(depth_ppt=10, from_geometry=(None, 10.0)), own=own)
    assert target.depth_ppt == 3
    assert target.remarks == ()


def test_what_the_user_left_out_comes_from_a_measurement_if_there_is_one():
    own = star()
    [target] = together(own, star(depth_ppt=9, remarks=("depth_derived",)), star(depth_ppt=10), own=own)
    assert target.depth_ppt == 10


def test_the_most_urgent_priority_that_is_given_counts():
    def given(priority):
        return star(priority=priority, written={"priority": (str(priority), priority)})

    assert together(given(5), given(2), given(4))[0].priority == 2
    assert together(star(), given(4))[0].priority == 4


@pytest.mark.parametrize("change", [{"period_error": None}, {"period_change_error": 1e-12}])
def test_a_candidate_at_another_period_lends_no_epoch_unless_it_is_a_line_with_errors(change):
    own, candidate = star(error=1e-2), star("TOI-1.01", 9.0, NOW + 3)
    [target] = together(own, replace(candidate, ephemeris=replace(candidate.ephemeris, **change)))
    assert target.ephemeris == own.ephemeris


@pytest.mark.parametrize(("error", "merged_error"), [(0.14, 1e-4), (0.16, 0.16)])
def test_a_candidate_at_half_the_period_helps_only_if_it_is_clear_which_of_its_events_are_real(error, merged_error):
    """For that the planet's σ must be under a tenth of the candidate's period."""
    [target] = together(star(error=error), star("TOI-1.01", 1.5, NOW + 3))
    assert target.ephemeris.epoch_error == pytest.approx(merged_error)


@pytest.mark.parametrize(("name", "is_a_star"), [("TIC 5", True), ("TIC 123456.01", False), ("KIC 123456", False)])
def test_only_a_bare_number_of_tess_names_a_star(name, is_a_star):
    assert is_of_the_star(name) == is_a_star


def test_at_most_three_names_are_suggested():
    index = NameIndex([star(f"WASP-47 {letter}") for letter in "bcde"])
    assert index.suggest("WASP-47 x").count("WASP-47") == 3
