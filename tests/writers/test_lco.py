"""Requests for Las Cumbres."""

from contextlib import nullcontext
from dataclasses import replace
from datetime import timedelta

import pytest
from astropy.time import Time
from helpers import target_at
from lco_requests import ASKED, HIGH, MID, NEXT_YEAR, TOLOLO, groups, moved, window, write_requests
from sample_night import seen

import transitplan as tp


def test_requests_keep_to_the_budget_and_the_semester(cli, tmp_path):
    """The stars are far from the Moon in any year, and each transits twice a day, in blocks of 2 h."""
    stars = [
        tp.Target(f"Star {i}", 120 + 10 * i, -62, tp.Ephemeris(2461410 + i / 11, 0.5, 1e-6, 1e-10), 1 / 24, 20, 11)
        for i in range(6)
    ]
    tp.write_targets(stars, tmp_path / "t.yaml")
    cli("schedule t.yaml", ASKED, "--filter r")
    configurations = [group["requests"][0]["configurations"][0] for group in groups(tmp_path)]
    assert 7 < sum(one["repeat_duration"] + 108 for one in configurations) / 3600 <= 9
    assert {one["instrument_configs"][0]["optical_elements"]["filter"] for one in configurations} == {"rp"}
    assert "Give one of up, gp" in cli("schedule t.yaml", ASKED, "--filter clear").err
    said = cli("schedule t.yaml", ASKED.replace("03-10", "01-31").replace("--max-hours 9", "")).err
    ends = [window(group) for group in groups(tmp_path)]
    assert ends, said
    assert all(start.month == end.month for start, end in ends), said
    assert "in the past" in cli("schedule t.yaml", ASKED.replace(str(NEXT_YEAR), "2024")).err
    assert not groups(tmp_path)


def off_centre(write, ra, dec, centre_ra, centre_dec, epoch):
    ephemeris = f"{{period: 30.1, epoch: {epoch}, epoch_error: 0.0002, period_error: 0.000001, time_system: BJD_TDB}}"
    place = f"ra: {ra}, dec: {dec}, centre_ra: {centre_ra}, centre_dec: {centre_dec}"
    write("t.yaml", f"targets:\n- {{name: A b, {place}, ephemeris: {ephemeris}, duration: 2 h, magnitude: 11.5}}\n")


@pytest.mark.parametrize(("size", "dec"), [("1m0-lsc", -19.835), ("2m0-coj", -20)])
def test_a_centre_that_would_lose_the_star_is_not_used(cli, write, tmp_path, size, dec):
    # 9.9′ is inside Sinistro's ±13′ and outside MuSCAT's ±4.6′.
    midnight = Time(f"{NEXT_YEAR + 1}-01-10T{'05' if 'lsc' in size else '14'}:00").jd
    off_centre(write, 100, -20, 100, -19.835, midnight)
    asked = f"t.yaml --site lco-{size} --start {NEXT_YEAR + 1}-01-09 --nights 2 --min-moon-separation 0"
    cli("schedule", asked, "--format lco --proposal P1 -o requests")
    [group] = groups(tmp_path)
    assert group["requests"][0]["configurations"][0]["target"]["dec"] == dec


@pytest.fixture
def ask(cli, tmp_path):
    """Ask for `HIGH` from the command line."""
    tp.write_targets([HIGH], tmp_path / "high.yaml")
    asked = f"--site lco-1m0-lsc --start {MID.year}-01-09 --nights 1 --format lco --proposal P1 -o requests"
    return lambda options: cli("schedule high.yaml", asked, options)


def test_the_filter_the_mode_and_the_focus_are_those_asked_for(ask, tmp_path):
    ask("--filter u --readout 10s --fwhm 8px --defocus 2")
    setup = groups(tmp_path)[0]["requests"][0]["configurations"][0]["instrument_configs"][0]
    assert setup["optical_elements"]["filter"] == "up"
    assert setup["mode"] == "central_2k_2x2"
    assert setup["extra_params"]["defocus"] == 2


def test_wide_stars_need_a_defocus(ask, tmp_path):
    result = ask("--fwhm 12px")
    assert result.status == 2
    assert "--defocus" in result.err
    assert groups(tmp_path) == []


def configuration_of(group):
    [request] = group["requests"]
    [configuration] = request["configurations"]
    return configuration


