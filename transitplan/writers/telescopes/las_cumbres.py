"""Request groups for Las Cumbres' portal, one for each block.

A group holds one request, which holds a window and one configuration: the target, its
constraints and the camera's settings. The observatory's facts are in `sky/las_cumbres.py`.
"""

import json
import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import PurePosixPath
from typing import Any

import numpy as np

from transitplan.errors import InputError, warn
from transitplan.events.light import lights_of
from transitplan.events.nights import Night
from transitplan.events.session import Session
from transitplan.photometry.filters import filter_called
from transitplan.photometry.telescope import USUAL_FWHM_PX
from transitplan.sky.almanac import directions
from transitplan.sky.clock import now_jd, to_datetime
from transitplan.sky.intervals import EventIntervals
from transitplan.sky.las_cumbres import (
    COVERAGE_FILE,
    HIGHEST_AIRMASS,
    INSTRUMENTS,
    LONGEST_NAME,
    MUSCAT_CHANNELS,
    Instrument,
    semester,
)
from transitplan.sky.limits import Field
from transitplan.units import SECOND
from transitplan.words import count, quoted, some
from transitplan.writers.telescopes.blocks import MARK, Block, Files, SitePlan, safe_name

# The portal's times for a limit differ from ours by up to 236 s, so windows keep this far inside.
_HELD_BACK = 240 * SECOND
# A window with no room for this many exposures is not asked for.
_LEAST_EXPOSURES = 3
# Two requests whose mid-times are further apart than this are never for the same event.
_MOST_SAME_EVENT_DAYS = 10


def files(plan: SitePlan) -> Files:
    """Return a file for each block that can still be asked for."""
    site = plan.session.site
    account = plan.account
    if not (site and site.lco):
        raise InputError(
            f"{plan.session.place} is no telescope of Las Cumbres",
            "Give --site lco-0m4, lco-1m0 or lco-2m0.",
        )
    if not account.proposal:
        raise InputError(
            "a request needs the proposal whose hours it spends", "Give --proposal ID."
        )

    telescope_class, site_code = site.lco
    instrument = INSTRUMENTS[telescope_class]
    _check_focus(plan.session, instrument, account.defocus_mm)
    filter_name = _filter(plan.session, instrument)

    made = Files()
    left_out: dict[str, list[str]] = {}
    for night, blocks in plan.nights:
        for block in blocks:
            start, end = _window(block, night)
            camera = _instrument_config(block, instrument, filter_name, account.defocus_mm)
            repeat_s = math.floor((end - start).total_seconds() - instrument.setup_s)
            cadence_s = camera["exposure_time"] + instrument.modes[camera["mode"]].readout_s

            reason = _refusal(start, end, repeat_s, cadence_s)
            if reason:
                left_out.setdefault(reason, []).append(f"{block.name} on {block.start:%Y-%m-%d}")
                continue

            request = {
                "location": {"telescope_class": telescope_class, "site": site_code},
                "windows": [
                    {"start": f"{start:%Y-%m-%dT%H:%M:%S}Z", "end": f"{end:%Y-%m-%dT%H:%M:%S}Z"}
                ],
                "acceptability_threshold": 90,
                "configurations": [_configuration(block, instrument, repeat_s, camera)],
            }
            stem = f"{start:%Y-%m-%d_%H%M}_{safe_name(block.name)}_{site_code}_{telescope_class}"
            path = PurePosixPath(f"{stem}.json")
            when_and_where = f" {start:%Y-%m-%d %H%M} {site_code}"
            group = {
                "transitplan": _identity(block, path),
                "name": block.name[: LONGEST_NAME - len(when_and_where)] + when_and_where,
                "proposal": account.proposal,
                "ipp_value": account.ipp,
                "operator": "SINGLE",
                "observation_type": "TIME_CRITICAL" if account.is_time_critical else "NORMAL",
                "requests": [request],
            }
            made[path] = json.dumps(group, indent=2).encode() + b"\n"

    for reason, names in left_out.items():
        how_many = count(len(names), "block")
        warn(f"{site.name}: left out {how_many} that {reason}: {some(names)}", names)
    return made


