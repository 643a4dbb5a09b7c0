"""A target's field: which stars to compare it with, and which could fake its signal."""

import re

import numpy as np
import pytest
from astropy.coordinates import SkyCoord
from made_up_stars import FIRST_ID, TARGET, as_json, field_of, rows

import transitplan as tp


@pytest.mark.parametrize("place", [(359.99, 20.0), (10.0, 89.98)])
def test_roles(write, cli, place):
    stars = [
        *[(0, 16, 12, 0.8, "", 1000), (1, 0, 19)],  # the target has left its listed place of 2000
        *[(300, 0, 12.1), (-250, 50, 13, 1.2), (0, 300, 12, 0.8, "VARIABLE"), (0, -300, 12), (5, -300, 13.5)],
        *[(100, 27, 17.4), (-100, 27, 17.6), (160, 27, 17), (3, 27, 14.5)],
    ]
    asked = (
        ["X b"],
        write("t.yaml", TARGET % place),
        "--start 2027-01-01 --stars",
        write("g.json", as_json(rows(stars, *place))),
    )
    found = cli("field", *asked, "--format json").json["stars"]
    roles = [(int(star["source_id"]) - FIRST_ID, star["role"]) for star in found[:5]]
    assert roles == [(0, "target"), (2, "comparison"), (3, "comparison"), (10, "suspect"), (7, "suspect")]
    assert found[5]["role"] == "other"
    assert found[3]["needed_depth_ppt"] == pytest.approx(100)
    assert found[3]["separation_arcsec"] == pytest.approx(3, abs=0.05)
    assert "9.1% of the light" in cli("field", *asked).out
    lines = [line for line in cli("field", *asked, "--format radec").out.splitlines() if line[0] != "#"]
    assert [line[-12:-8] for line in lines] == ["0, 1", "1, 1", "1, 1", "0, 0", "0, 0"]
    assert re.fullmatch(r"\d\d:\d\d:\d\d\.\d{3}, \+\d\d:\d\d:\d\d\.\d\d, 0, 1, 99.999", lines[0])
    assert cli("field", *asked, "-o chart.svg").status == 0


def test_a_frame_is_moved_and_plans_follow(write, cli, tmp_path):
    file = write("t.yaml", TARGET % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (0, 399, 12.1), (200, 0, 10.5)], 97.6, 29.7)))
    field = tp.find_field("X b", file, stars=stars, frame="10x10 arcmin", aperture="28cm", update=file)
    assert [star.g_mag for star in field.having("comparison")] == [12.1]  # the bright one would saturate
    assert field.centre == pytest.approx((97.6, 29.7 + 199.5 / 3600), abs=1e-5)
    cli("schedule", file, "--site teide --start 2027-01-05 --nights 1 --exposure 60s --format acp -o plans")
    assert "+29:45:19.5" in next((tmp_path / "plans").glob("*/*.txt")).read_text(encoding="utf-8")


def test_wrong_coordinates_and_no_comparison(write, cli):
    said = cli(
        "field",
        ["X b"],
        write("t.yaml", TARGET % (10, 10)),
        "--stars",
        write("g.json", as_json(rows([(2, 0, 17)], 10, 10))),
    )
    assert "coordinates may be wrong" in said.err
    assert "no good comparison" in said.err


def test_a_star_with_no_position_is_named(cli, write):
    write("stars.csv", "source_id,ra,dec,phot_g_mean_mag\n1,,29.67,11.5\n")
    assert "line 2: the star has no position" in cli("field", ["WASP-12 b"], "--stars stars.csv").err


def labels(field, role):
    """Return the stars of a role by their places in the list that they were made from."""
    return [int(star.source_id) - FIRST_ID for star in field.having(role)]


def test_proper_motions_move_stars_east_and_north(write):
    made = rows([(0, 0, 12), (100, 0, 12.1)], 97.6, 60)
    made[1][3:5] = 3000, -2000  # mas a year
    star = field_of(write, made, start="2036-01-01T00:00").stars[1]
    east, north = SkyCoord(*made[1][1:3], unit="deg").spherical_offsets_to(
        SkyCoord(star.ra_deg, star.dec_deg, unit="deg")
    )
    assert east.arcsec == pytest.approx(60, abs=0.05)
    assert north.arcsec == pytest.approx(-40, abs=0.05)


