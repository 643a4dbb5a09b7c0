"""A schedule for Ekos, in KStars: a list of jobs, and the capture sequence of each."""

import math
import re
from datetime import datetime, timedelta
from itertools import pairwise
from pathlib import Path, PurePath, PurePosixPath
from xml.etree import ElementTree as xml

import numpy as np

from transitplan.arrays import Array
from transitplan.errors import InputError
from transitplan.events.nights import Night
from transitplan.parsing.text import FileName, read_text
from transitplan.sky.almanac import directions
from transitplan.sky.clock import to_datetime, to_jd
from transitplan.sky.intervals import EventIntervals, JdRange
from transitplan.sky.limits import ClockLimit, Field, HorizonLimit, HourAngleLimit
from transitplan.sky.twilight import TWILIGHTS
from transitplan.units import MINUTE, SECOND
from transitplan.writers.telescopes.blocks import MARK, Block, Files, SitePlan, safe_name
from transitplan.writers.telescopes.local_clock import (
    changes_before,
    repeated_times,
    warn_of_changes,
)

# Ekos does not start a job whose star is setting and within 3° of the job's lowest altitude.
_ALTITUDE_SLACK_DEG = 4.0
# Ekos's value for any angle. With none at all, alignment waits for the camera to be turned to 0°.
_NO_POSITION_ANGLE = -181
# KStars 3.6 has a classic algorithm too, which refuses a job that closely follows another. The
# greedy one passes over a job when the next is due within 10 min, so it is asked for only where
# jobs start well apart.
_GREEDY = "1"
_WELL_APART = timedelta(minutes=20)
# Any other way of handling an abort drops a job that has a start time, once that is 500 s past.
_RESTART_AT_ONCE = "2"
_RESTART_AFTER_S = 60
# The times at which a job might start early are tried this far apart.
_STEP = 5 * MINUTE
# Ekos's night is astronomical night, which by default it ends this long before dawn.
_BEFORE_DAWN = 30 * MINUTE
# The time that is allowed between writing a plan and starting the scheduler.
_TIME_TO_LOAD = 5 * MINUTE
# The advice that ends the warning of a change of the clocks.
_IF_THE_CLOCKS_CHANGE = (
    "Ekos may misjudge a later job if it is started before the change. Start it afterwards, or "
    "give KStars' location the zone UTC with no summer time, and plan with --timezone UTC"
)
# An image is named after the target, the type of frame, the filter and the time.
_FILE_NAMES = "/%t/%t_%T_%F_%D"


def files(plan: SitePlan, template: FileName | None = None) -> Files:
    """Return one ``.esl``, with an ``.esq`` for each block unless the user has a sequence."""
    own_sequence = _checked(template) if template else None
    warn_of_changes(plan, _IF_THE_CLOCKS_CHANGE)

    made = Files()
    jobs = xml.Element("SchedulerList", version="1.5")
    _add(jobs, Profile="Default")
    for night, blocks in plan.nights:
        for number, block in enumerate(blocks, 1):
            path = plan.folder / f"{night.day}_{number:02}_{safe_name(block.name)}.esq"
            if own_sequence is None:
                images = plan.root / plan.folder / "images" / str(night.day)
                made[path] = _document(_sequence(block, images), path)
            jobs.extend(_jobs(block, night, plan, own_sequence or plan.root / path))

    if _start_well_apart(plan):
        xml.SubElement(jobs, "SchedulerAlgorithm", value=_GREEDY)
    on_error = xml.SubElement(jobs, "ErrorHandlingStrategy", value=_RESTART_AT_ONCE)
    _add(on_error, delay=_RESTART_AFTER_S)

    if plan.nights:
        path = plan.folder / "transits.esl"
        made[path] = _document(jobs, path)
    return made


def _start_well_apart(plan: SitePlan) -> bool:
    for _, blocks in plan.nights:
        for block, following in pairwise(blocks):
            if following.slew - block.slew <= _WELL_APART:
                return False
    return True


def _checked(template: FileName) -> Path:
    """Return the full path of the user's capture sequence, which Ekos itself does not check."""
    if not re.search(r"(?s)<SequenceQueue\b.*<Job\b.*</SequenceQueue>", read_text(template)):
        fix = "Save one from the Capture tab of Ekos, as an .esq file."
        raise InputError("this is no capture sequence", fix, str(template))
    return Path(template).resolve()


def _add(parent: xml.Element, **children: object) -> None:
    for tag, text in children.items():
        xml.SubElement(parent, tag).text = str(text)


def _document(root: xml.Element, path: PurePosixPath) -> bytes:
    xml.indent(root)
    body = xml.tostring(root, "unicode", short_empty_elements=False)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {MARK} {path} -->\n{body}\n'.encode()


def _jobs(block: Block, night: Night, plan: SitePlan, sequence: PurePath) -> list[xml.Element]:
    """Return the job that starts on time and, if it is harmless, one in case that is missed."""
    repeated_times(block)  # for its warnings
    jobs = []
    start = start_time(block, night)
    if start:
        # Until the clocks change, Ekos converts a later job's time with the old offset, and so
        # misplaces its star.
        shifts = [change.forward for change in changes_before(block, plan)]
        lowest_deg = min(
            _lowest_altitude_deg(block, night, shift) for shift in (timedelta(), *shifts)
        )
        jobs.append(_job(block, sequence, start, lowest_deg))

    lowest_deg = _lowest_altitude_deg(block, night)
    if _may_stand_by(block, night, plan, lowest_deg):
        jobs.append(_job(block, sequence, None, lowest_deg))
    return jobs


