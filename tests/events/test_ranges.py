"""Ranges of phase, held against a brute-force grid in astropy."""

from dataclasses import replace
from functools import cache

import astropy.units as u
import numpy as np
import pytest
from astropy.coordinates import AltAz, SkyCoord, get_sun
from astropy.coordinates.erfa_astrom import ErfaAstromInterpolator, erfa_astrom
from astropy.time import Time
from helpers import CASES, TEIDE, bjd_of, target_at

import transitplan as tp
from transitplan.api.requests import prepare_search
from transitplan.events import finder

RA, DEC = 120.3, 20.0
STEP = 1 / 1440
FIRST_JD = Time("2027-01-15T12:00").jd
NIGHTS = 6
DATES = {"start": "2027-01-15", "nights": NIGHTS, "min_moon_separation": 0}
EPOCH = 2461400.3


def planet(period, epoch_error=1e-9, change=0.0, epoch=EPOCH, **more):
    ephemeris = tp.Ephemeris(epoch, period, epoch_error, 1e-12, form="central", period_change=change)
    return tp.Target("Test b", RA, DEC, ephemeris, **({"duration_days": 0.1, "secondary_phase": 0.5} | more))


def table_of(target, events, site="teide", **options):
    return tp.find_events(target, site, events=events, **(DATES | options)).to_table()


@cache
def grid(ra=RA, dec=DEC):
    """Return for each minute its JD in UTC, its BJD_TDB, and whether the star is observable."""
    jd = FIRST_JD + STEP * np.arange(NIGHTS * 1440)
    star = SkyCoord(ra, dec, unit="deg")
    with tp.offline(), erfa_astrom.set(ErfaAstromInterpolator(1 * u.h)):
        time = Time(jd, format="jd", location=TEIDE)
        frame = AltAz(obstime=time, location=TEIDE)
        is_dark = get_sun(time).transform_to(frame).alt.deg < -12
        is_high = star.transform_to(frame).alt.deg > 30

    bjd = np.interp(jd, jd[::60], bjd_of(time[::60], ra, dec))  # whose last hour is in daylight
    return jd, bjd, is_dark & is_high


def brute_force(transits, start, end, hidden=(), place=(RA, DEC)):
    """Return the JD and the cycles since the first of some transits, at both ends of each run of good minutes."""
    jd, bjd, is_good = grid(*place)
    cycles = np.interp(bjd, transits, np.arange(len(transits)))
    is_good = is_good & ((cycles - start) % 1 <= (end - start) % 1)
    for middle, reach in hidden:
        is_good &= abs(bjd - middle) > reach

    edges = np.diff(is_good.astype(int), prepend=0, append=0)
    runs = zip(np.flatnonzero(edges == 1), np.flatnonzero(edges == -1) - 1, strict=True)
    return np.array([(jd[first], jd[last], cycles[first], cycles[last]) for first, last in runs])


def assert_agree(table, expected, period, first_cycle=0):
    assert len(table) == len(expected) > 0
    assert table["observe_start_utc"].jd == pytest.approx(expected[:, 0] - STEP / 2, abs=0.55 * STEP, rel=0)
    assert table["observe_end_utc"].jd == pytest.approx(expected[:, 1] + STEP / 2, abs=0.55 * STEP, rel=0)

    slack = 1.05 * STEP / period + 1e-6
    assert list(table["cycle"] + table["phase_start"]) == pytest.approx(first_cycle + expected[:, 2], abs=slack, rel=0)
    assert list(table["phase_end"]) == pytest.approx(expected[:, 3] % 1, abs=slack)


@pytest.mark.parametrize(
    ("period", "start", "end"),
    [(1.27, 0.3, 0.45), (1.27, 0.55, 0.7), (1.1, 0.3, 0.7), (0.81, 0.9, 0.1), (0.31, 0.8, 0.3), (21.0, 0.9, 0.2)],
)
def test_the_intervals_are_those_of_a_grid(period, start, end):
    transits = EPOCH + period * np.arange(200)
    hidden = [(transit + period / 2, 0.05) for transit in transits]
    table = table_of(planet(period), f"{start}-{end}", min_hours=0)
    assert_agree(table, brute_force(transits, start, end, hidden), period)


def test_the_eclipse_is_widened_by_its_own_sigma():
    """3 min for the epoch and 4 min for the phase make 5 min."""
    target = planet(1.1, epoch_error=3 * STEP, secondary_phase_error=4 * STEP / 1.1)
    transits = EPOCH + 1.1 * np.arange(50)
    hidden = [(transit + 0.55, 0.05 + 2 * 5 * STEP) for transit in transits]
    assert_agree(table_of(target, "0.3-0.7", sigma=2, min_hours=0), brute_force(transits, 0.3, 0.7, hidden), 1.1)


