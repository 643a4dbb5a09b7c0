"""A finder chart, black on white, with north up and east to the left.

Positions on the chart are in arcminutes east and north of the target. A panel is a square about
its `middle`, and its `reach` is half of its side.
"""

import io
import math
import textwrap
import warnings
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Rectangle

from transitplan.arrays import Array
from transitplan.field.gaia_stars import offsets, place
from transitplan.field.model import (
    AT_ANY_ANGLE,
    NEB_RADIUS_ARCSEC,
    POSSIBLE_NEB,
    FieldStar,
    StarField,
)
from transitplan.words import printable
from transitplan.writers import phrases
from transitplan.writers.star_lists import cautions, frame_losses

# Each role's marker, colour and area in points². The shapes differ so that colour is not needed.
_MARKS = {
    "target": ("o", "#c00000", 330),
    "comparison": ("s", "#00702a", 200),
    POSSIBLE_NEB: ("D", "#0050b0", 70),
}
# A panel labels at most this many stars: the best comparisons, or the nearest possible NEBs.
_MOST_LABELS = 30
# A panel draws this many of the brightest stars, besides those that are marked.
_MOST_STARS = 700
# The close-up is a little wider than the circle of possible NEBs.
_CLOSE_REACH_ARCMIN = 2.9
# A line under the chart has room for this many characters.
_FOOTER_WIDTH = 170


def as_picture(field: StarField, kind: str) -> bytes:
    """Return the whole frame, and beside it the target's surroundings."""
    figure = Figure(figsize=(11.7, 6.9), dpi=130, layout="constrained")
    whole, close = figure.subplots(1, 2)
    _draw_frame(whole, field)
    _panel(close, field, np.zeros(2), _CLOSE_REACH_ARCMIN, ("target", POSSIBLE_NEB))
    if any(star.on_frame != AT_ANY_ANGLE for star in field.having(POSSIBLE_NEB)):
        _outline(close, field)
    close.set_title(
        "The circle is 2.5′ in radius.\nDiamonds are possible nearby eclipsing binaries.",
        fontsize=9,
    )

    title = printable(f"{field.name}    {phrases.coordinates(field.target)}")
    figure.suptitle(title, parse_math=False, weight="bold")
    credit = printable(f"Stars from {field.source}, moved to {field.year:.1f}.")
    footer = " ".join([credit, *cautions(field, most_named=8), *frame_losses(field, most_named=5)])
    figure.supxlabel(textwrap.fill(footer, _FOOTER_WIDTH), fontsize=8, parse_math=False)

    content = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(content, format=kind)
    return content.getvalue()


def _draw_frame(ax: Axes, field: StarField) -> None:
    """Draw the panel that has the camera's frame and the comparison stars."""
    middle = _beside_centre(field, np.zeros(2))
    if field.frame_arcmin:
        reach = max(0.56 * max(field.frame_arcmin), 3.0)
    else:
        separations = [star.separation_arcsec / 60 for star in field.having("comparison")]
        reach = max(1.15 * max(separations, default=0.0), 5.0)
    _panel(ax, field, middle, reach, ("target", "comparison"))
    _outline(ax, field)

    title = "The field"
    if field.frame_arcmin:
        width, height = field.frame_arcmin
        title = f"The frame is {width:.3g}′ × {height:.3g}′"
    if field.is_shifted:
        title += f", centred on {phrases.centre(field)}"
    key = "Squares are comparison stars"
    if not field.having("comparison"):
        key = "It has no comparison star"
    ax.set_title(f"{title}.\n{key}.", fontsize=9)


def _outline(ax: Axes, field: StarField) -> None:
    """Draw the frame's edges. Near a pole, north at its centre is not north at the target."""
    if not field.frame_arcmin:
        return

    middle = _beside_centre(field, np.zeros(2))
    east, north = _beside_centre(field, np.array([1.0, 0.0])) - middle
    corner = middle - np.array(field.frame_arcmin) / 2
    frame = Rectangle(
        tuple(corner),
        *field.frame_arcmin,
        angle=math.degrees(math.atan2(north, east)),
        rotation_point="center",
        fill=False,
        linewidth=1.2,
    )
    ax.add_patch(frame)


def _beside_centre(field: StarField, offset_arcsec: Array) -> Array:
    """Return the position on the chart of a point east and north of the frame's centre."""
    ra_deg, dec_deg = place(offset_arcsec, field.centre)
    return np.asarray(_from_target(field, np.array([ra_deg]), np.array([dec_deg]))[0])


def _from_target(field: StarField, ra_deg: Array, dec_deg: Array) -> Array:
    """Return a row of arcminutes east and north for each position."""
    return offsets(ra_deg, dec_deg, (field.target.ra_deg, field.target.dec_deg)).T / 60