@pytest.mark.parametrize(
    ("stars", "own"),
    [
        ([(7.5, 0, 12)], [0]),
        ([(8.5, 0, 12)], []),
        ([(0, 0, 13.1)], [0]),
        ([(0, 0, 10.7)], []),
        ([(6, 0, 12), (0, 2, 12)], [1]),
        ([(2, 0, 12.9), (0, 3, 12)], [1]),
        ([(0, -11, 12, 0.8, "", 2000)], [0]),  # it passed the listed place in 2021
        ([(0, -60, 12, 0.8, "", 2000)], []),  # it will in 2046
        ([(0, 60, 12, 0.8, "", 2000)], []),  # it did in 1986
    ],
)
def test_the_target_is_near_its_place_and_about_as_bright(write, stars, own):
    assert labels(field_of(write, stars), "target") == own


def test_a_target_with_no_magnitude_is_the_brightest_star_near_its_place(write):
    assert labels(field_of(write, [(1, 0, 17), (0, 4, 12), (20, 0, 9)], magnitude=None), "target") == [1]


def test_possible_nebs_are_near_and_bright_enough(write):
    """A depth of 10 ppt is a star 5 mag fainter that vanishes, and Tapir allows half a magnitude more."""
    field = field_of(write, [(0, 0, 12), (149, 0, 14.5), (0, 151, 14.5), (0, -40, 17.45), (-40, 0, 17.55)])
    assert labels(field, "suspect") == [3, 1]
    assert [star.label for star in field.having("suspect")] == ["S1", "S2"]
    assert [star.needed_depth_ppt for star in field.having("suspect")] == pytest.approx([10 * 10**2.18, 100])


@pytest.mark.parametrize(("colour", "brighter"), [(2.5, 1.0769), (None, 0.43)])
def test_a_red_neighbour_is_brighter_for_tess(write, colour, brighter):
    """By equations 1 and 2 of Stassun et al. (2019). A star of colour 0.8 is 0.4203 mag brighter than in G."""
    [star] = field_of(write, [(0, 0, 12), (60, 0, 15, colour)]).having("suspect")
    assert star.needed_depth_ppt == pytest.approx(10 * 10 ** (0.4 * (3 - brighter + 0.4203)), rel=1e-3)


def test_with_no_depth_there_is_no_possible_neb(write):
    with pytest.warns(tp.TransitplanWarning, match="has no depth"):
        assert labels(field_of(write, [(0, 0, 12), (60, 0, 12)], depth_ppt=None), "suspect") == []


def test_comparisons_are_ranked_by_muscatdbs_weights(write):
    rng = np.random.default_rng(2)
    g, colour = 12 + rng.uniform(-2, 2, 24), 0.8 + rng.uniform(-0.7, 0.7, 24)
    ring = 300 * np.exp(2j * np.pi * np.arange(24) / 24)
    field = field_of(write, [(0, 0, 12), *zip(ring.real, ring.imag, g.tolist(), colour.tolist(), strict=True)])
    best = np.argsort(((g - 12) / 1.2) ** 2 + ((colour - 0.8) / 0.6) ** 2)[:8] + 1
    assert labels(field, "comparison") == best.tolist()
    assert [star.label for star in field.having("comparison")] == [f"C{n}" for n in range(1, 9)]


@pytest.mark.parametrize(
    ("stars", "best"),
    [
        ([(500, 0, 12), (0, 200, 12)], [2, 1]),  # the nearer is seen through the same air
        ([(300, 0, 12, None), (0, 300, 13.3), (0, -300, 13.5)], [2, 1, 3]),  # an unknown colour halves the merit
        ([(300, 0, 14.8), (0, 300, 15.0), (0, -300, 14.7)], [3, 1]),
        ([(590, 0, 12), (0, 610, 12)], [1]),
        ([(300, 0, 12), (300, 11, 13.9)], []),
        ([(300, 0, 12), (300, 11, 14.1)], [1]),
        ([(300, 0, 12), (300, 13, 12.2)], [1, 2]),
        ([(300, 0, 12), (300, 18, 13.9)], [1]),  # a star 1.9 mag brighter reaches 12″ × 5.75^¼ = 18.6″
        ([(300, 0, 12), (300, 19, 13.9)], [1, 2]),
    ],
)
def test_which_comparisons_are_good(write, stars, best):
    assert labels(field_of(write, [(0, 0, 12), *stars]), "comparison") == best


def test_why_each_comparison_was_chosen(write):
    stars = [(0, 0, 12), (300, 0, 12.2, 0.9), (0, 300, 12.3, 0.6), (-300, 0, 11.3, 1.1), (0, -300, 13, None)]
    assert [star.note for star in field_of(write, stars).having("comparison")] == [
        "as bright, the same colour",
        "0.3 mag fainter, 0.2 bluer",
        "0.7 mag brighter, 0.3 redder",
        "1.0 mag fainter, colour unknown",
    ]


