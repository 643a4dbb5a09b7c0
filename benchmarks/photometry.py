"""Hold S/N and timing errors against ExoClock's rule and its observers: ``python benchmarks/photometry.py DATA``."""

import csv
import sys
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np

import transitplan as tp
from transitplan.photometry import bands, noise, transit
from transitplan.photometry.telescope import Exposure, Telescope
from transitplan.units import SECOND


def least_inches(target):
    """Return the ExoClock project's minimum aperture, by a rule that was fitted to its table."""
    scatter = 0.135 + 10 ** (-2.99 + 0.2 * bands.converted(target.magnitude, target.band, bands.BANDS["R"]))
    seconds, depth = target.duration_days / SECOND, target.depth_ppt / 1000
    by_depth = scatter / (5.5774 * depth) * np.sqrt((7200 + seconds) / (900 * np.pi * seconds)) / 0.0254
    return max(5, 14.568 * scatter, by_depth)


def agreement(targets, site, inches):
    """Return the share of planets whose median S/N in a year is on the rule's side of 6."""
    options = {"start": "2027-01-01", "nights": 365, "baseline": "1h", "sigma": 0, "require": "window", "min_snr": 0}
    events = tp.find_events(targets, site, aperture=f"{inches}in", **options).to_table().group_by("target")
    snr = {group["target"][0]: np.median(group["snr"]) for group in events.groups}
    return np.mean([(snr[one.name] >= 6) == (least_inches(one) <= inches) for one in targets if one.name in snr])


def timing_ratios(file):
    """Return each real timing error over ours, at airmass 1.4 and 500 m under the default sky."""
    ratios = []
    for row in csv.DictReader(file.read_text().splitlines()):
        telescope = Telescope(float(row["aperture_cm"]) / 100, "R", None, 5 * SECOND, 0.3, None, 20.5)
        if row["exposure_s"]:
            telescope = replace(telescope, exposure=Exposure(float(row["exposure_s"])))
        depth = float(row["depth_ppt"]) / 1000
        second = noise.noise_of_a_second(telescope, np.array(float(row["r_mag"])), 1.4, 20.5, 500)
        ours = transit.timing_error(depth, second, transit.ingress_length(float(row["duration_h"]) * 3600, depth), 2)
        ratios.append(float(row["oc_error_min"]) * 60 / ours)
    return np.array(ratios)


if __name__ == "__main__":
    warnings.simplefilter("ignore", tp.TransitplanWarning)
    data = Path(sys.argv[1])
    known = [one for one in tp.read_targets(data / "exofop_toi_2026.csv") if one.disposition in ("KP", "CP")]
    known = [one for one in known if one.depth_ppt and one.duration_days]
    for title, targets in [("bundled", tp.read_targets()), ("ExoFOP's planets", known)]:
        for site in ("teide", "40,-3,500"):
            shares = ", ".join(f"{agreement(targets, site, inches):.0%} at {inches} in" for inches in (8, 11, 16, 24))
            print(f"{title}, {site}: {shares}")
    ratios = timing_ratios(data / "exoclock_observations.csv")
    near = np.mean(abs(np.log2(ratios)) < 1)
    print(f"{len(ratios)} real errors: a median {np.median(ratios):.2f} times ours, {near:.0%} within a factor of 2")
