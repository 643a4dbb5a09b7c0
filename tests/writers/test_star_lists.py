"""A field as it is written: its table, its data files, AstroImageJ's apertures and the finder chart."""

import csv
import json
from dataclasses import replace

import astropy.units as u
import numpy as np
import pytest
from astropy.coordinates import Angle, SkyCoord
from made_up_stars import FIRST_ID, field_of, rows
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import transitplan as tp
from transitplan.writers import star_lists

# By arcseconds east and north, with G and BP − RP: the target, two comparisons, two possible NEBs and another star.
STARS = [
    (0, 0, 12, 0.8),
    (288, 0, 12.1, 0.85),
    (180, -20, 11, 1.2),
    (6, 0, 14.5),
    (60, 90, 17.25),
    (-150, -100, 18, None),
]
PLACES = SkyCoord(*np.array([row[1:3] for row in rows(STARS, 97.6, 29.7)]).T, unit="deg")
# As near to the middle of the target and the far comparison as is allowed.
CENTRE = PLACES[0].spherical_offsets_by(120 * u.arcsec, 0 * u.arcsec)


@pytest.fixture
def field(write):
    return field_of(write, STARS, frame="10x7 arcmin")


@pytest.fixture
def saved(field, tmp_path):
    def call(name, field=field):
        tp.write_field(field, tmp_path / name)
        return (tmp_path / name).read_text(encoding="utf-8")

    return call


def sexagesimal(place, decimals=2):
    ra = place.ra.to_string(u.hour, sep=":", precision=decimals, pad=True)
    # It is rounded first, since astropy 7.0 carries 59.94″ up to the next minute.
    dec = Angle(round(place.dec.arcsec, decimals - 1), "arcsec").to("deg")
    return ra, dec.to_string(sep=":", precision=decimals - 1, alwayssign=True)


def test_the_table(saved):
    at = [" ".join(sexagesimal(place)) for place in PLACES]
    assert saved("f.txt").splitlines() == [
        f"X b, star {FIRST_ID} of g.json. Positions are for 2027.0.",
        "",
        "     RA          Dec             G BP−RP  Away",
        f"T1   {at[0]} 12.00  0.80    0″",
        "",
        "Comparison stars, the best first. None is blended or known to vary.",
        f"C2   {at[1]} 12.10  0.85  4.8′ as bright, same colour",
        f"C3   {at[2]} 11.00  1.20  3.0′ 1.0 mag brighter, 0.4 redder",
        "",
        "2 stars within 2.5′ could fake the signal as a nearby eclipsing binary (NEB):",
        f"T4   {at[3]} 14.50  0.80    6″ would need 100.0 ppt",
        f"T5   {at[4]} 17.25  0.80  108″ would have to vanish",
        "",
        f"Centre the frame on {' '.join(sexagesimal(CENTRE))}. Plans point there once --update has",
        "  stored it.",
        "",
        "Neighbours give 9.1% of the light within 7″ of the target.",
    ]


def test_the_table_of_an_empty_field(saved, write):
    text = saved("f.txt", field_of(write, [(500, 500, 19)]))
    assert text.startswith("X b, which matches no star.")
    assert "12.00     ?    0″" in text
    assert "No good comparison star.\n\n0 stars within 2.5′ could fake the signal as a nearby" in text
    assert "eclipsing binary (NEB).\n" in text