def start_time(block: Block, night: Night) -> datetime | None:
    """Return when a block's job starts, or None if it can have no start time.

    One that is under way needs none, unless it reaches into twilight.
    """
    now_jd = block.event.session.now_jd
    if now_jd is None or to_jd(block.slew) > now_jd:
        return block.slew

    rest = (now_jd, to_jd(block.end) + _BEFORE_DAWN)
    if _ekos_night(night, rest) == [rest]:
        return None

    soon_jd = now_jd + _TIME_TO_LOAD
    return to_datetime(soon_jd) if soon_jd < to_jd(block.end) else None


def _ekos_night(night: Night, span: JdRange) -> list[JdRange]:
    return night.sky.sun_below(TWILIGHTS["astronomical"], span)


def _lowest_altitude_deg(block: Block, night: Night, shift: timedelta = timedelta()) -> int:
    """Return a limit on altitude that the star stays above all through a block."""
    times = np.linspace(to_jd(block.slew + shift), to_jd(block.end + shift))
    altitudes, _ = night.sky.path(block.event, times)
    return math.floor(altitudes.min() - _ALTITUDE_SLACK_DEG)


def _may_stand_by(block: Block, night: Night, plan: SitePlan, lowest_deg: int) -> bool:
    """Say whether a job with no start time could be of use, and do no harm by starting early.

    Ekos starts such a job whenever the sky is dark and its star is high enough.
    """
    if start_time(block, night) is None:
        return True
    if not _ekos_night(night, (to_jd(block.slew), to_jd(block.end))):
        return False

    first_jd = max(plan.session.start_jd, night.span_jd[0] - 1)
    earlier = np.arange(first_jd, to_jd(block.slew), _STEP)
    if not len(earlier):
        return True

    almanac = night.sky.almanac
    is_dark = almanac.altitude_deg(almanac.sun(earlier), earlier) < TWILIGHTS["astronomical"]
    altitudes, _ = night.sky.path(block.event, earlier)
    return _are_allowed(earlier[is_dark & (altitudes >= lowest_deg)], block, night, plan)


def _are_allowed(jd: Array, block: Block, night: Night, plan: SitePlan) -> bool:
    """Say whether some times are all in a block's night, the hours and the grant, and in view."""
    from_this_night_on = (np.array(night.span_jd[:1]), np.array([np.inf]))
    allowed = EventIntervals.whole(jd, jd + SECOND).within(from_this_night_on)
    if plan.granted:
        allowed = allowed.within(plan.granted)

    target = block.event.target
    star = directions(np.array([target.ra_deg]), np.array([target.dec_deg]))
    field = Field(night.sky.almanac, star, np.zeros(len(jd), dtype=np.int64))
    for limit in plan.session.limits:
        if isinstance(limit, ClockLimit | HorizonLimit | HourAngleLimit):
            allowed = limit.clip(allowed, field)
    return len(allowed.owner) == len(jd)


def _job(block: Block, sequence: PurePath, start: datetime | None, lowest_deg: int) -> xml.Element:
    """Return a job of the scheduler. With no `start`, it runs as soon as it can."""
    job = xml.Element("Job")
    target = block.pointing
    zone = block.event.session.zone

    def add_condition(tag: str, moment: datetime | None) -> None:
        condition = xml.SubElement(xml.SubElement(job, tag), "Condition")
        if moment:
            condition.text = "At"
            condition.set("value", f"{moment.astimezone(zone):%Y-%m-%dT%H:%M:%S}")
        else:
            condition.text = "ASAP"

    _add(job, Name=block.name, Priority=10)
    ra_hours = round(target.ra_deg / 15, 8) % 24
    place = xml.SubElement(job, "Coordinates")
    _add(place, J2000RA=f"{ra_hours:.8f}", J2000DE=f"{target.dec_deg:.7f}")
    _add(job, PositionAngle=_NO_POSITION_ANGLE, Sequence=sequence)

    add_condition("StartupCondition", start)
    constraints = xml.SubElement(job, "Constraints")
    xml.SubElement(constraints, "Constraint", value=str(lowest_deg)).text = "MinimumAltitude"
    if start is None:  # or Ekos would run it whenever its star is high enough, by day too
        _add(constraints, Constraint="EnforceTwilight")
    add_condition("CompletionCondition", block.end)

    steps = xml.SubElement(job, "Steps")
    for step in ("Track", "Align"):
        _add(steps, Step=step)
    return job


def _sequence(block: Block, images: PurePath) -> xml.Element:
    """Return a capture sequence with enough exposures to outlast the block."""
    exposure = block.exposure_s
    assert exposure  # only a template can stand in for it
    filter_name = block.event.session.telescope.filter

    queue = xml.Element("SequenceQueue", version="2")
    job = xml.SubElement(queue, "Job")
    _add(job, Exposure=f"{exposure:g}")
    _add(xml.SubElement(job, "Binning"), X=1, Y=1)
    if filter_name:
        _add(job, Filter=filter_name)
    _add(job, Type="Light")

    # KStars 3.6 names images by the prefix, and 3.7 by the placeholders.
    prefix = xml.SubElement(job, "Prefix")
    _add(prefix, RawPrefix=safe_name(block.name), FilterEnabled=1 if filter_name else 0)
    _add(prefix, ExpEnabled=0, TimeStampEnabled=1)
    _add(job, Count=block.most_exposures(exposure), Delay=0, FITSDirectory=images)
    placeholders = _FILE_NAMES if filter_name else _FILE_NAMES.replace("_%F", "")
    _add(job, PlaceholderFormat=placeholders, PlaceholderSuffix=3, UploadMode=0)
    return queue
