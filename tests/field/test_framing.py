"""Where a frame is centred: the target well inside, the possible NEBs on it, and plans that agree."""

import warnings

import astropy.units as u
import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from hypothesis import given, settings
from hypothesis import strategies as st
from made_up_stars import FIRST_ID, TARGET, as_json, field_of, rows

import transitplan as tp
from transitplan.field.framing import best_centre
from transitplan.field.pointing import is_allowed


def sky(star):
    return SkyCoord(star.ra_deg, star.dec_deg, unit="deg")


def centre_of(field):
    return [side.arcsec for side in sky(field.target).spherical_offsets_to(SkyCoord(*field.centre, unit="deg"))]


def compared(field):
    return [int(star.source_id) - FIRST_ID for star in field.having("comparison")]


def seeded_field(folder, seed, frame, dec):
    """Return a field of 150 stars and up to 12 near ones, about a target that has moved, and its warnings."""
    rng = np.random.default_rng(seed)
    n_near = rng.integers(13)
    arcsec = np.concatenate([[0], 150 * rng.random(n_near) ** 0.5, 60 * max(frame) * rng.random(150) ** 0.5])
    at = SkyCoord(359.99, dec, unit="deg").directional_offset_by(
        rng.uniform(0, 360, len(arcsec)) * u.deg, arcsec * u.arcsec
    )
    made = [
        [i, ra, de, 0, 0, rng.uniform(11, 20), 0.8, ""]
        for i, (ra, de) in enumerate(zip(at.ra.deg, at.dec.deg, strict=True))
    ]
    made[0][3:6] = *rng.uniform(-900, 900, 2), 12

    file = folder / "g.json"
    file.write_text(as_json(made), encoding="utf-8")
    target = tp.Target("X b", 359.99, dec, tp.Ephemeris(2461411.5, 1), 0.1, 10, 12, "G")
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        field = tp.find_field("X b", target, stars=file, frame="{}x{} arcmin".format(*frame), start="2027-01-01")
    return field, " ".join(str(warning.message) for warning in said)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    seed=st.integers(0, 10**6),
    frame=st.sampled_from([(4, 4), (8, 4), (5, 9), (10, 7), (13, 13), (26, 17), (60, 40)]),
    dec=st.sampled_from([-70.0, 0.0, 89.9]),
)
def test_every_field_is_framed_safely(tmp_path_factory, seed, frame, dec):
    field, said = seeded_field(tmp_path_factory.mktemp("field"), seed, frame, dec)
    measured = [star for star in field.stars if star.role != "other"]
    role = np.array([star.role for star in measured])
    places = SkyCoord([(star.ra_deg, star.dec_deg) for star in measured], unit="deg")

    def room(centre):
        east, north = centre.spherical_offsets_to(places)
        return np.minimum(30 * frame[0] - abs(east.arcsec), 30 * frame[1] - abs(north.arcsec))

    centre = SkyCoord(*field.centre, unit="deg")
    north_up = room(centre)
    turned = 30 * min(frame) - centre.separation(places).arcsec
    is_lost = (role == "suspect") & (north_up < 10)

    assert turned[0] >= max(90, 60 * min(frame) / 8) - 0.1
    assert is_allowed(np.round(field.centre, 5), (359.99, dec), frame)
    is_near_edge = np.array(["near the edge" in star.caution for star in measured])
    assert np.all(north_up[role == "comparison"] >= 9.9)
    assert np.all(north_up[(role == "comparison") & ~is_near_edge] >= 29.9)
    assert np.all(north_up[is_near_edge] < 30.1)
    assert [star.on_frame == "off" for star in measured] == is_lost.tolist()
    assert [star.on_frame == "always" for star in measured] == (turned >= 10).tolist()
    assert ("cannot hold every" in said) == is_lost.any()
    is_likely = np.array([(star.needed_depth_ppt or 1000) < 1000 for star in measured])
    assert np.sum(is_lost & is_likely) <= np.sum(is_likely & (room(places[0]) < 10))
    if min(frame) >= 7:
        assert np.all(turned[role == "suspect"] >= 29.9)


@pytest.mark.parametrize(("east", "north"), [(294, 0), (-294, 42), (42, -294)])
def test_a_frame_is_centred_between_the_target_and_its_comparison(write, east, north):
    field = field_of(write, [(0, 0, 12), (east, north, 12.1)], frame="10x10 arcmin")
    assert centre_of(field) == pytest.approx([east / 2, north / 2], abs=0.01)


@pytest.mark.parametrize(
    ("east", "north", "cautions"),
    [
        *[(410, 0, [""]), (425, 0, ["near the edge"]), (445, 0, [])],
        *[(0, 350, [""]), (0, 365, ["near the edge"]), (0, 385, [])],
    ],
)
def test_a_comparison_has_30_arcsec_of_room_or_else_10(write, east, north, cautions):
    """The centre may be 150″ from the target."""
    field = field_of(write, [(0, 0, 12), (east, north, 12.1)], frame="10x8 arcmin")
    assert [star.caution for star in field.having("comparison")] == cautions