def _panel(ax: Axes, field: StarField, middle: Array, reach: float, roles: Sequence[str]) -> None:
    """Draw the stars of a square, and mark and label those that have some roles."""
    stars = [field.target, *(star for star in field.stars if star.role != "target")]
    ra_deg, dec_deg = np.array([(star.ra_deg, star.dec_deg) for star in stars]).T
    positions = _from_target(field, ra_deg, dec_deg)
    is_inside = np.abs(positions - middle).max(axis=1) < reach
    has_role = np.array([star.role in roles for star in stars])

    # A dot's area falls with the magnitude, from that of the target or of a much brighter star.
    g = np.nan_to_num(np.array([star.g_mag for star in stars], dtype=float), nan=21.0)
    reference_g = min(g[0], np.min(g[is_inside], initial=15) + 2)
    areas = np.maximum(70 * 10 ** (-0.24 * (g - reference_g)), 0.6)

    faintest = np.sort(g[is_inside])[:_MOST_STARS].max(initial=0.0)
    is_drawn = is_inside & ((g <= faintest) | has_role)
    is_drawn[0] = bool(field.target.source_id)  # a target that matches no star gets only its mark
    ax.scatter(
        positions[is_drawn, 0],
        positions[is_drawn, 1],
        s=areas[is_drawn],
        color="black",
        edgecolors="white",
        linewidths=0.3 * (areas[is_drawn] > 8),
    )
    radius = NEB_RADIUS_ARCSEC / 60
    ax.add_patch(Circle((0, 0), radius, fill=False, color="0.4", linestyle="--", linewidth=0.8))

    marked = np.flatnonzero(has_role & is_inside).tolist()
    labelled = marked[:_MOST_LABELS]
    for i in marked:
        _mark(ax, stars[i], positions[i], areas[i], i in labelled)

    # Labels keep clear of marks, of big stars and of each other.
    taken = [*positions[labelled], *positions[is_drawn & (areas > 25)]]
    n_unnamed = len(marked)
    for i in labelled:
        spot = _free_spot(positions[i], np.array(taken), middle, reach)
        if spot is not None:
            _label(ax, stars[i], positions[i], spot, reach)
            taken.append(spot)
            n_unnamed -= 1

    east, north = middle
    ax.set(xlim=(east + reach, east - reach), ylim=(north - reach, north + reach), aspect="equal")
    ax.set(xticks=[], yticks=[])
    if n_unnamed:
        ax.set_xlabel(f"{n_unnamed} more are named in the table.", loc="right", fontsize=9)
    _compass_and_scale(ax, reach)


def _mark(ax: Axes, star: FieldStar, position: Array, dot_area: float, is_labelled: bool) -> None:
    """Draw the shape of a star's role around it, which is small and thin if it gets no label."""
    shape, colour, least_area = _MARKS[star.role]
    ax.scatter(
        position[0],
        position[1],
        s=max(least_area, 2 * dot_area) if is_labelled else 12,
        marker=shape,
        facecolors="none",
        edgecolors=colour,
        linewidths=1 if is_labelled else 0.4,
    )


def _label(ax: Axes, star: FieldStar, position: Array, spot: Array, reach: float) -> None:
    """Write a star's label at a spot, with a line to the star if that is far."""
    _, colour, _ = _MARKS[star.role]
    if math.dist(spot, position) > 0.1 * reach:
        ax.plot(*np.array([position, spot]).T, color=colour, linewidth=0.5)
    ax.text(
        spot[0],
        spot[1],
        star.aij_label,
        color=colour,
        ha="center",
        va="center",
        fontsize=9,
        weight="bold",
        bbox={"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 0.5},
    )


def _free_spot(star: Array, taken: Array, middle: Array, reach: float) -> Array | None:
    """Return the clearest spot for a label, on the nearest of three rings that has a free one."""
    angles = np.radians(np.arange(0, 360, 30))
    first_ring = np.array([0.095 * np.cos(angles), 0.08 * np.sin(angles)]).T
    label_size = reach * np.array([0.1, 0.06])
    others = taken[np.abs(taken - star).max(axis=1) > 0]

    for ring in (1, 2, 3):
        spots = star + ring * reach * first_ring

        # The clearance is the distance to the nearest thing, in units of a label's size.
        distances = np.abs((spots[:, None] - others) / label_size).max(axis=2)
        clearance = distances.min(axis=1, initial=3)
        is_at_the_edge = np.abs(spots - middle).max(axis=1) > 0.94 * reach
        clearance[is_at_the_edge] = 0

        if clearance.max() >= 1:
            return np.asarray(spots[clearance.argmax()])
    return None


def _compass_and_scale(ax: Axes, reach: float) -> None:
    """Draw a bar of a round length under a panel, and arrows to the north and east inside it."""
    arcmin = next((size for size in (60, 30, 10, 5, 2) if size < reach / 1.8), 1)
    length = arcmin / reach / 2  # as a share of the panel's width
    ax.plot(
        [0.03, 0.03 + length], [-0.035] * 2, "k", transform=ax.transAxes, clip_on=False, linewidth=2
    )
    ax.text(0.045 + length, -0.035, f"{arcmin}′", transform=ax.transAxes, va="center")

    corner = (0.965, 0.035)
    for letter, tip in (("N", (0.965, 0.14)), ("E", (0.86, 0.035))):
        arrow = {"arrowstyle": "<-", "shrinkB": 0}
        ax.annotate(
            letter, corner, tip, "axes fraction", ha="center", va="center", arrowprops=arrow
        )
