"""The sums behind a field: places on the sky, merits, margins, centres and roles."""

from dataclasses import replace

import numpy as np
import pytest

import transitplan as tp
from transitplan.field import comparisons, framing, gaia_stars, identity
from transitplan.field.saturation import saturating
from transitplan.field.star_list import Cone, StarList
from transitplan.field.study import needed_stars, study
from transitplan.photometry.telescope import Exposure, Telescope

# On the equator, small offsets are plain differences of RA and Dec.
PLACE = (10.0, 0.0)
TARGET = tp.Target("X b", *PLACE, tp.Ephemeris(2461411.5, 1), 0.1, 10, 12, "G")


def places(*arcsec):
    """Return a row of RA and a row of Dec, from arcseconds east and north."""
    return (np.array(PLACE) + np.array(arcsec) / 3600).T


NO_TELESCOPE = Telescope(None, "R", None, 5 / 86400, 0.3, None, 20.5)


def sunlike(*stars):
    """Make stars of arcseconds east and north, and G. Each one's name is its row."""
    size = len(stars)
    ra, dec = places(*(star[:2] for star in stars))
    g, still = np.array([star[2] for star in stars], dtype=float), np.zeros(size)
    return gaia_stars.GaiaStars(np.arange(size).astype(str), ra, dec, still, still, g, still + 0.82, still > 0)


def studied(*stars, faintest=20, target=TARGET, **telescope):
    found = StarList(sunlike(*stars), "made up", [Cone(1, faintest)], is_cut_short=False)
    return study(target, found, replace(NO_TELESCOPE, **telescope), 2027.0)


def one_star(east=0, north=0, pmra=0, pmdec=0, colour=0.8):
    figures = np.array([[*places((east, north))[:, 0], pmra, pmdec, 12, colour]]).T
    return gaia_stars.GaiaStars(np.array(["1"]), *figures, np.array([False]))


def test_the_place_at_an_offset():
    """At a declination of 60°, an arcsecond east is two of RA."""
    assert gaia_stars.place(np.array([3.6, -7.2]), (10.0, 60.0)) == pytest.approx((10.002, 59.998), abs=1e-6)


@pytest.mark.parametrize(("colour", "brighter"), [(0.8, 0.4203), (2.5, 1.0769), (np.nan, 0.43)])
def test_a_star_is_brighter_for_tess_than_for_gaia(colour, brighter):
    """By equations 1 and 2 of Stassun et al. (2019)."""
    assert one_star(colour=colour).tess == pytest.approx([12 - brighter], abs=1e-4)


@pytest.mark.parametrize(("bp_rp", "kelvin"), [(-0.04, 9700), (0.17, 8460), (0.38, 7220), (0.59, 6550), (0.82, 5770)])
def test_the_temperature_of_a_hot_dwarf(bp_rp, kelvin):
    """A0, halfway to F0, F0, F5 and G2, by Pecaut & Mamajek (2013)."""
    assert identity.temperature_k(TARGET, bp_rp) == pytest.approx(kelvin)


@pytest.mark.filterwarnings("ignore:no star matches")
@pytest.mark.parametrize(("aside", "row"), [(7.9, 0), (8.1, None)])
def test_a_fast_star_is_the_target_if_it_passed_within_8_arcsec_on_its_way(aside, row):
    """It moves 3″ east and 4″ north a year, and was nearest in 2010."""
    star = one_star(18 + 0.8 * aside, 24 - 0.6 * aside, 3000, 4000)
    assert identity.find_target(TARGET, star, 2027.0) == row


@pytest.mark.parametrize(
    ("colour", "arcsec", "merit"),
    [
        (1.1, 900, np.exp(-1 / 8) * np.exp(-1 / 8) * 0.95),
        (1.1, 2700, np.exp(-1 / 8) * np.exp(-1 / 8) * 0.9),  # distance costs no more than a tenth
        (np.nan, 900, np.exp(-1 / 8) * 0.5 * 0.95),
    ],
)
def test_the_merit_of_a_star_that_is_half_a_width_off_in_brightness_and_colour(colour, arcsec, merit):
    offsets = arcsec * np.array([[0.6], [-0.8]])
    found = comparisons.merits(np.array([12.6]), np.array([colour]), (12, 0.8), offsets, np.array([True]), 0.05)
    assert found == pytest.approx([merit])


@pytest.mark.parametrize(("frame", "margin"), [((10, 8), 30), ((3, 2), 15), ((2, 1), 10)])
def test_the_margin_is_30_arcsec_or_an_eighth_of_a_small_frame_but_10_at_least(frame, margin):
    west, south = margin - 30 * np.array(frame)
    stars = places((west + 0.1, south + 0.1), (west - 0.1, 0), (0, south - 0.1))
    assert framing.near_edge(stars, PLACE, frame).tolist() == [False, True, True]


def test_the_centres_of_a_star_that_has_moved_suit_both_of_its_places():
    """A frame of 7′ may be centred up to 120″ away. The star is now 100″ north of its listed place."""
    now = (10.0, 100 / 3600)
    centres = framing.allowed_centres(TARGET, now, (7, 7))
    from_listed = 3600 * np.hypot(*(centres - places((0, 0))))
    from_star = 3600 * np.hypot(*(centres - places((0, 100))))

    assert tuple(centres[:, 0]) == now
    assert from_star[1:5] == pytest.approx([6] * 4)
    assert 119 < from_star.max() < 120.01
    assert 119 < from_listed.max() < 120.01