def test_a_star_near_the_edge_is_held_and_ranked_before_a_possible_neb(write):
    field = field_of(write, [(0, 0, 12), (0, 20, 12), (430, 0, 13.5)], frame="10x8 arcmin")
    assert compared(field) == [2, 1]


def test_a_frame_holds_the_possible_neb_that_can_be_a_comparison(write):
    assert compared(field_of(write, [(0, 0, 12), (130, 0, 16), (-135, 0, 13)], frame="4x4 arcmin")) == [2]


def test_a_likely_neb_counts_for_more_than_two_that_would_have_to_vanish(write):
    field = field_of(write, [(0, 0, 12), (130, 0, 17.2), (131, 9, 17.2), (-135, 0, 16.8)], frame="4x4 arcmin")
    assert [star.on_frame == "off" for star in field.having("suspect")] == [True, True, False]


def test_every_lost_neb_is_named(write):
    with pytest.warns(tp.TransitplanWarning, match="It misses 4 stars: T2, T3, T4, T5$"):
        field_of(write, [(0, 0, 12), *((east, 0, 16) for east in (60, 80, 100, 120))], frame="30x30 arcsec")


def test_a_frame_moves_to_keep_one_comparison_at_any_angle(write):
    field = field_of(write, [(0, 0, 12), (260, 0, 12)], frame="10x7 arcmin")
    assert field.having("comparison")[0].on_frame == "always"


@pytest.mark.parametrize(("g", "is_shifted"), [(12.9, True), (13.3, False)])
def test_a_frame_moves_only_for_clearly_better_comparisons(write, g, is_shifted):
    stars = [(0, 0, 12), (0, 200, 12), (0, 180, 12), (400, 0, g)]
    assert field_of(write, stars, frame="10x8 arcmin").is_shifted == is_shifted


def test_a_frame_moves_to_hold_a_second_good_comparison(write):
    assert compared(field_of(write, [(0, 0, 12), (0, 200, 12), (400, 0, 14.5)], frame="10x8 arcmin")) == [1, 2]


def test_a_frame_does_not_leave_its_good_comparison_for_the_next_best(write):
    field = field_of(write, [(0, 0, 12), (400, 0, 14), (-430, 0, 12), (0, 60, 13)], frame="10x8 arcmin")
    assert compared(field) == [1, 3]
    assert [star.caution for star in field.having("comparison")] == ["", "possible NEB"]


def test_a_possible_neb_counts_for_more_than_a_better_comparison(write):
    stars = [(0, 0, 12), (0, 200, 13.5), (400, 0, 12)]
    assert compared(field_of(write, stars, frame="10x8 arcmin")) == [2, 1]
    assert compared(field_of(write, [*stars, (-140, 0, 16)], frame="10x8 arcmin")) == [1]


def test_the_only_comparison_counts_for_more_than_a_turned_camera(write):
    field = field_of(write, [(0, 0, 12), (400, 0, 12), (-140, 0, 16)], frame="10x8 arcmin")
    assert compared(field) == [1]
    assert field.having("suspect")[0].on_frame == "north_up"


def test_a_small_frame_moves_to_hold_a_possible_neb(write):
    field = field_of(write, [(0, 0, 12), (0, -145, 16)], frame="5x5 arcmin")
    assert centre_of(field) == pytest.approx([0, -27], abs=0.01)  # the first step of 3″ that leaves it 30″
    assert field.having("suspect")[0].on_frame == "always"


def test_a_star_that_has_run_from_its_listed_place_is_warned_of(write):
    """Barnard's Star moves 10″ a year."""
    with pytest.warns(tp.TransitplanWarning, match="moved too far from its listed place"):
        field = field_of(write, [(0, 160, 12, 0.8, "", 10_000)], frame="10x7 arcmin")
    assert not field.is_shifted


def test_plans_use_a_centre_at_the_very_limit(write, cli, tmp_path):
    file = write("t.yaml", TARGET % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (0, 465, 12.1)], 97.6, 29.7)))
    field = tp.find_field("X b", file, stars=stars, frame="10x10 arcmin", update=file)
    assert 199 < centre_of(field)[1] < 210.01

    asked = "--site teide --start 2027-01-05 --nights 1 --exposure 60s --format acp -o plans"
    assert "too far off" not in cli("schedule", file, asked, "--frame", ["10x10 arcmin"]).err
    assert "+29:42:00" not in next((tmp_path / "plans").glob("*/*.txt")).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("east", "nebs", "merit"),
    [([-80, 400], [0], [1, 0.5]), ([-80, 275], [0, 1], [0, 1])],
    ids=["one that is no possible NEB", "any at all"],
)
def test_holding_a_comparison_counts_for_more_than_a_possible_nebs_margin(east, nebs, merit):
    """The frame reaches 300″ each way. Moved 200″ east it gains star 1, and leaves star 0 only 20″ of room."""
    centres = np.array([[100, 100 + 200 / 3600], [0, 0]])
    stars = np.array([100 + np.array(east) / 3600, [0, 0]])
    centre, held = best_centre(centres, (10, 10), (100, 0), stars, np.array(nebs), np.ones(2), np.array(merit), 30)
    assert centre == pytest.approx(centres[:, 1], abs=1e-5)
    assert held.tolist() == [1]
