"""Numbers and angles as people type them."""

import pytest

from transitplan.parsing import angles, values


@pytest.mark.parametrize(
    ("parser", "text", "expected"),
    [
        *((angles.right_ascension, text, 97.636625) for text in [
            "6:30:32.79", "06 30 32.79", "06h30m32.79s", "6h 30m 32,79s", "97.636625", "97d38m11.85s",
        ]),
        *((angles.declination, text, -0.5) for text in [
            "−0°30′00″", "-00:30:00", "-0 29 60.00", "–0d30m", "-.5 deg", "-0°30'00''",
        ]),
        (angles.right_ascension, "23:59:60.00", 0), (angles.right_ascension, "6.5h", 97.5),
        (angles.latitude, "24 37 48 S", -24.63), (angles.latitude, "28d18m00s", 28.3), (angles.latitude, "N28.3", 28.3),
        (angles.longitude, "16°30′W", -16.5), (angles.longitude, "343.5", -16.5),
        *((values.duration, text, 0.125) for text in [
            "180min", "3", "3.0 h", "0.125 d", "10800 s", "3 Hours", "2h60min",
        ]),
        *((values.depth, text, 14) for text in ["14 ppt", "1.4%", "14000ppm", "14,000.0 ppm"]),
        (values.depth, "2500 mmag", 900),
        *((values.number, text, 2459000.25) for text in [
            "2,459,000.25", "2.459.000,25", "2459000,25", "2 459 000.25", "2.45900025D6",
        ]),
        *((values.date_and_error, text, (2459000.25, 2e-4)) for text in [
            "2459000.2500(2)", "2459000.25 +/- 2e-4", "2459000.25±0.0002",
            "2459000.25 +0.0001 -0.0002", "2459000.25 ± 17.28 s",
        ]),
        (values.span_and_error, "36 +/- 12 h", (1.5, 0.5)), (values.span_and_error, "1.234(56)e-1", (0.1234, 0.0056)),
    ],
)  # fmt: skip
def test_spellings(parser, text, expected):
    assert parser(text) == pytest.approx(expected, abs=1e-9)