def test_a_possible_neb_serves_where_there_is_no_comparison(write):
    with pytest.warns(
        tp.TransitplanWarning, match=r"no good comparison star, so it makes do with C2 \(possible NEB\)$"
    ):
        field = field_of(write, [(0, 0, 12), (30, 0, 17), (60, 0, 13)])
    assert labels(field, "comparison") == [2]
    assert labels(field, "suspect") == [1, 2]
    assert [star.aij_label for star in field.having("suspect")] == ["T3", "C2"]
    assert [star.aij_label for star in field.measured] == ["T1", "C2", "T3"]


@pytest.mark.parametrize(
    ("stars", "cautions"),
    [
        ([(60, 0, 12), (300, 0, 14.8), (0, 300, 14.8)], ["", ""]),
        ([(60, 0, 12), (0, 60, 12), (300, 0, 14.8)], ["", "possible NEB"]),  # one more, to check the first against
        ([(60, 0, 13), (300, 0, 15.5)], ["possible NEB", "poor match"]),
        ([(60, 0, 14.8), (300, 0, 15.5)], ["possible NEB", "poor match"]),
        ([(300, 0, 15.5), (0, 300, 12)], ["", "poor match"]),
        ([(17, 0, 15.1)], []),  # it lies in the target's light
        ([(300, 0, 15.9)], ["poor match"]),
        ([(300, 0, 16.1)], []),
        ([(60, 0, 15.5)], ["possible NEB, poor match"]),
        ([(60, 0, 12, 0.8, "VARIABLE")], []),
        ([(13, 0, 12)], []),  # its aperture, of 7″, would overlap the target's
        ([(15, 0, 12)], ["possible NEB"]),
    ],
)
def test_the_next_best_comparisons_are_marked(write, stars, cautions):
    assert [star.caution for star in field_of(write, [(0, 0, 12), *stars]).having("comparison")] == cautions


def test_comparisons_are_judged_at_the_exposure_that_suits_a_red_dwarf(write):
    """Its V of 14.7 hides that it is the brightest of the three in I."""
    stars = write("g.json", as_json(rows([(0, 0, 13, 3.26), (200, 0, 13.1, 1.1), (0, 200, 12.8, 1.4)], 97.6, 29.7)))
    target = tp.Target("X b", 97.6, 29.7, tp.Ephemeris(2461411.5, 1), 0.1, 10, 14.7, "V")
    with pytest.warns(tp.TransitplanWarning, match="their exposure saturates it"):
        field = tp.find_field("X b", target, stars=stars, aperture="1m", filter="I")
    assert labels(field, "comparison") == [2, 1]


def test_a_red_dwarf_with_no_star_of_its_colour_gets_the_reddest(write):
    stars = [(0, 0, 12, 3.3), (300, 0, 12, 0.7), (0, 300, 12, 1.3)]
    assert labels(field_of(write, stars), "comparison") == [2, 1]
    assert labels(field_of(write, [*stars, (0, -300, 13, 3.0)]), "comparison") == [3, 2]


@pytest.mark.parametrize(("faintest", "may_be_blended"), [(14.4, [False, True]), (14.6, [False, False])])
def test_a_shallow_table_rules_out_no_blend(write, faintest, may_be_blended):
    field = field_of(write, [(0, 0, 12), (300, 0, 12), (0, 300, 12.5), (900, 0, faintest)])
    assert [star.may_be_blended for star in field.having("comparison")] == may_be_blended


@pytest.mark.parametrize(("faintest", "has_all"), [(17.4, False), (17.6, True)])
def test_a_shallow_table_rules_out_no_neb(write, faintest, has_all):
    assert field_of(write, [(0, 0, 12), (900, 0, faintest)]).has_all_nebs == has_all


@pytest.mark.parametrize(("order", "may_be_blended"), [(1, False), (-1, True)])
def test_a_table_that_an_archive_cut_short(write, order, may_be_blended):
    faint = [[i, 98, 30, 0, 0, 18 + i / 1000, 1, ""] for i in range(1998)]
    with pytest.warns(tp.TransitplanWarning, match="exactly 2,000 stars"):
        field = field_of(write, rows([(0, 0, 12), (300, 0, 12.1)], 97.6, 29.7) + faint[::order])
    assert field.is_cut_short
    assert field.having("comparison")[0].may_be_blended == may_be_blended