def coverage(sessions: Sequence[Session]) -> Files:
    """Return the file that says which time the plan covers at each telescope.

    Only there can `submit` take a request that the plan lacks for one that was dropped.
    """
    covered = []
    for session in sessions:
        assert session.site and session.site.lco
        telescope_class, site_code = session.site.lco
        covered.append(
            {
                "telescope_class": telescope_class,
                "site": site_code,
                "start": f"{to_datetime(session.start_jd):%Y-%m-%dT%H:%M:%S}Z",
                "end": f"{to_datetime(session.end_jd):%Y-%m-%dT%H:%M:%S}Z",
            }
        )

    content = {"note": f"{MARK} {COVERAGE_FILE}", "covers": covered}
    return {PurePosixPath(COVERAGE_FILE): json.dumps(content, indent=2).encode() + b"\n"}


def _identity(block: Block, path: PurePosixPath) -> dict[str, Any]:
    """Return what `submit` needs to know an event again. It takes this out before it sends."""
    event = block.event
    if event.is_interval:  # one cycle may have several requests
        same_event_days: float = 0
    else:
        same_event_days = round(min(event.target.same_event_days, _MOST_SAME_EVENT_DAYS), 5)

    return {
        "note": f"{MARK} {path}",
        "mid_bjd_tdb": round(event.mid_bjd_tdb, 5),
        "same_event_days": same_event_days,
        "kind": event.kind,
        "ra_deg": round(event.target.ra_deg, 5),
        "dec_deg": round(event.target.dec_deg, 5),
        "period_days": round(event.target.ephemeris.period, 6),
    }


def _check_focus(session: Session, instrument: Instrument, defocus_mm: float) -> None:
    """Refuse too much defocus, and exposures for wide stars if the stars would be sharp."""
    if abs(defocus_mm) > instrument.most_defocus_mm:
        limit = f"{instrument.most_defocus_mm:g}"
        raise InputError(
            f"{session.place} cannot be defocused by {defocus_mm:g} mm",
            f"Give a --defocus between -{limit} and {limit}.",
        )

    telescope = session.telescope
    mode = instrument.modes[instrument.mode_near(telescope.readout)]
    in_focus_px = USUAL_FWHM_PX / mode.binning
    if telescope.fwhm_px > 2 * in_focus_px and not defocus_mm and not telescope.exposure:
        raise InputError(
            f"the exposures are for stars {telescope.fwhm_px:.0f} px wide, and in focus they "
            "would saturate",
            "Give the --defocus in mm that makes that width, or leave --fwhm out.",
        )


def _filter(session: Session, instrument: Instrument) -> str:
    """Return LCO's name for the filter that was asked for, or nothing if there is no wheel."""
    asked = session.telescope.filter or ""
    if not instrument.filters:
        _check_muscat_has(asked)
        return ""

    # The portal ignores case, and would take Sloan's r for Bessell's R. So the names that the two
    # systems share are matched by passband, below.
    for name in instrument.filters:
        if name.lower() == asked.lower() and name not in ("U", "R", "I"):
            return name

    passband = filter_called(session.telescope.filter)
    alike = [name for name in instrument.filters if filter_called(name) == passband]
    if not (passband.is_known and alike):
        raise InputError(
            f"{session.place} has no filter {quoted(asked)}",
            f"Give one of {', '.join(instrument.filters)}.",
        )

    # Sloan's u and Bessell's U are one passband to us, so the letter's case decides.
    wants_sloan = asked[:1].islower()
    return min(alike, key=lambda name: (name == "up") != wants_sloan)


def _check_muscat_has(asked: str) -> None:
    channels = [f"Sloan {channel}" for channel in MUSCAT_CHANNELS]
    if asked and filter_called(asked).title not in channels:
        raise InputError(
            f"MuSCAT has no filter {quoted(asked)}",
            "It exposes in g, r, i and z at once. Leave --filter out.",
        )


