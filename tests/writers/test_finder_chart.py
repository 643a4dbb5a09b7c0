"""Which stars a finder chart draws and how large, and where it puts their labels."""

from unittest.mock import patch

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from transitplan.field.model import FieldStar, StarField
from transitplan.writers import finder


def star(east, north, g=12.0, role="other", label="", on_frame="always", **more):
    """Place a star by arcminutes from a target on the equator."""
    separation = 60 * np.hypot(east, north)
    return FieldStar(
        "1", 90 + east / 60, north / 60, g, 0.8, separation, role, aij_label=label, on_frame=on_frame, **more
    )


def chart(stars, frame=None, east=0, g=12.0, name="X b"):
    """Return the two panels for some stars. The frame is square, and its centre `east` of the target."""
    target = star(0, 0, g, "target", "T1")
    field = StarField(name, 2027, target, (target, *stars), (90 + east / 60, 0), frame and (frame, frame), 7, 0, name)
    with patch.object(Figure, "savefig", autospec=True) as save:
        finder.as_picture(field, "png")
    return save.call_args.args[0].axes


def dots(panel):
    return panel.collections[0].get_offsets().data


def areas(panel):
    return panel.collections[0].get_sizes()


def labels(panel):
    return {text.get_text(): np.array(text.get_position()) for text in panel.texts if text.get_text()[0] in "TC"}


def test_a_panel_draws_what_is_within_it_and_the_close_up_shows_an_edge_that_matters():
    """The first panel reaches 5.6′ from a centre that is 2′ east of the target."""
    nebs = [star(1, 1, role="suspect", label="T2"), star(-2, 1, role="suspect", label="T3", on_frame="north_up")]
    whole, close = chart([star(7.5, 0), star(-3.7, 0), star(0, -5.7), *nebs], frame=10, east=2)
    assert dots(whole) == pytest.approx(np.array([(0, 0), (7.5, 0), (1, 1), (-2, 1)]), abs=1e-3)
    assert any(isinstance(shape, Rectangle) for shape in close.patches)

    _, close = chart(nebs[:1], frame=10)
    assert not any(isinstance(shape, Rectangle) for shape in close.patches)


def test_the_700_brightest_stars_are_drawn_and_any_that_is_marked():
    crowd = [star(3 + i / 1000, 3, 13 + i / 1000) for i in range(710)]
    whole, _ = chart([*crowd, star(-1, 0, 20, "comparison", "C2")])
    assert dots(whole)[:, 0] == pytest.approx([0, *(3 + np.arange(699) / 1000), -1], abs=1e-4)
    assert whole.get_ylim() == pytest.approx((-5, 5))  # with no frame, it is never smaller


def test_a_dot_is_a_quarter_as_wide_five_magnitudes_down_and_a_bright_star_shrinks_the_rest():
    whole, close = chart([star(1, 0, 17), star(2, 0, 22), star(4, 0, 5)])
    assert np.sqrt(areas(close)) == pytest.approx([8.4, 8.4 / 4, 0.77], abs=0.05)  # in points; the last is the least
    assert areas(whole)[0] == pytest.approx(areas(close)[1])  # it is 7 mag under the bright star, which counts as 5


def test_around_a_very_faint_target_the_dots_are_those_of_one_of_magnitude_17():
    _, close = chart([star(1, 0, 17), star(2, 0, None), star(0, 2, 21)], g=19)
    assert np.sqrt(areas(close)[1]) == pytest.approx(8.4, abs=0.05)
    assert areas(close)[2] == areas(close)[3]  # one with no magnitude is at Gaia's limit


def test_only_a_dot_that_is_large_enough_has_a_white_rim():
    _, close = chart([star(1, 0, 15.5), star(2, 0, 16.5)])
    assert list(np.sign(close.collections[0].get_linewidths())) == [1, 1, 0]


@pytest.fixture(scope="module")
def crowded():
    """A close-up with a tight group of possible NEBs, more than can be labelled, and a bright one far from them."""
    places = np.random.default_rng(1).uniform(0.7, 1.3, (30, 2))
    group = [star(*place, 17, "suspect", f"T{i}") for i, place in enumerate(places, 3)]
    return chart([star(-2, -1, 10, "suspect", "T2"), *group])[1]


def test_a_mark_stands_clear_of_its_dot_and_is_small_and_thin_where_it_has_no_label(crowded):
    target, bright, labelled, *_, unlabelled = crowded.collections[1:]
    assert bright.get_sizes() == pytest.approx(2 * areas(crowded)[1])
    assert target.get_sizes() > 4 * areas(crowded)[0]
    assert labelled.get_sizes() > 4 * unlabelled.get_sizes()
    assert labelled.get_linewidths()[0] > unlabelled.get_linewidths()[0]


def test_a_label_that_had_to_move_away_has_a_line_to_its_star(crowded):
    stars = {f"T{i}": place for i, place in enumerate(dots(crowded), 1)}
    away = {name: np.hypot(*spot - stars[name]) / 2.9 for name, spot in labels(crowded).items()}
    far = [np.array([stars[name], spot]) for name, spot in labels(crowded).items() if away[name] > 0.12]

    assert set(np.round(np.array(list(away.values())) / 0.088)) == {1, 2, 3}  # the three rings
    assert np.array([line.get_xydata() for line in crowded.lines[:-1]]) == pytest.approx(np.array(far))


@pytest.mark.parametrize(("g", "is_avoided"), [(13.5, True), (14.2, False)])
def test_a_label_keeps_off_a_big_star(g, is_avoided):
    """Left to itself a label is due east of its star."""
    _, close = chart([star(0.28, 0, g)])
    assert (labels(close)["T1"][0] < 0) == is_avoided


def test_labels_at_the_edges_stay_inside():
    places = [(7.4, 0), (-3.4, 0), (2, 5.4), (2, -5.4)]
    whole, _ = chart([star(*at, 12, "comparison", f"C{i}") for i, at in enumerate(places, 2)], frame=10, east=2)
    spots = np.array(list(labels(whole).values()))
    assert len(spots) == 5
    assert np.abs(spots - (2, 0)).max() < 0.95 * 5.6
    assert len(whole.lines) == 1  # the scale, since each label is beside its star


@pytest.mark.parametrize(("frame", "arcmin"), [(200, 60), (100, 30), (34, 10), (17, 5), (15, 2)])
def test_the_scale_is_the_longest_round_one_within_three_tenths_of_the_frame(frame, arcmin):
    whole, _ = chart([], frame=frame)
    assert f"{arcmin}′" in [text.get_text() for text in whole.texts]


def test_the_footer_names_the_first_few_stars_and_fits_whatever_the_names_are():
    stars = [star(i, 9, 12, "comparison", f"C{i}", "off", caution="poor match") for i in range(2, 12)]
    figure = chart(stars, frame=10, name=r"$\nonsense$")[0].figure
    footer = " ".join(figure.get_supxlabel().split())
    assert "colour: C2, C3, C4, C5, C6, C7, C8, C9 and 2 more." in footer
    assert "hold C2, C3, C4, C5, C6 and 5 more as well." in footer

    renderer = FigureCanvasAgg(figure).get_renderer()
    assert max(text.get_window_extent(renderer).width for text in figure.texts) < figure.bbox.width