def test_the_neighbours_share_of_the_light(write):
    stars = [(0, 0, 12), (6, 0, 14.5), (0, -9, 13.25)]
    sharp, wide = field_of(write, stars), field_of(write, stars, fwhm="8px", frame="10x10 arcmin", pixels="600x600")
    assert sharp.aperture_arcsec == 7
    assert sharp.neighbours_share == pytest.approx(0.1 / 1.1)
    assert wide.aperture_arcsec == pytest.approx(10)
    assert wide.neighbours_share == pytest.approx(1 - 1 / (1.1 + 0.1**0.5))


def test_a_comparison_that_would_saturate_is_left_out(write):
    """With 28 cm in R, the brightest pixel passes 30,000 electrons in 60 s at about G 11.1."""
    stars = [(0, 0, 12), (300, 0, 11.4), (0, 300, 10.8)]
    assert labels(field_of(write, stars, aperture="28cm", exposure="60s"), "comparison") == [1]
    assert labels(field_of(write, stars, aperture="28cm", exposure="20s"), "comparison") == [1, 2]
    with pytest.warns(tp.TransitplanWarning, match="brighter ones would saturate"):
        field_of(write, stars, aperture="28cm", exposure="100s")


def test_with_no_frame_a_stored_centre_is_kept(write):
    file = write("t.yaml", TARGET % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (0, 399, 12.1)], 97.6, 29.7)))
    with pytest.warns(tp.TransitplanWarning, match="no frame= was given, so X b gets the star's own place"):
        tp.find_field("X b", file, stars=stars, update=file)
    assert tp.read_targets(file)[0].centre_dec_deg == 29.7

    tp.find_field("X b", file, stars=stars, frame="10x10 arcmin", update=file)
    with pytest.warns(tp.TransitplanWarning, match="no frame= was given, so X b keeps the centre"):
        tp.find_field("X b", file, stars=stars, update=file)
    assert tp.read_targets(file)[0].centre_dec_deg == pytest.approx(29.7 + 199.5 / 3600, abs=1e-5)


@pytest.mark.parametrize(
    ("north_deg", "frame", "n_lines"), [(0.04, [], 1), (0.04, ["--frame", ["20x20 arcmin"]], 0), (0.008, [], 0)]
)
def test_a_plan_with_no_frame_says_how_far_off_it_points(write, cli, north_deg, frame, n_lines):
    centred = TARGET.replace("depth", f"centre_ra: 97.6, centre_dec: {29.7 + north_deg}, depth")
    asked = "--site teide --start 2027-01-05 --nights 2 --exposure 60s --format acp -o plans"
    said = cli("schedule", write("t.yaml", centred % (97.6, 29.7)), asked, *frame)
    assert said.status == 0
    assert (said.out + said.err).count("Centre:") == n_lines
    assert (said.out + said.err).count("the stored centre of X b is 2.4′ from the star") == n_lines


def test_the_centre_that_is_kept_is_the_fields(write):
    file = write("t.yaml", TARGET % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (400, -100, 12.1)], 97.6, 29.7)))
    field = tp.find_field("X b", file, stars=stars, frame="10x10 arcmin", update=file)
    [target] = tp.read_targets(file)
    assert target.centre_ra_deg == pytest.approx(field.centre[0], abs=6e-6)
    assert target.centre_dec_deg == pytest.approx(field.centre[1], abs=6e-6)


def test_storing_a_centre_leaves_the_ephemeris_as_it_was_written(write):
    ephemeris = "{form: first, epoch: 2461411.50, epoch_error: 7e-5, period: 1, period_error: 1e-6}"
    file = write("t.yaml", TARGET.replace("{epoch: 2461411.5, period: 1}", ephemeris) % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (0, 399, 12.1)], 97.6, 29.7)))
    tp.find_field("X b", file, stars=stars, frame="10x10 arcmin", update=file)
    assert "centre_dec" in file.read_text(encoding="utf-8")
    assert ephemeris in file.read_text(encoding="utf-8")


@pytest.mark.parametrize("frame", [[], ["--frame", ["10x10 arcmin"]]])
def test_only_a_frame_is_said_to_have_a_centre(write, cli, frame):
    file = write("t.yaml", TARGET % (97.6, 29.7))
    stars = write("g.json", as_json(rows([(0, 0, 12), (0, 399, 12.1)], 97.6, 29.7)))
    said = cli("field", ["X b"], file, "--stars", stars, "--update", file, *frame)
    assert said.status == 0
    assert ("this frame's centre" in said.err) == bool(frame)
