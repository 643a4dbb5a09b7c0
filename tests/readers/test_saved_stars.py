"""Tables of Gaia's stars, as other programs save them."""

import pytest

import transitplan as tp
from transitplan.readers.gaia import read_saved_stars, read_stars

HEADER = "source_id,ra,dec,phot_g_mean_mag"


def stars(*lines):
    return read_stars("\n".join(lines).encode(), "stars.csv")


@pytest.mark.parametrize("spelling", ["3435282862461427073.0", "Gaia DR3 3435282862461427073"])
def test_an_id_keeps_every_digit(spelling):
    found = stars(HEADER, f"{spelling},97.6,29.6,11.5")
    assert found.source_id.tolist() == ["3435282862461427073"]


def test_ids_that_went_through_a_float_are_doubted():
    with pytest.warns(tp.TransitplanWarning, match="last digits may be wrong"):
        stars(HEADER, f"{2**61}.0,97.6,29.6,11.5")


def test_rounding_may_not_make_one_star_of_two():
    with pytest.raises(tp.InputError, match="share one"):
        stars(HEADER, f"{2**61}.0,97.6,29.6,11.5", f"{2**61}.0,97.601,29.6,14.5")


@pytest.mark.parametrize("columns", ["phot_bp_mean_mag,phot_rp_mean_mag", "BPmag,RPmag"])
def test_the_colour_is_bp_minus_rp(columns):
    found = stars(f"{HEADER},{columns}", "1,97.6,29.6,11.5,11.9,11.1")
    assert found.bp_rp == pytest.approx([0.8])


@pytest.mark.parametrize("ids", [["7"], [2**61, 2**61 + 1]], ids=["short", "one that no float can be"])
def test_ids_that_no_float_has_spoilt_are_not_doubted(recwarn, ids):
    stars(HEADER, *(f"{one}.0,97.6,29.6,11.5" for one in ids))
    assert not recwarn


@pytest.mark.parametrize(("size", "is_cut_short"), [(0, False), (1, False), (500, False), (1000, True)])
def test_a_table_of_whole_thousands_was_probably_cut_short(write, recwarn, size, is_cut_short):
    read_saved_stars(write("g.csv", "\n".join([HEADER, *(f"{n},97.6,29.6,11.5" for n in range(size))])))
    assert len(recwarn) == is_cut_short
