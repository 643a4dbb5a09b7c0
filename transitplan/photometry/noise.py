"""Exposures, and the noise of a light curve."""

import math

import numpy as np

from transitplan.arrays import Array, Numbers
from transitplan.photometry import bands
from transitplan.photometry.telescope import Telescope
from transitplan.units import SECOND

# Comparison stars, flat fields and thin cloud make real light curves this much noisier than the physics alone.
# benchmarks/photometry.py holds it against ExoClock's rule and its observers' results.
REAL_WORLD = 2.5
_APERTURE_ARCSEC2 = math.pi * 7.0**2
_READ_VARIANCE = 80 * 5.0**2  # of the pixels in the aperture, in electrons²

# With no exposure given, one collects so many electrons, which is 60 s at 11 mag with 28 cm.
_ELECTRONS = 5e5
# Past the first, readouts waste the night and one defocuses instead. Past the second, an ingress is blurred.
_USUAL_BOUNDS_S = (10.0, 180.0)
_SHORTEST_SCALED_S = 1.0


def photon_rate(telescope: Telescope, magnitude: Numbers) -> Array:
    """Return the electrons a second from a star above the air, of a magnitude in the telescope's band."""
    area = math.pi * (telescope.aperture or math.nan) ** 2 / 4
    photons = bands.band_of_filter(telescope.filter).photons
    return np.asarray(photons * area * telescope.throughput * np.power(10.0, -0.4 * magnitude))


def exposure_seconds(telescope: Telescope, magnitude: Array) -> Array:
    """Return the exposure for stars of these magnitudes, or NaN where that takes something unknown."""
    if telescope.exposure is None:
        return np.clip(_ELECTRONS / photon_rate(telescope, magnitude), *_USUAL_BOUNDS_S).round()
    seconds, reference = telescope.exposure
    if reference is None:
        return np.full(np.shape(magnitude), seconds)
    scaled = seconds * 10 ** (0.4 * (magnitude - reference))
    scaled = np.clip(scaled, min(_SHORTEST_SCALED_S, seconds), max(_USUAL_BOUNDS_S[1], seconds))
    return np.where(scaled < 10, scaled.round(3 if seconds < 1 else 1), scaled.round())


def scintillation(aperture_m: float, seconds: Numbers, airmass: Numbers, elevation_m: float) -> Array:
    """Return the relative 1σ of twinkling (Osborn et al. 2015)."""
    variance = 1e-5 * 1.5**2 * aperture_m ** (-4 / 3) / seconds * airmass**3 * math.exp(-2 * elevation_m / 8000)
    return np.asarray(np.sqrt(variance))


def noise_of_a_second(
    telescope: Telescope, magnitude: Array, airmass: Array, sky_v: Array, elevation_m: float
) -> Array:
    """Return the relative 1σ of one second on the clock, of which a part goes to readouts."""
    band, exposure = bands.band_of_filter(telescope.filter), exposure_seconds(telescope, magnitude)
    star = photon_rate(telescope, magnitude + band.extinction * airmass)
    sky = photon_rate(telescope, sky_v + bands.converted(0.0, "V", band)) * _APERTURE_ARCSEC2
    counting = (star + sky + _READ_VARIANCE / exposure) / star**2
    twinkling = scintillation(telescope.aperture or math.nan, 1.0, airmass, elevation_m) ** 2
    open_share = exposure / (exposure + telescope.readout / SECOND)
    return np.asarray(REAL_WORLD * np.sqrt((counting + twinkling) / open_share))
