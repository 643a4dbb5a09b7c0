"""Where the labels of the pictures stand, and how large the pictures are."""

from itertools import combinations

import numpy as np
import pytest
from helpers import table, target_at
from made_up_stars import field_of
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from sample_night import plan_of

import transitplan as tp

MINUTE = 1 / 1440
T0, P = 2456000.3, 2.5


@pytest.fixture
def saved(monkeypatch):
    """The figures that are saved, which are not drawn."""
    figures = []
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: figures.append(figure))
    return figures


def laid_out(figure):
    FigureCanvasAgg(figure)
    figure.draw_without_rendering()
    return figure


def box(text):
    """Return the extent of a text without any arrow."""
    return Text.get_window_extent(text)


def test_the_labels_of_a_finder_chart(write, tmp_path, saved):
    stars = [(0, 0, 12, 0.8), (200, 120, 12.1, 0.85), (-180, -120, 11.6, 1.0), (6, 0, 14.5), (-60, 90, 16)]
    tp.write_field(field_of(write, stars), tmp_path / "chart.png")
    figure = laid_out(*saved)

    assert figure.get_figwidth() == pytest.approx(297 / 25.4, abs=0.05)  # A4 on its side
    assert figure.get_figheight() < 210 / 25.4
    for panel in figure.axes:
        texts = {text.get_text(): text for text in panel.texts}
        [scale] = [text for name, text in texts.items() if name.endswith("′")]
        bar, frame = panel.lines[-1].get_window_extent(), panel.bbox
        north, east = (np.subtract(texts[letter].xyann, texts[letter].xy) for letter in "NE")

        assert 0 < box(scale).x0 - bar.x1 < 0.025 * frame.width
        assert box(scale).y0 < bar.y0 < box(scale).y1
        assert 0 < frame.y0 - bar.y0 < 0.05 * frame.height
        assert not panel.lines[-1].get_clip_on()
        assert north[1] == pytest.approx(-east[0])
        assert all(frame.contains(*box(text).min) for text in texts.values() if text is not scale)
        assert all(frame.contains(*box(text).max) for text in texts.values() if text is not scale)
        assert not any(box(a).overlaps(box(b)) for a, b in combinations(texts.values(), 2))
    assert all(7 <= text.get_fontsize() <= 12 for text in figure.findobj(Text) if text.get_text())


def test_the_labels_of_a_night():
    stars = [target_at(f"2027-01-19T00:{i}0", 120, -5.7, name=f"Star {i}") for i in range(1, 4)]
    ax = tp.plot_night(plan_of(stars), ax=Figure(figsize=(9, 4.4), layout="constrained").subplots())
    laid_out(ax.figure)
    legend, title = ax.get_legend().get_window_extent(), box(ax._left_title)

    assert ax.bbox.y1 <= legend.y0 < legend.y1 <= title.y0 + 2 < legend.y1 + 15
    assert legend.x0 == pytest.approx(ax.bbox.x0, abs=3)
    assert len(ax.texts) == 3
    assert not any(box(a).overlaps(box(b)) for a, b in combinations(ax.texts, 2))
    assert all(7 <= text.get_fontsize() <= 12 for text in ax.figure.findobj(Text) if text.get_text())


@pytest.mark.parametrize(("systems", "grid"), [(3, (3, 1)), (5, (3, 2)), (9, (4, 2))])
def test_up_to_eight_panels_share_a_picture(cli, write, saved, systems, grid):
    rows = [f"S{i},{n},{T0 + (P + i) * n},0.001\n" for i in range(systems) for n in (0, 9)]
    result = cli("fit --errors formal --plot oc.png", write("t.csv", "name,cycle,time,error\n" + "".join(rows)))
    assert (f"shows the first 8 of {systems} panels" in result.err) == (systems > 8)
    [figure] = saved
    places = [ax.get_subplotspec().get_geometry()[:3] for ax in figure.axes]
    assert places == [(*grid, i) for i in range(min(systems, 8))]
    assert figure.get_figwidth() / grid[1] == pytest.approx(2 * figure.get_figheight() / grid[0], rel=0.1)


def test_a_far_outlier_is_drawn_at_the_edge_with_its_size(write):
    cycles = np.arange(0, 1200, 100)
    text = table(cycles, T0 + P * cycles - 200 * MINUTE * (cycles == 500), np.full(12, MINUTE))
    [fit] = tp.fit_timings(write("t.csv", text), errors="formal", drop_outliers=True)

    ax = tp.plot_residuals(fit, ax=Figure().subplots())

    [label] = ax.texts
    [[point]] = [one.lines[0].get_xydata() for one in ax.containers if one.get_label() == "outliers"]
    band = ax.collections[0].get_paths()[0].vertices[:, 1].max()
    assert label.get_text() == "-200 min"
    assert label.xy == pytest.approx(point)
    assert 1 < -point[1] / band < 3
    assert 0 < label.xyann[0] < 8
    assert -5 < label.xyann[1] < 0