@pytest.mark.parametrize(
    ("omega", "phase", "duration"),
    [(0, 0.5 + (np.arcsin(0.3) + 0.3 * np.sqrt(0.91)) / np.pi, 0.1), (90, 0.5, 0.1 * 1.3 / 0.7)],
)
def test_an_eccentric_orbit_moves_and_stretches_the_eclipse(omega, phase, duration):
    target = planet(1.1, secondary_phase=None, eccentricity=0.3, omega_deg=omega)
    transits = EPOCH + 1.1 * np.arange(50)
    hidden = [(transit + 1.1 * phase, duration / 2) for transit in transits]
    assert_agree(table_of(target, "0.3-0.9", min_hours=0), brute_force(transits, 0.3, 0.9, hidden), 1.1)


@pytest.mark.parametrize(("phase", "start", "end"), [(0.97, 0.0, 0.3), (0.03, 0.7, 0.3), (0.03, 0.995, 0.99)])
def test_the_eclipses_of_neighbouring_cycles_are_left_out_too(phase, start, end):
    transits = EPOCH + 1.05 * np.arange(50)
    hidden = [(transit + 1.05 * phase, 0.05) for transit in transits]
    table = table_of(planet(1.05, secondary_phase=phase), f"{start}-{end}", min_hours=0)
    assert_agree(table, brute_force(transits, start, end, hidden), 1.05)


def test_phases_follow_a_changing_period():
    """After 2,000 cycles the transits are 2.9 h late."""
    cycles = np.arange(2100)
    transits = EPOCH - 1620 + 0.81 * cycles + 6e-8 * cycles**2 / 2
    table = table_of(planet(0.81, epoch=EPOCH - 1620, change=6e-8), "0.8-0.2", min_hours=0)
    assert_agree(table, brute_force(transits, 0.8, 0.2), 0.81)


def test_phases_follow_a_published_forecast(write):
    """The transits swing by an hour in seven cycles, so each orbit has a length of its own."""
    cycles = np.arange(40)
    transits = EPOCH + 1.1 * cycles + 0.02 * np.sin(0.9 * cycles)
    write("times.csv", "epoch,time,error\n" + "".join(f"{n},{t:.6f},0.0001\n" for n, t in enumerate(transits)))
    text = (CASES / "files/forecast_minutes.yaml").read_text(encoding="utf-8")
    for old, new in [
        ("ra: 100", f"ra: {RA}"),
        ("dec: 30", f"dec: {DEC}"),
        ("forecast_minutes", "times"),
        ("2460000.25", str(EPOCH)),
        ("41.2345", "1.1"),
    ]:
        text = text.replace(old, new)

    table = table_of(write("t.yaml", text), "secondary,0.7-0.25", min_hours=0)
    assert_agree(table[table["kind"] != "secondary"], brute_force(transits, 0.7, 0.25), 1.06)


@pytest.mark.parametrize(
    ("target", "events", "start", "end"),
    [
        (planet(1.1), "secondary,0.3-0.7", 0.3, 0.7),
        (planet(1.1), "both,0.3-0.7", 0.3, 0.7),
        (planet(1.1), "0.46-0.54", 0.46, 0.54),
        (planet(1.1, remarks=("not_known_to_transit",)), "0.3-0.7", 0.3, 0.7),
    ],
)
def test_the_eclipse_stays_if_it_is_asked_for_or_does_not_happen(target, events, start, end):
    table = table_of(target, events, min_hours=0)
    ranges = table[table["kind"] == f"phase {start}-{end}"]
    assert_agree(ranges, brute_force(EPOCH + 1.1 * np.arange(50), start, end), 1.1)


@pytest.mark.parametrize("events", ["0.45-0.54", "0.46-0.55"])
def test_a_range_that_reaches_outside_the_eclipse_loses_it(events):
    assert len(table_of(planet(1.1), events)) == 0


def test_an_unknown_duration_is_that_of_a_transit_of_the_sun():
    """The Earth's lasts 13 h, and that goes as the cube root of the period."""
    [before, after] = table_of(planet(365.25 / 27, duration_days=None), "0.4-0.6", None, start="2026-12-26", nights=14)
    assert (after["window_start_utc"] - before["window_end_utc"]).to_value("h") == pytest.approx(13 / 3, abs=0.01)


@pytest.mark.parametrize(
    ("events", "is_flagged"), [("0.3-0.48", True), ("0.52-0.7", True), ("0.2-0.4", False), ("0.9-0.1", False)]
)
def test_an_assumed_eclipse_is_flagged_where_it_may_cut_the_range(events, is_flagged):
    flags = table_of(planet(1.1, secondary_phase=None), events, None)["flags"]
    assert set(flags) == {"secondary_phase_assumed" if is_flagged else ""}