def test_json_and_csv(saved):
    found = json.loads(saved("f.json"))
    assert found["centre"] == pytest.approx({"ra_deg": CENTRE.ra.deg, "dec_deg": CENTRE.dec.deg}, abs=1e-6, rel=0)
    assert found["aperture_arcsec"] == 7
    assert found["neighbours_share"] == pytest.approx(1 / 11, abs=1e-6)
    assert [star["label"] for star in found["stars"]] == ["T", "C1", "C2", "S1", "S2", ""]
    assert [star["aij_label"] for star in found["stars"]] == ["T1", "C2", "C3", "T4", "T5", ""]
    assert [star["on_frame"] for star in found["stars"]] == ["always"] * 5 + ["north_up"]
    assert [star["may_be_blended"] for star in found["stars"]] == [None, False, False, None, None, None]
    assert found["source"] == "g.json"
    assert found["is_cut_short"] is False
    assert found["has_all_nebs"] is True
    assert [star["bp_rp"] for star in found["stars"]] == [0.8, 0.85, 1.2, 0.8, 0.8, None]
    assert [star["needed_depth_ppt"] for star in found["stars"][:4]] == [None, None, None, 100]
    for i, (star, row) in enumerate(zip(found["stars"], csv.DictReader(saved("f.csv").splitlines()), strict=True)):
        assert star["source_id"] == str(FIRST_ID + i)
        assert star["ra_deg"] == pytest.approx(PLACES[i].ra.deg, abs=1e-8, rel=0)
        assert star["dec_deg"] == pytest.approx(PLACES[i].dec.deg, abs=1e-8, rel=0)
        assert star["g_mag"] == STARS[i][2]
        assert star["separation_arcsec"] == pytest.approx(np.hypot(*STARS[i][:2]), abs=0.002)
        assert row == {name: "" if value is None else str(value) for name, value in star.items()}


def test_astroimagejs_apertures(saved):
    marks = ["0, 1", "1, 1", "1, 1", "0, 0", "0, 0"]
    assert saved("f.radec").splitlines()[2:] == [
        ", ".join([*sexagesimal(place, 3), mark, "99.999"]) for place, mark in zip(PLACES[:5], marks, strict=True)
    ]


@pytest.mark.parametrize("stars", [STARS, STARS[1:], [STARS[0], STARS[3]]])
def test_the_labels_are_those_that_astroimagej_gives(saved, write, stars):
    """Its openRaDecApertures names each row that is no comment: C for a comparison or else T, and its number."""
    field = field_of(write, stars)
    lines = [line.split(", ") for line in saved("f.radec", field).splitlines() if not line.startswith("#")]
    theirs = {"TC"[int(line[2])] + str(number): tuple(line[:2]) for number, line in enumerate(lines, 1)}
    measured = [star for star in (field.target, *field.stars) if star.role != "other"]
    assert theirs == {
        star.aij_label: sexagesimal(SkyCoord(star.ra_deg, star.dec_deg, unit="deg"), 3) for star in measured
    }


def test_the_apertures_have_a_key(saved):
    assert saved("f.radec").startswith("# X b, at 2027.0: target T1; comparisons C2 to C3; possible NEBs T4 to T5\n")


@pytest.fixture
def chart(monkeypatch, tmp_path):
    """Return the two panels of a field's chart."""

    def call(field):
        figures = []
        monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: figures.append(figure))
        tp.write_field(field, tmp_path / "chart.png")
        return figures[0].axes

    return call


def marked(panel):
    return np.concatenate([marks.get_offsets() for marks in panel.collections[1:]]).data * 60


def named(panel):
    return {text.get_text(): np.array(text.get_position()) for text in panel.texts}


def test_the_chart_has_north_up_and_east_to_the_left(field, chart):
    for panel in chart(field):
        stars = panel.collections[0].get_offsets().data
        assert stars[0] == pytest.approx([0, 0], abs=1e-9)
        assert panel.xaxis_inverted()
        assert not panel.yaxis_inverted()
        assert panel.get_aspect() == 1
        compass = {text.get_text(): np.subtract(text.xyann, text.xy) for text in panel.texts if hasattr(text, "xy")}
        assert np.sign(compass["N"]).tolist() == [0, 1]
        assert np.sign(compass["E"]).tolist() == [-1, 0]


