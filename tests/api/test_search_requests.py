"""From the options that are given, and each site's own, to a search."""

from dataclasses import replace

import pytest

import transitplan as tp
from transitplan.api.requests import prepare_search, read_request
from transitplan.errors import collected_warnings
from transitplan.options.declared import SearchOptions
from transitplan.options.option import parsed

NIGHT = {"start": "2027-01-05", "nights": 1}


def site_with(name, **options):
    return replace(tp.get_site(name), options=parsed(SearchOptions, options))


def warned(site="teide", **options):
    with collected_warnings() as warnings:
        read_request(site, NIGHT | options)
    return " ".join(map(str, warnings))


@pytest.mark.parametrize(("start", "jd"), [("2027-01-11", 2461432), ("2027-01-14", 2461432), ("2027-01-16", 2461440)])
def test_ephemerides_are_compared_at_the_middle_of_the_nights_in_steps_of_eight_days(start, jd):
    # Noon on 11 January is JD 2461417, so these middles are 2461432, 2461435 and 2461437.
    assert read_request(None, {"start": start, "nights": 30}).reading.date == jd


@pytest.mark.parametrize(
    ("options", "are_kept"), [({}, False), ({"include_false_positives": True}, True), ({"names": "A b"}, True)]
)
def test_false_positives_are_kept_if_they_are_asked_for_or_named(options, are_kept):
    assert read_request(None, NIGHT | options).keeps_false_positives == are_kept


def test_one_sites_least_snr_needs_a_telescope_at_some_site():
    demanding = site_with("teide", min_snr=5)
    with pytest.raises(tp.InputError, match="needs a telescope"):
        read_request([demanding, "keck"], NIGHT)
    assert len(read_request([demanding, site_with("keck", aperture="1m")], NIGHT).sessions) == 2


def test_jwst_takes_no_second_site():
    with pytest.raises(tp.InputError, match="together with other sites"):
        read_request(["jwst", "teide"], NIGHT)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"aperture": "20cm", "filter": "V"},
        {"filter": "Odd"},  # which only an exposure needs
        {"events": "0.3-0.45", "min_hours": "1h"},
        {"events": "0.3-0.45"},
        {"baseline": "1h"},
        {"fwhm": "3px"},
        {"fwhm": "3 arcsec", "focal_length": "1m", "pixel_size": "4um"},
    ],
    ids=str,
)
def test_options_that_can_be_used_bring_no_warning(options):
    assert warned(**options) == ""


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"min_hours": "1h"}, "--min-hours is for ranges of phase"),
        ({"events": "0.3-0.45", "baseline": "1h"}, "takes no --baseline"),
        ({"aperture": "20cm", "filter": "Odd"}, "'Odd' is not one that we know"),
        ({"fwhm": "3 arcsec"}, "--fwhm in arcsec needs --focal-length"),
    ],
)
def test_an_option_that_cannot_be_used_is_named(options, words):
    assert words in warned(**options)


def test_an_option_that_one_of_the_sites_can_use_brings_no_warning():
    assert warned([site_with("teide", events="0.3-0.45"), "keck"], min_hours="1h", baseline="1h") == ""


@pytest.mark.parametrize(("readout", "pixels"), [("28s", 4), ("9s", 2)])
def test_a_star_is_half_as_many_pixels_wide_in_las_cumbres_binned_mode(readout, pixels):
    [session] = read_request("lco-1m0-tfn", NIGHT | {"readout": readout}).sessions
    assert session.telescope.fwhm_px == pixels


def test_a_velocity_3_km_s_from_the_bundled_one_is_named_if_any_site_shows_velocities():
    [ours] = tp.read_targets("WASP-76 b")
    targets = [
        replace(ours, name=name, systemic_velocity_kms=ours.systemic_velocity_kms + kms)
        for name, kms in [("Near b", 2.9), ("Far b", -3.1)]
    ]
    with collected_warnings() as warnings:
        prepare_search(targets, [site_with("teide", velocities=True), "keck"], NIGHT)
    [warning] = [one for one in warnings if "systemic_velocity" in str(one)]
    assert [line.split(" has ")[0] for line in warning.details] == ["Far b"]
