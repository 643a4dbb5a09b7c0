"""Tables of Gaia's stars."""

import json

import numpy as np
import pytest

import transitplan as tp
from transitplan.readers.gaia import read_stars

STAR = {"source_id": "7", "ra": 10.5, "dec": -20.25, "pmra": 3, "pmdec": -4, "phot_g_mean_mag": 12, "bp_rp": 0.8}
STAR["phot_variable_flag"] = "VARIABLE"
VIZIER = "Source,RA_ICRS,DE_ICRS,pmRA,pmDE,Gmag,BP-RP,VarFlag"


def as_csv(star, header=None):
    return f"{header or ','.join(star)}\n{','.join(map(str, star.values()))}\n".encode()


@pytest.mark.parametrize(
    "data", [as_csv(STAR), as_csv(STAR, VIZIER), *(json.dumps([STAR] * n).encode() for n in (1, 2))]
)
def test_every_column(data):
    assert [column.tolist() for column in read_stars(data, "g")] == [
        ["7"], [10.5], [-20.25], [3], [-4], [12], [0.8], [True]
    ]  # fmt: skip


def test_only_an_id_a_place_and_g_are_needed():
    stars = read_stars(b"source_id,ra,dec,phot_g_mean_mag\n7,10,20,12\n", "g")
    assert stars.pmra[0] == 0
    assert np.isnan(stars.bp_rp[0])
    assert not stars.is_variable[0]


@pytest.mark.parametrize(
    ("name", "least", "most"),
    [
        ("ra", 0, 360),
        ("dec", -90, 90),
        ("pmra", -2e4, 2e4),
        ("pmdec", -2e4, 2e4),
        ("phot_g_mean_mag", -5, 30),
        ("bp_rp", -10, 15),
        ("phot_bp_mean_mag", -5, 30),
        ("phot_rp_mean_mag", -5, 30),
    ],
)
def test_the_range_of_each_number(name, least, most):
    for good, bad in ((least, least - 1), (most, most + 1)):
        read_stars(as_csv(STAR | {name: good}), "g")
        with pytest.raises(tp.InputError, match="g, line 2"):
            read_stars(as_csv(STAR | {name: bad}), "g")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (as_csv(STAR | {"source_id": "6.6e18"}), "is no source_id"),
        (as_csv(STAR | {"dec": ""}), "has no position"),
        (b"source_id,ra,dec,bp_rp\n7,10,20,1\n", "no column phot_g_mean_mag"),
        (
            json.dumps({"metadata": [{"name": name} for name in STAR], "data": [[7, 10, 20]]}).encode(),
            "line 1: the row is cut",
        ),
        (b'{"data": []}', "not a whole table"),
    ],
)
def test_what_is_refused(data, words):
    with pytest.raises(tp.InputError, match=words):
        read_stars(data, "g")