def test_every_value_of_a_request(tmp_path):
    [group] = write_requests(tmp_path, exposure="25s", min_moon_separation=20)
    day, name = f"{MID:%Y-%m-%d}", f"{MID:%Y-%m-%d}_0327_High_b_lsc_1m0.json"
    assert [file.name for file in (tmp_path / "requests").glob("*.json")] == [name]
    assert group.pop("transitplan") == {
        "note": f"Written by transitplan as {name}",
        "mid_bjd_tdb": round(HIGH.ephemeris.epoch, 5),
        "same_event_days": 6,
        "kind": "primary",
        "ra_deg": 110.25,
        "dec_deg": -40.5,
        "period_days": 12,
    }
    [request] = group.pop("requests")
    assert group == {
        "name": f"High b {day} 0327 lsc",
        "proposal": "P1",
        "ipp_value": 1.0,
        "operator": "SINGLE",
        "observation_type": "NORMAL",
    }
    [configuration] = request.pop("configurations")
    assert request == {
        "location": {"telescope_class": "1m0", "site": "lsc"},
        "windows": [{"start": f"{day}T03:27:00Z", "end": f"{day}T06:33:00Z"}],
        "acceptability_threshold": 90,
    }
    assert configuration == {
        "type": "REPEAT_EXPOSE",
        "repeat_duration": (186 - 4) * 60,
        "instrument_type": "1M0-SCICAM-SINISTRO",
        "target": {"name": "High b", "type": "ICRS", "ra": 110.25, "dec": -40.5},
        "constraints": {"max_airmass": 2.0, "min_lunar_distance": 20},
        "instrument_configs": [
            {
                "exposure_time": 25,
                "exposure_count": 1,
                "mode": "full_frame",
                "optical_elements": {"filter": "rp"},
                "extra_params": {"defocus": 0},
            }
        ],
        "acquisition_config": {"mode": "OFF"},
        "guiding_config": {"mode": "ON", "optional": True},
    }


def test_time_critical_time_is_spent_only_if_asked_for(tmp_path):
    [group] = write_requests(tmp_path, account={"time_critical": True})
    assert group["observation_type"] == "TIME_CRITICAL"


def test_a_request_points_at_the_frames_centre(tmp_path):
    [group] = write_requests(tmp_path, replace(HIGH, centre_ra_deg=110.3123456, centre_dec_deg=-40.4512345))
    assert configuration_of(group)["target"]["ra"] == 110.3123456
    assert configuration_of(group)["target"]["dec"] == -40.4512345


def test_an_event_is_known_by_its_star_and_its_own_time_wherever_the_frame_points(tmp_path):
    """The epoch is two orbits of 12 days earlier."""
    [group] = write_requests(tmp_path, replace(moved(-24 * 1440), centre_ra_deg=110.31, centre_dec_deg=-40.45))
    assert group["transitplan"]["ra_deg"] == 110.25
    assert group["transitplan"]["dec_deg"] == -40.5
    assert group["transitplan"]["mid_bjd_tdb"] == round(HIGH.ephemeris.epoch, 5)


def test_a_window_that_opens_after_its_block_goes_by_the_frames_centre_and_gives_the_name_and_length(tmp_path):
    centre = (147.85, -9.91)
    star = target_at(MID, 147.75, -10, magnitude=12.5, centre_ra_deg=centre[0], centre_dec_deg=centre[1])
    [group] = write_requests(tmp_path, star, min_altitude=50, min_moon_separation=0, require="partial")
    start, end = window(group)
    assert seen(centre, start - timedelta(minutes=4), TOLOLO).alt.deg == pytest.approx(50, abs=0.02)
    assert group["name"] == f"Test b {start:%Y-%m-%d %H%M} lsc"
    assert (tmp_path / "requests" / f"{start:%Y-%m-%d_%H%M}_Test_b_lsc_1m0.json").exists()
    assert configuration_of(group)["repeat_duration"] == (end - start).total_seconds() - 4 * 60


@pytest.mark.parametrize(("limit", "airmass"), [(40, 1.56), (5, 3.87)])
def test_the_airmass_is_rounded_up_and_keeps_to_the_networks_15_degrees(tmp_path, limit, airmass):
    [group] = write_requests(tmp_path, min_altitude=limit)
    assert configuration_of(group)["constraints"]["max_airmass"] == airmass


@pytest.mark.parametrize(("hours", "edge"), [(-2.5, 0), (2.5, 1)])
def test_a_window_keeps_4_minutes_from_a_limit(tmp_path, hours, edge):
    star = target_at(MID, HIGH.ra_deg - 15 * hours, -40.5, magnitude=12.5)
    [group] = write_requests(tmp_path, star, min_altitude=50, require="partial")
    at_the_limit = window(group)[edge] + timedelta(minutes=4 if edge else -4)
    assert seen((star.ra_deg, -40.5), at_the_limit, TOLOLO).alt.deg == pytest.approx(50, abs=0.02)