def _window(block: Block, night: Night) -> tuple[datetime, datetime]:
    """Return the block, without any part that is near the edge of a limit."""
    start, end = block.event.span_jd
    star = directions(np.array([block.pointing.ra_deg]), np.array([block.pointing.dec_deg]))
    field = Field(night.sky.almanac, star, np.zeros(1, dtype=int))

    # Widen the block, clip it, and narrow it again, so that only an end near a limit moves.
    open_time = EventIntervals.whole(np.array([start - _HELD_BACK]), np.array([end + _HELD_BACK]))
    for limit in block.event.session.limits:
        open_time = limit.clip(open_time, field)
    if not len(open_time.start_jd):  # the frame's centre is beyond a limit that the star just keeps
        return block.start, block.start

    longest = np.argmax(open_time.end_jd - open_time.start_jd)
    start = open_time.start_jd[longest] + _HELD_BACK
    end = open_time.end_jd[longest] - _HELD_BACK
    return to_datetime(start), to_datetime(end)


def _refusal(start: datetime, end: datetime, repeat_s: int, cadence_s: float) -> str:
    """Say why a window cannot be asked for, or nothing if it can."""
    if start <= to_datetime(now_jd()):
        return "would start in the past"
    if semester(start) != semester(end):
        return "would cross the end of a semester"
    if repeat_s < _LEAST_EXPOSURES * cadence_s:
        return "would be too short"
    return ""


def _instrument_config(
    block: Block, instrument: Instrument, filter_name: str, defocus_mm: float
) -> dict[str, Any]:
    """Return the camera's settings: the exposure, the readout mode, the filter and the focus."""
    mode = instrument.mode_near(block.event.session.telescope.readout)
    config: dict[str, Any] = {"exposure_time": block.exposure_s, "exposure_count": 1, "mode": mode}
    if filter_name:
        config["optical_elements"] = {"filter": filter_name}
        config["extra_params"] = {"defocus": defocus_mm}
        return config

    # Each of MuSCAT's cameras runs at its own pace.
    exposures = {f"exposure_time_{band}": _exposure_s(block, band) for band in MUSCAT_CHANNELS}
    config["exposure_time"] = max(exposures.values())
    config["optical_elements"] = {f"narrowband_{band}_position": "out" for band in MUSCAT_CHANNELS}
    config["extra_params"] = {**exposures, "exposure_mode": "ASYNCHRONOUS", "defocus": defocus_mm}
    return config


def _exposure_s(block: Block, band: str) -> float:
    """Return the exposure in one of MuSCAT's bands, or the block's if the star's is unknown."""
    session = block.event.session
    telescope = replace(session.telescope, filter=band)
    [light] = lights_of([block.event.target], replace(session, telescope=telescope))
    if math.isnan(light.exposure_s):
        assert block.exposure_s
        return block.exposure_s
    return light.exposure_s


def _configuration(
    block: Block, instrument: Instrument, repeat_s: int, camera: dict[str, Any]
) -> dict[str, Any]:
    """Return the instruction to expose on one star over and over, for `repeat_s` seconds."""
    session = block.event.session
    star = block.pointing

    # X = 1 / sin(altitude), rounded up so that the portal's limit is no stricter than ours.
    airmass = 1 / math.sin(math.radians(session.lowest_altitude or 90))
    airmass = math.ceil(round(100 * airmass, 6)) / 100

    return {
        "type": "REPEAT_EXPOSE",
        "repeat_duration": repeat_s,
        "instrument_type": instrument.code,
        "target": {
            "name": block.name[:LONGEST_NAME],
            "type": "ICRS",
            "ra": round(star.ra_deg, 7) % 360,
            "dec": round(star.dec_deg, 7),
        },
        "constraints": {
            "max_airmass": min(airmass, HIGHEST_AIRMASS),
            "min_lunar_distance": session.settings.min_moon_separation,
        },
        "instrument_configs": [camera],
        "acquisition_config": {"mode": "OFF"},
        "guiding_config": {"mode": "ON", "optional": True},
    }