def test_a_row_describes_its_interval():
    """The transit is at 20:00, so phases 0.05 to 0.1 of four days are from 00:48 to 05:36."""
    target = target_at("2027-01-15T20:00", 150.0, DEC, period=4.0, error=2 * STEP, depth_ppt=10, magnitude=11)
    [row] = table_of(target, "0.05-0.1", nights=1, aperture="1m")

    with tp.offline():
        times = Time(["2027-01-16T00:48", "2027-01-16T03:12", "2027-01-16T05:36"])
        altitudes = target.coord.transform_to(AltAz(obstime=times, location=TEIDE)).alt.deg
        for name, time in [
            ("observe_start", 0),
            ("window_start", 0),
            ("mid", 1),
            ("observe_end", 2),
            ("window_end", 2),
        ]:
            assert abs((row[f"{name}_utc"] - times[time]).sec) < 3, name
        assert row["mid_bjd_tdb"] == pytest.approx(bjd_of(row["mid_utc"], 150.0, DEC), abs=0.01 / 86400, rel=0)

    assert row["kind"] == "phase 0.05-0.1"
    assert (row["cycle"], row["phase_start"], row["phase_end"]) == (0, 0.05, 0.1)
    assert [row[f"altitude_{at}"].value for at in ("ingress", "mid", "egress")] == pytest.approx(altitudes, abs=0.02)
    assert row["sigma_minutes"].value == pytest.approx(2)
    assert (row["transit_fraction"], row["window_fraction"]) == (1, 1)
    assert row["ingress_utc"].mask
    assert row["exposure_seconds"].value > 0
    for name in ("chance", "snr", "depth_ppt", "baseline_before_minutes", "baseline_after_minutes"):
        assert np.isnan(row[name]), name


def test_sigma_is_that_of_the_middle_of_the_range():
    target = target_at("2027-01-15T20:00", RA, DEC, period=4.0, error=1e-9, period_error=10 * STEP)
    [row] = table_of(target, "0.1-0.2", None, nights=2)
    assert row["sigma_minutes"].value == pytest.approx(1.5, abs=0.001)


def test_a_whole_orbit_runs_from_0_to_1():
    table = table_of(planet(1.1), "secondary,0-1", None)
    whole = table[table["kind"] == "phase 0-1"][1:-1]
    assert set(zip(whole["phase_start"], whole["phase_end"], strict=True)) == {(0, 1)}
    assert set(np.diff(whole["cycle"])) == {1}


@pytest.mark.parametrize(("options", "least"), [({}, 1), ({"min_hours": 2.5}, 2.5), ({"min_hours": "30min"}, 0.5)])
def test_short_intervals_are_left_out_and_counted(options, least):
    transits = EPOCH + 0.31 * np.arange(200)
    expected = brute_force(transits, 0.8, 0.3)
    is_long = 24 * (expected[:, 1] - expected[:, 0]) >= least
    plan = tp.find_events(planet(0.31), "teide", events="0.8-0.3", **DATES, **options)

    assert_agree(plan.to_table(), expected[is_long], 0.31)
    assert plan.ruled_out.get(f"lasting under {least} h", 0) == np.sum(~is_long)


@pytest.mark.parametrize(
    ("events", "options", "ruled_out"),
    [
        ("0.4-0.45", {}, {"daylight or twilight (Sun above -12°)": 6}),
        ("0.45-0.55", {"sigma": 100}, {"the secondary eclipse and its σ margins": 6}),
        ("0.9-0.1", {"max_magnitude": 9}, {"fainter than magnitude 9": 6}),
    ],
)
def test_a_range_with_no_interval_counts_once_under_its_first_reason(events, options, ruled_out):
    target = target_at("2027-01-15T03:00", RA, DEC, period=1.0, error=STEP, magnitude=10, secondary_phase=0.5)
    assert tp.find_events(target, "teide", events=events, **DATES, **options).ruled_out == ruled_out


def test_chunks_of_dates_change_nothing(monkeypatch):
    targets = [planet(0.81), replace(planet(21.0), name="Long b"), replace(planet(20.0), name="Low b", dec_deg=-70.0)]
    whole = tp.find_events(targets, ["teide", "kpno"], events="primary,0.9-0.2", **DATES)
    monkeypatch.setattr(finder, "_EVENTS_PER_CHUNK", 5)
    chunked = tp.find_events(targets, ["teide", "kpno"], events="primary,0.9-0.2", **DATES)

    assert list(chunked["mid_bjd_tdb"]) == list(whole["mid_bjd_tdb"])
    assert chunked.ruled_out == whole.ruled_out


