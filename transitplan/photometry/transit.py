"""What a light curve tells of a transit. Depths are fractions, and times are in seconds."""

import numpy as np

from transitplan.arrays import Array, Numbers

# Slow drifts, which no number of exposures averages away, leave at least these errors.
DEPTH_FLOOR, TIMING_FLOOR_S = 1e-4, 15.0
_USUAL_IMPACT = 0.5


def ingress_length(duration: Numbers, depth: Numbers, impact: float = _USUAL_IMPACT) -> Array:
    """Return the time from first to second contact, in the unit of the duration. A grazing transit is all edges."""
    ratio = np.sqrt(depth)
    flat_share = np.maximum((1 - ratio) ** 2 - impact**2, 0) / ((1 + ratio) ** 2 - impact**2)
    return np.asarray(duration / 2 * (1 - np.sqrt(flat_share)))


def depth_snr(depth: Numbers, noise: Numbers, inside: Numbers, outside: Numbers, floor: float = DEPTH_FLOOR) -> Array:
    """Return a depth over its error, from the noise of one second and the time in and out of transit."""
    with np.errstate(divide="ignore"):
        variance = noise**2 * (np.divide(1.0, inside) + np.divide(1.0, outside))
    return np.asarray(depth / np.sqrt(variance + floor**2))


def timing_error(
    depth: Numbers, noise: Numbers, ingress: Numbers, edges: Numbers, floor: float = TIMING_FLOOR_S
) -> Array:
    """Return the error of a mid-time from one edge or both (Carter et al. 2008), or NaN from none."""
    seen = np.where(np.greater(edges, 0), edges, np.nan)
    return np.asarray(np.sqrt(((noise / depth) ** 2 * ingress + 2 * floor**2) / seen))


def dimming(from_middle: Array, duration: float, depth: float) -> Array:
    """Return a trapezoid's loss of light at times from its middle, in the unit of the duration."""
    return np.asarray(depth * np.clip((duration / 2 - np.abs(from_middle)) / ingress_length(duration, depth), 0, 1))