def test_the_small_telescopes(tmp_path):
    [group] = write_requests(tmp_path, site="lco-0m4-lsc", exposure="25s")
    assert group["requests"][0]["location"] == {"telescope_class": "0m4", "site": "lsc"}
    assert configuration_of(group)["instrument_type"] == "0M4-SCICAM-QHY600"
    assert configuration_of(group)["repeat_duration"] == (186 - 4) * 60
    assert configuration_of(group)["instrument_configs"][0]["mode"] == "central30x30"


@pytest.mark.parametrize(
    ("size", "exposure", "seconds"),
    [("0m4", None, 115), ("0m4", "60s at 11 mag", 115), ("0m4", "150s", 150), ("1m0", None, 180)],
)
def test_our_own_exposures_on_the_small_telescopes_are_under_2_minutes(tmp_path, size, exposure, seconds):
    faint = replace(HIGH, magnitude=16.5)
    [group] = write_requests(tmp_path, faint, f"lco-{size}-lsc", exposure=exposure, min_snr=0)
    assert configuration_of(group)["instrument_configs"][0]["exposure_time"] == seconds


OVER_SIDING_SPRING = target_at(
    MID + timedelta(hours=9), 110.25, -40.5, error=1 / 1440, magnitudes={"V": 15.0, "K": 11.0}, name="Red b"
)


def test_muscat_exposes_each_band_for_itself(tmp_path):
    options = {"site": "lco-2m0-coj", "start": MID.date()}
    [group] = write_requests(tmp_path, OVER_SIDING_SPRING, account={"defocus": 1.5}, **options)
    [setup] = configuration_of(group)["instrument_configs"]
    alone = {
        band: tp.find_events(OVER_SIDING_SPRING, nights=1, filter=band, **options)
        .to_table()["exposure_seconds"][0]
        .value
        for band in "griz"
    }
    assert alone["g"] > alone["i"]
    assert configuration_of(group)["instrument_type"] == "2M0-SCICAM-MUSCAT"
    assert configuration_of(group)["repeat_duration"] == (186 - 5) * 60
    assert setup == {
        "exposure_time": max(alone.values()),
        "exposure_count": 1,
        "mode": "MUSCAT_FAST",
        "optical_elements": {f"narrowband_{band}_position": "out" for band in "griz"},
        "extra_params": {f"exposure_time_{band}": alone[band] for band in "griz"}
        | {"exposure_mode": "ASYNCHRONOUS", "defocus": 1.5},
    }


@pytest.mark.parametrize(("site", "limit"), [("0m4-coj", 5), ("1m0-coj", 5), ("2m0-coj", 8)])
@pytest.mark.parametrize("sign", [1, -1])
def test_each_class_has_its_own_limit_of_defocus(tmp_path, site, limit, sign):
    options = {"site": f"lco-{site}", "start": MID.date(), "min_snr": 0}
    [group] = write_requests(tmp_path, OVER_SIDING_SPRING, account={"defocus": sign * limit}, **options)
    assert configuration_of(group)["instrument_configs"][0]["extra_params"]["defocus"] == sign * limit
    with pytest.raises(tp.InputError, match=f"between -{limit} and {limit}"):
        write_requests(tmp_path, OVER_SIDING_SPRING, account={"defocus": sign * (limit + 0.1)}, **options)


def test_the_priority_is_the_one_asked_for(ask, tmp_path):
    ask("--ipp 1.3")
    assert {group["ipp_value"] for group in groups(tmp_path)} == {1.3}


def test_muscat_has_only_its_four_bands(tmp_path):
    options = {"site": "lco-2m0-coj", "start": MID.date()}
    assert write_requests(tmp_path, OVER_SIDING_SPRING, filter="i", **options)
    with pytest.raises(tp.InputError, match="MuSCAT has no filter 'V'"):
        write_requests(tmp_path, OVER_SIDING_SPRING, filter="V", **options)


@pytest.mark.parametrize(("asked", "sent"), [("R", "R"), ("r", "rp"), ("U", "U"), ("Sloan i", "ip"), ("ZS", "zs")])
def test_filters_get_the_portals_names(tmp_path, asked, sent):
    [group] = write_requests(tmp_path, filter=asked, min_snr=0)
    assert configuration_of(group)["instrument_configs"][0]["optical_elements"] == {"filter": sent}


def test_long_names_are_cut_to_the_portals_50_letters(tmp_path):
    [group] = write_requests(tmp_path, replace(HIGH, name="N" * 60))
    assert group["name"] == "N" * 30 + f" {MID:%Y-%m-%d} 0327 lsc"
    assert configuration_of(group)["target"]["name"] == "N" * 50


