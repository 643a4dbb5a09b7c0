"""Inputs that several tests share, and independent calculations to check results against."""

import os
import re
import sys
from datetime import datetime
from functools import cache
from pathlib import Path

import astropy.units as u
import numpy as np
import pytest
import vobject
from astropy.coordinates import EarthLocation, SkyCoord
from astropy.time import Time
from hypothesis import strategies as st

import transitplan as tp
from transitplan.api.targets import reading_of
from transitplan.readers.targets import read_one

ROOT = Path(__file__).parent.parent
TEIDE = EarthLocation.from_geodetic(-16.5097, 28.3, 2390)

# The command line as a process that heeds Ctrl-C, which a job in the background would otherwise inherit as ignored.
INTERRUPTIBLE = [
    sys.executable,
    "-c",
    "import signal; signal.signal(signal.SIGINT, signal.default_int_handler); import transitplan.__main__",
]


def needs_posix(what):
    return pytest.mark.skipif(os.name != "posix", reason=f"needs {what}, which Windows lacks")


EXAMPLE = """\
targets:
  - name: Example b
    ra: 06:30:32.79
    dec: -00:40:20.3
    duration: 3.0 h
    depth: 14 ppt
    magnitude: 11.6
    priority: 2
    ephemeris:
      form: first
      epoch: 2457010.512173
      epoch_error: 7e-5
      period: 1.091419108
      period_error: 5.5e-8
      n_transits: 120
      time_system: BJD_TDB
"""


def seconds(iso):
    return datetime.fromisoformat(iso).timestamp()


def bjd_of(utc, ra, dec, location=TEIDE):
    """Convert with astropy."""
    with tp.offline():
        time = Time(utc, location=location)
        return (time.tdb + time.light_travel_time(SkyCoord(ra, dec, unit=u.deg))).jd


_cached_bjd_of = cache(bjd_of)


def target_at(utc, ra=97.6, dec=29.7, hours=2.0, period=10.0, error=1e-4, period_error=1e-7, name="Test b", **more):
    """Make a target that transits at a UTC."""
    ephemeris = tp.Ephemeris(float(_cached_bjd_of(utc, ra, dec)), period, error, period_error, form="central")
    return tp.Target(name, ra, dec, ephemeris, hours / 24, **more)


def covariance_of_run(cycles, sigma):
    """Return the least-squares covariance of (epoch at cycle 0, period)."""
    design = np.column_stack([np.ones(len(cycles)), cycles]) / np.reshape(sigma, (-1, 1))
    return np.linalg.inv(design.T @ design)


def exact_sigma(covariance, cycle):
    return float(np.sqrt(np.array([1, cycle]) @ covariance @ np.array([1, cycle])))


EPOCH, PERIOD = 2457010.512173, 1.091419108


GAPPY = np.array([0, 1, 1, 5, 40, 41, 300, 333, 340, 700, 1500, 1503])


def timings(cycles, sigma=3e-4, seed=0):
    errors = np.broadcast_to(sigma, len(cycles))
    return cycles, EPOCH + PERIOD * cycles + np.random.default_rng(seed).normal(0, errors), errors


def table(cycles, times, errors, header="cycle,time,error", row="{0},{1!r},{2!r}"):
    rows = [row.format(int(n), float(t), float(e)) for n, t, e in zip(cycles, times, errors, strict=True)]
    return "\n".join([header, *rows]) + "\n"


def parse(text):
    return [target for target, _ in read_one(text.encode(), "t.yaml", reading_of({})).targets]


PIECES = st.sampled_from(
    ["nan", "1e999", "-1", "0", "1e-320", "[", "}", ": ", "\n", "±", "&a", "*a", '"', ",", "h", "(9)", "٣", "²"]
)


NOISE = st.lists(PIECES | st.text(max_size=3), max_size=5).map("".join)


CASES = ROOT / "tests/data/cases"


def advice(message):
    """Return each option that a message suggests, with its value."""
    return [pair.split() for pair in re.findall(r"--[a-z-]+ [\w=%-]+(?:\.\d+)?", message)]


def entries(path):
    return vobject.readOne(path.read_text(encoding="utf-8")).vevent_list