def test_the_chart_marks_and_names_each_star_where_it_is(field, chart):
    whole, close = chart(field)
    offsets = np.array([star[:2] for star in STARS])
    assert marked(whole) == pytest.approx(offsets[[0, 1, 2]], abs=0.01)
    assert marked(close) == pytest.approx(offsets[[0, 3, 4]], abs=0.01)
    assert close.collections[0].get_offsets().data * 60 == pytest.approx(offsets[[0, 3, 4, 5]], abs=0.01)
    assert np.all(np.diff(close.collections[0].get_sizes()) < 0)  # the fainter, the smaller
    for panel, stars in ((whole, {"T1": 0, "C2": 1, "C3": 2}), (close, {"T1": 0, "T4": 3, "T5": 4})):
        width = np.ptp(panel.get_xlim())
        for label, i in stars.items():
            assert 0.03 < np.hypot(*named(panel)[label] - offsets[i] / 60) / width < 0.06, label
        assert panel.get_xlabel() == ""


def test_the_chart_shows_the_frame_the_circle_of_nebs_and_a_true_scale(field, chart):
    whole, close = chart(field)
    frame, circle = whole.patches[-1], close.patches[0]
    assert frame.get_bbox().extents == pytest.approx([2 - 5, -3.5, 2 + 5, 3.5], abs=1e-3)
    assert whole.get_xlim() == pytest.approx((2 + 5.6, 2 - 5.6), abs=1e-3)
    assert whole.get_ylim() == pytest.approx((-5.6, 5.6), abs=1e-3)
    assert whole.get_title().startswith(f"The frame is 10′ × 7′, centred on {' '.join(sexagesimal(CENTRE))}.")
    assert circle.center == (0, 0)
    assert circle.radius == 2.5
    assert close.get_ylim() == pytest.approx((-2.9, 2.9))
    assert not frame.get_fill()
    assert not circle.get_fill()
    for panel, arcmin in ((whole, 2), (close, 1)):
        assert f"{arcmin}′" in named(panel)
        assert np.diff(panel.lines[-1].get_xdata()) * np.ptp(panel.get_xlim()) == pytest.approx(arcmin)


def test_only_gaias_stars_are_credited_to_it(field, chart):
    assert chart(field)[0].figure.get_supxlabel() == "Stars from g.json, moved to 2027.0."
    assert chart(replace(field, source="Gaia DR3"))[0].figure.get_supxlabel() == "Stars from Gaia DR3, moved to 2027.0."


def test_what_a_small_frame_loses_is_said_and_shown(write, saved, chart):
    with pytest.warns(tp.TransitplanWarning, match="It misses 1 star: T4"):
        field = field_of(write, [(0, 0, 12), (120, 0, 16.5), (-125, 0, 16.5), (0, 145, 16.5)], frame="6x3 arcmin")
    losses = ["The frame is too small to hold T4 as well.", "A camera that is turned from north up may lose T2, T3."]
    assert "\n".join(losses) in saved("f.txt", field)
    assert "too incomplete to rule out others" in saved("f.txt", field)
    assert "\n# Do not trust these, which are off the frame or on its edge: T4.\n" in saved("f.radec", field)

    whole, close = chart(field)
    assert whole.get_title().endswith(".\nIt has no comparison star.")
    assert close.figure.get_supxlabel().endswith(" ".join(losses))
    assert close.patches[-1].get_width() == 6


def test_a_possible_neb_that_serves_as_a_comparison_is_marked_everywhere(write, saved, chart):
    field = field_of(write, [(0, 0, 12), (30, 0, 17), (60, 0, 13)])
    check = "Check that each possible NEB is steady before you compare with it: C2."
    assert "No comparison star is good, so these are the next best." in saved("f.txt", field)
    assert check in saved("f.txt", field)
    assert check in chart(field)[0].figure.get_supxlabel()
    assert json.loads(saved("f.json", field))["stars"][1]["caution"] == "possible NEB"

    key, note, alone, _, *apertures = saved("f.radec", field).splitlines()
    assert key.endswith("target T1; comparisons C2; possible NEBs T3")
    assert note == f"# {check}"
    assert alone == "# There is no second comparison to check the first against."
    assert [line[-12:-8] for line in apertures] == ["0, 1", "1, 1", "0, 0"]