def test_a_block_must_hold_three_exposures(tmp_path):
    """Its 122 min hold three of 2,410 s with their readouts of 28 s, and not of 2,420 s."""
    assert write_requests(tmp_path, exposure="2410s", baseline="0min", min_snr=0)
    with pytest.warns(tp.TransitplanWarning, match=f"1 block that would be too short: High b on {MID:%Y-%m-%d}"):
        assert not write_requests(tmp_path, exposure="2420s", baseline="0min", min_snr=0)


def test_a_quicker_mode_has_room_for_longer_exposures(tmp_path):
    """The 122 min hold three of 2,420 s with readouts of 9 s."""
    assert write_requests(tmp_path, exposure="2420s", readout="9s", baseline="0min", min_snr=0)


def test_a_secondary_eclipse_is_known_as_one(tmp_path):
    [group] = write_requests(tmp_path, moved(6 * 1440), events="secondary", min_snr=0)
    assert group["transitplan"]["kind"] == "secondary"


@pytest.mark.parametrize(("month", "is_kept"), [(2, False), (5, True), (8, False)])
def test_a_block_may_cross_a_months_end_but_not_a_semesters(tmp_path, month, is_kept):
    midnight = MID.replace(month=month, day=1, hour=0)
    star = target_at(midnight, 60 + 30 * month, -60, magnitude=12)
    found = write_requests(tmp_path, star, "lco-1m0-cpt", start=midnight.date() - timedelta(days=1), min_altitude=15)
    assert bool(found) == is_kept


@pytest.mark.parametrize(
    ("options", "is_refused"),
    [
        ({"fwhm": "8px"}, False),
        ({"fwhm": "9px"}, True),
        ({"fwhm": "5px", "readout": "9s"}, True),
        ({"fwhm": "9px", "exposure": "20s"}, False),
    ],
)
def test_stars_over_twice_as_wide_as_in_focus_need_a_defocus(tmp_path, options, is_refused):
    with pytest.raises(tp.InputError, match="defocus=") if is_refused else nullcontext():
        write_requests(tmp_path, **options)


def test_a_request_needs_the_network_and_a_proposal(tmp_path):
    with pytest.raises(tp.InputError, match="no telescope of Las Cumbres"):
        write_requests(tmp_path, site="ctio", exposure="20s")
    with pytest.raises(tp.InputError, match="proposal="):
        tp.find_events(HIGH, "lco-1m0", start=MID.date()).schedule().write(tmp_path, "lco")


def test_what_identifies_an_event_is_rounded_and_reaches_ten_days_at_most(tmp_path):
    star = replace(moved(0, period=33.123456789), ra_deg=110.123456789, dec_deg=-40.987654321)
    [group] = write_requests(tmp_path, star)
    assert group["transitplan"]["same_event_days"] == 10
    assert group["transitplan"]["period_days"] == 33.123457
    assert group["transitplan"]["ra_deg"] == 110.12346
    assert group["transitplan"]["dec_deg"] == -40.98765
    assert configuration_of(group)["target"]["ra"] == 110.1234568
    assert configuration_of(group)["target"]["dec"] == -40.9876543


@pytest.mark.parametrize("name", ["I", "my own"])
def test_a_filter_that_the_wheel_lacks_is_refused(tmp_path, name):
    with pytest.raises(tp.InputError, match=f"has no filter '{name}'"):
        write_requests(tmp_path, site="lco-0m4-lsc", filter=name, min_snr=0)


def test_a_window_does_not_reach_across_a_short_gap_in_the_hours(tmp_path):
    [group] = write_requests(tmp_path, hours="00:50-00:48")  # in Chile, 3 h behind UTC
    assert [f"{edge:%H:%M}" for edge in window(group)] == ["03:54", "06:33"]


def test_muscat_gives_a_star_with_no_magnitude_one_exposure_in_all_bands(tmp_path):
    unknown = target_at(MID + timedelta(hours=9), 110.25, -40.5)
    [group] = write_requests(tmp_path, unknown, "lco-2m0-coj", start=MID.date())
    [setup] = configuration_of(group)["instrument_configs"]
    assert setup["exposure_time"] == 30
    assert [setup["extra_params"][f"exposure_time_{band}"] for band in "griz"] == [30] * 4


def test_of_two_parts_of_a_window_the_longer_may_be_the_first(tmp_path):
    [group] = write_requests(tmp_path, hours="03:12-03:10")
    assert [f"{edge:%H:%M}" for edge in window(group)] == ["03:27", "06:06"]


def test_an_ra_that_rounds_to_360_degrees_is_0(tmp_path):
    star = target_at(MID.replace(month=9, day=25), 359.99999999, -50, magnitude=12)
    [group] = write_requests(tmp_path, star, start=f"{MID.year}-09-24")
    assert configuration_of(group)["target"]["ra"] == 0