def test_a_polar_night_is_cut_at_noon():
    table = table_of(replace(planet(21.0), dec_deg=80.0), "0.95-0.4", (88.0, 0.0), timezone="UTC")
    assert len(table) == NIGHTS
    assert (table["observe_end_utc"] - table["observe_start_utc"]).jd == pytest.approx(1)


def test_other_kinds_are_listed_as_they_are_alone():
    mixed = table_of(planet(1.1), "primary,0.3-0.45")
    transits = mixed[mixed["kind"] == "primary"]
    assert list(transits["mid_bjd_tdb"]) == list(table_of(planet(1.1), "primary")["mid_bjd_tdb"]) != []
    assert np.isnan(transits["phase_start"]).all()
    assert list(mixed["mid_bjd_tdb"]) == sorted(mixed["mid_bjd_tdb"])


def test_limits_on_contacts_do_not_apply_and_say_so():
    with pytest.warns(tp.TransitplanWarning, match="takes no require=, min_chance="):
        table = table_of(planet(1.1), "0.3-0.45", require="chance", min_chance=0.9)
    assert len(table) == len(table_of(planet(1.1), "0.3-0.45"))


def test_min_hours_without_a_range_warns():
    with pytest.warns(tp.TransitplanWarning, match="is for ranges of phase"):
        table_of(planet(1.1), "primary", min_hours=2)


def test_jwst_takes_no_range():
    with pytest.raises(tp.InputError, match="not planned for JWST"):
        tp.find_events(planet(1.1), "jwst", events="0.3-0.45")


def test_a_range_that_ends_past_a_published_forecast_is_extrapolated():
    """The table's last transit is that of cycle 39."""
    table = table_of(CASES / "files/forecast_minutes.yaml", "0.1-0.2", None, start="2027-06-15", nights=60)
    assert dict(table.iterrows("cycle", "flags")) == {38: "", 39: "extrapolated"}


def test_about_how_many_intervals_there_are():
    """One for each of ten cycles, and one for each of the six days in range."""
    search = prepare_search(planet(4.0), None, {"start": "2027-01-15", "nights": 40, "events": "0.3-0.45"})
    assert search.size == pytest.approx(16)


def test_a_range_that_two_chunks_of_dates_share_counts_once(monkeypatch):
    """Each of three ranges lasts for 1.6 d, and the chunks for a day."""
    monkeypatch.setattr(finder, "_MOST_DAYS_PER_CHUNK", 1)
    bright = planet(2.0, epoch=FIRST_JD - 1.1, magnitude=9)
    targets = [bright, replace(bright, name="Faint b", magnitude=11)]
    plan = tp.find_events(targets, events="0.6-0.4", start="2027-01-15", nights=6, max_magnitude=10)
    assert len(plan) == 3
    assert plan.ruled_out == {"fainter than magnitude 10": 3}
    assert plan._listing.events.half_window_days == pytest.approx([0.8] * 3, abs=1e-3)


@pytest.mark.parametrize("ra", [RA, RA + 180])
@pytest.mark.parametrize(
    ("events", "start", "end", "minutes"),
    [
        ("0.9-1", "15T19:57", "16T00:00", [3]),
        ("0.9-1", "15T20:03", "16T00:00", []),
        ("0-0.1", "15T12:00", "15T20:03", [3]),
        ("0-0.1", "15T12:00", "15T19:57", []),
    ],
)
def test_the_dates_cut_a_range_by_the_clock_and_not_at_the_barycentre(ra, events, start, end, minutes):
    target = target_at("2027-01-15T20:00", ra, DEC, secondary_phase=0.5)
    plan = tp.find_events(target, events=events, start=f"2027-01-{start}Z", end=f"2027-01-{end}Z", min_hours=0)
    assert [60 * event.hours for event in plan._listing.records()] == pytest.approx(minutes, abs=0.01)
    assert plan.ruled_out == {}


def test_a_range_whose_middle_is_past_a_transit_has_no_less_than_that_transits_sigma():
    """σ falls from 10.2 min at the transit before to 2 min at this one, where it is least."""
    target = target_at("2027-01-15T20:00", RA, DEC, period=4.0, error=2 * STEP, period_error=10 * STEP)
    [row] = table_of(target, "0.95-0.15", None, nights=2)
    assert 1.999 < row["sigma_minutes"].value < np.hypot(2, 0.05 * 10) + 0.001


def test_scheduled_intervals_that_are_weeks_apart_keep_their_altitudes():
    target = target_at("2027-01-15T23:00", RA, DEC, period=20.0)
    plan = tp.find_events(target, "teide", events="0.001-0.005", **DATES | {"nights": 41})
    listed = plan.to_table()["altitude_mid"].value
    assert len(listed) == 3
    assert plan.schedule(max_visits=3).to_table()["altitude_mid"].value == pytest.approx(listed, abs=0.001)