def test_the_table_says_if_a_turned_camera_may_lose_every_comparison(write, saved):
    stars = [(0, 0, 12), (430, 0, 12)]
    text = saved("f.txt", field_of(write, stars, frame="10x8 arcmin"))
    assert "the frame's edge may take C2." in text
    assert "That could leave no comparison, so keep north up." in text
    assert "\n# That could leave no comparison, so" in saved("f.radec", field_of(write, stars, frame="10x8 arcmin"))

    text = saved("f.txt", field_of(write, [(0, 0, 12), (400, 0, 12), (200, 0, 12)], frame="10x8 arcmin"))
    assert "may lose C3." in text
    assert "keep north up" not in text


@pytest.mark.parametrize(("frame", "title"), [("6.5x4.4 arcmin", "6.5′ × 4.4′"), ("30x30 arcsec", "0.5′ × 0.5′")])
def test_the_chart_gives_the_frames_own_size(write, chart, frame, title):
    whole, _ = chart(field_of(write, STARS, frame=frame))
    assert whole.get_title().startswith(f"The frame is {title}")


def test_near_a_pole_the_frame_is_drawn_turned(write, chart):
    field = field_of(write, rows([(0, 0, 12), (400, 0, 12)], 97.6, 89.9), frame="10x8 arcmin")
    whole, _ = chart(field)
    frame = whole.patches[-1]
    corner = frame.get_patch_transform().transform([(1, 1)])[0]

    target = SkyCoord(97.6, 89.9, unit="deg")
    true_corner = SkyCoord(*field.centre, unit="deg").spherical_offsets_by(5 * u.arcmin, 4 * u.arcmin)
    assert corner == pytest.approx([side.arcmin for side in target.spherical_offsets_to(true_corner)], abs=0.01)


def test_a_chart_with_no_frame_holds_the_comparisons(write, chart):
    whole, _ = chart(field_of(write, [*STARS, (420, 120, 12.1)]))
    assert whole.get_title().startswith("The field.\n")
    assert whole.get_ylim()[1] == pytest.approx(1.15 * np.hypot(7, 2), rel=1e-4)


def test_a_crowded_chart_counts_the_stars_that_it_cannot_name(write, chart):
    places = np.random.default_rng(0).uniform(-100, 100, (40, 2))
    _, close = chart(field_of(write, [(0, 0, 12), *((east, north, 15) for east, north in places)]))
    labels = np.array([place for label, place in named(close).items() if label[0] in "CT"])
    assert len(marked(close)) == 41
    assert 20 < len(labels) <= 30
    assert close.get_xlabel() == f"{41 - len(labels)} more are named in the table."
    apart = np.abs(labels[:, None] - labels) / (2.9 * np.array([0.1, 0.06]))
    assert (apart.max(axis=2) + np.eye(len(labels))).min() >= 1
    assert np.abs(labels).max() < 2.9


def test_the_charts_titles_fit_over_their_panels(field, chart):
    panels = chart(field)
    renderer = FigureCanvasAgg(panels[0].figure).get_renderer()
    for panel in panels:
        assert panel.title.get_window_extent(renderer).width < panel.figure.bbox.width / 2


def test_a_star_with_no_magnitude_is_drawn_as_a_faint_one(write, chart):
    _, close = chart(field_of(write, [(0, 0, 12), (30, 0, 17), (60, 0, None)]))
    assert np.all(np.diff(close.collections[0].get_sizes()) < 0)


def test_a_long_list_of_comparisons_is_named_up_to_the_twelfth_and_keyed_by_its_ends(field):
    good = field.having("comparison")[0]
    poor = [replace(good, aij_label=f"C{i}", caution="poor match") for i in range(3, 17)]
    many = replace(field, stars=(field.target, good, *poor))
    table = " ".join(star_lists.as_table(many, 200))
    assert "Comparison stars, the best first." in table  # since one is good
    assert "C13, C14 and 2 more." in table
    assert "comparisons C2 to C16\n" in star_lists.as_radec(many)


def test_json_rounds_the_aperture_and_the_neighbours_share(field):
    found = json.loads(star_lists.as_json(replace(field, aperture_arcsec=20 / 3, neighbours_share=1 / 7)))
    assert found["aperture_arcsec"] == 6.67
    assert found["neighbours_share"] == 0.142857
