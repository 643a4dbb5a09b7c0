"""What a telescope would get from each event."""

import numpy as np

from transitplan.arrays import Array
from transitplan.events.model import Events
from transitplan.events.session import Session
from transitplan.photometry import noise, transit
from transitplan.photometry.moonlight import sky_brightness
from transitplan.sky.almanac import angle_deg
from transitplan.sky.limits import Field
from transitplan.units import MINUTE, SECOND

_AIRMASS_WITH_NO_SITE = 1.4
_LOWEST_DEG = 3.0  # below this, sec z is no airmass
# A flip with its centring takes some minutes, and starts some minutes off the meridian.
_FLIP_REACH = 15 * MINUTE
_FLIP_PAST_THE_EDGE = 5 * MINUTE


def with_noise(events: Events, session: Session, field: Field, magnitudes: Array | None) -> Events:
    """Add the exposure, and the noise of one second in the middle of what is seen of each event."""
    if magnitudes is None:
        unknown = np.full(len(events), np.nan)
        return events.adding(exposure_seconds=unknown, noise=unknown)
    telescope, site, magnitude = session.telescope, session.site, magnitudes[events["series"]]
    airmass, sky = np.full(len(events), _AIRMASS_WITH_NO_SITE), np.full(len(events), telescope.sky)
    if site:
        start = np.fmax(events["observe_start_jd"], events["ingress_jd"])
        jd, almanac = (start + np.fmin(events["observe_end_jd"], events["egress_jd"])) / 2, field.almanac
        star, moon = almanac.apparent(field.stars.take(events["series"], axis=1), jd), almanac.moon(jd)
        altitude = np.maximum(almanac.altitude_deg(star, jd), _LOWEST_DEG)
        phase_angle = np.degrees(np.arccos(np.clip(2 * events["moon_illumination"] - 1, -1, 1)))
        moon_zenith = 90 - almanac.altitude_deg(moon, jd)
        airmass = 1 / np.sin(np.radians(altitude))
        sky = sky_brightness(telescope.sky, 90 - altitude, moon_zenith, angle_deg(star, moon), phase_angle)
    return events.adding(
        exposure_seconds=noise.exposure_seconds(telescope, magnitude),
        noise=noise.noise_of_a_second(telescope, magnitude, airmass, sky, site.elevation_m if site else 0.0),
    )


def with_signal(events: Events, session: Session) -> Events:
    """Add the S/N and the timing error that the time to observe gives."""
    if not session.telescope.aperture:
        return events.adding(snr=events["noise"], timing_error_days=events["noise"])
    span = "observe" if session.site else "window"
    start, end, ingress, egress = (
        events[f"{name}_jd"] for name in (f"{span}_start", f"{span}_end", "ingress", "egress")
    )
    inside = np.nan_to_num(np.maximum(np.minimum(end, egress) - np.maximum(start, ingress), 0))
    outside = np.maximum(np.nan_to_num(end - start) - inside, 0)
    depth = np.where(egress > ingress, events["depth"], np.nan)
    edges = (start <= ingress).astype(int) + (egress <= end)
    ramp = transit.ingress_length(egress - ingress, depth) / SECOND
    # Rounded as they are written, so that a schedule's values can be checked from its output.
    minutes = (transit.timing_error(depth, events["noise"], ramp, edges) * SECOND / MINUTE).round(4)
    snr = transit.depth_snr(depth, events["noise"], inside / SECOND, outside / SECOND).round(2)
    return events.adding(snr=snr, timing_error_days=minutes * MINUTE)


def flips_at_an_edge(events: Events) -> Array:
    """Say for each event whether a flip at the meridian would cut into its ingress or its egress."""
    meridian, ingress, egress = events["meridian_nearest_jd"], events["ingress_jd"], events["egress_jd"]
    ramp = np.nan_to_num(transit.ingress_length(egress - ingress, events["depth"]))
    inward = np.minimum(meridian - ingress, egress - meridian)
    return np.asarray((inward > -_FLIP_REACH) & (inward < np.maximum(ramp + _FLIP_PAST_THE_EDGE, _FLIP_REACH)))