def test_one_comparison_that_cannot_eclipse_counts_for_more_than_two_that_may():
    """Each of the two frames holds two possible NEBs."""
    stars = places((20, 0), (-20, 0), (620, 0), (580, 0), (600, 30))
    merit = np.array([0.9, 0.9, 0, 0, 0.1])
    _, held = framing.best_centre(places((0, 0), (600, 0)), (4, 4), PLACE, stars, np.arange(4), np.ones(5), merit, 10)
    assert held.tolist() == [4]


def test_each_star_has_one_role_and_its_labels():
    """A star 5.5 mag fainter is the last that could give a depth of 10 ppt."""
    field = studied((0, 0, 12), (300, 0, 12.1), (0, 300, 13), (40, 0, 17.49), (0, 50, 17.51), (-60, 0, 16))
    assert [(star.source_id, star.role, star.label, star.aij_label) for star in field.stars] == [
        ("0", "target", "T", "T1"),
        ("1", "comparison", "C1", "C2"),
        ("2", "comparison", "C2", "C3"),
        ("3", "suspect", "S1", "T4"),
        ("5", "suspect", "S2", "T5"),
        ("4", "other", "", ""),
    ]


def test_a_stars_separation_has_three_decimals_and_its_magnitude_four():
    [star] = studied((0, 0, 12), (200.1232, 0, 12.123456)).having("comparison")
    assert star.separation_arcsec == 200.123
    assert star.g_mag == 12.1235


def test_a_lone_comparison_gets_one_check_that_is_clear_of_the_targets_aperture():
    """The apertures have a radius of 7″."""
    field = studied(
        (0, 0, 14), (300, 0, 14), (13.9, 0, 14), (0, -14.1, 14.1), (0, 60, 14.2), target=replace(TARGET, magnitude=14)
    )
    assert [star.source_id for star in field.having("comparison")] == ["1", "3"]


def test_only_neighbours_within_the_aperture_add_to_its_light():
    field = studied((0, 0, 12), (6.9, 0, 14.5), (0, -7.1, 13), (300, 0, 12))
    assert field.neighbours_share == pytest.approx(0.1 / 1.1)


@pytest.mark.parametrize(("faintest", "may_be_blended"), [(14.4, True), (14.6, False)])
def test_a_blend_is_ruled_out_by_a_list_that_goes_two_magnitudes_deeper(faintest, may_be_blended):
    [star] = studied((0, 0, 12), (300, 0, 12.5), faintest=faintest).having("comparison")
    assert star.may_be_blended == may_be_blended


@pytest.mark.filterwarnings("ignore:X b has no depth")
@pytest.mark.parametrize(("depth_ppt", "needed"), [(100, 15.0), (None, 17.5)])
@pytest.mark.parametrize("deeper", [-0.05, 0.05])
def test_how_deep_a_list_must_be_to_hold_every_possible_neb(depth_ppt, needed, deeper):
    """That is half a magnitude past a star that would have to vanish. An unknown depth is taken for 10 ppt."""
    field = studied((0, 0, 12), (300, 0, 12), faintest=needed + deeper, target=replace(TARGET, depth_ppt=depth_ppt))
    assert field.has_all_nebs == (deeper > 0)


def test_comparisons_are_asked_for_to_five_magnitudes_below_the_target_at_least():
    _, wide = needed_stars(replace(TARGET, magnitude=12.3), NO_TELESCOPE)
    assert wide.faintest_g == 18


def test_a_target_that_no_star_matches_has_an_ra_below_360():
    with pytest.warns(tp.TransitplanWarning, match="no star matches"):
        field = studied((300, 0, 12), target=replace(TARGET, ra_deg=370.0))
    assert field.target.ra_deg == 10


@pytest.mark.filterwarnings("ignore:the field of X b has no good")
def test_twelve_of_the_lost_nebs_are_named():
    with pytest.warns(tp.TransitplanWarning, match="It misses 13 stars: T2, .*, T13 and 1 more$"):
        studied((0, 0, 12), *((60 + 5 * i, 0, 17) for i in range(13)), frame=(0.5, 0.5))


@pytest.mark.parametrize("listed", [12, None])
def test_gaia_says_which_stars_are_brighter_than_the_target_whatever_it_is_listed_as(listed):
    """Our exposure collects 500,000 electrons, and 544,000 saturate, which is 0.09 mag more."""
    stars = sunlike((0, 300, 11.15), (0, 0, 11.2), (300, 0, 11.05))
    target = replace(TARGET, magnitude=listed)
    assert saturating(target, replace(NO_TELESCOPE, aperture=0.28), stars, 1).tolist() == [False, False, True]


def test_the_colour_is_not_blamed_where_the_users_own_exposure_saturates_a_yellow_star(recwarn):
    telescope = replace(NO_TELESCOPE, aperture=0.28, exposure=Exposure(600))
    assert saturating(TARGET, telescope, sunlike((0, 0, 12)), 0).tolist() == [True]
    assert not recwarn
