"""A schedule for Ekos, in KStars: a list of jobs, and the capture sequence of each."""

import re
from datetime import datetime
from pathlib import Path, PurePath, PurePosixPath
from xml.etree import ElementTree as xml

from transitplan.errors import InputError
from transitplan.parsing.text import FileName, read_text
from transitplan.writers.telescopes.blocks import MARK, Block, Files, SitePlan, clock_doubts, safe_name

# A block may start or end just at our altitude limit, which Ekos must not find broken.
_ALTITUDE_SLACK_DEG = 2.0


def files(plan: SitePlan, template: FileName | None = None) -> Files:
    """Return one ``.esl``, with an ``.esq`` for each block unless the user has a sequence."""
    made, own_sequence = Files(), _checked(template) if template else None
    jobs = xml.Element("SchedulerList", version="1.5")
    _add(jobs, Profile="Default")
    for night, blocks in plan.nights:
        for number, block in enumerate(blocks, 1):
            path = plan.folder / f"{night.day}_{number:02}_{safe_name(block.name)}.esq"
            if own_sequence is None:
                made[path] = _document(_sequence(block, plan.root / plan.folder / "images"), path)
            jobs.append(_job(block, own_sequence or plan.root / path))
    if plan.nights:
        path = plan.folder / "transits.esl"
        made[path] = _document(jobs, path)
    return made


def _checked(template: FileName) -> Path:
    """Return the full path of the user's capture sequence, since Ekos takes a wrong file with no complaint."""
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


def _job(block: Block, sequence: PurePath) -> xml.Element:
    job, target, session = xml.Element("Job"), block.event.target, block.event.session

    def condition(tag: str, moment: datetime) -> None:
        local = f"{moment.astimezone(session.zone):%Y-%m-%dT%H:%M:%S}"
        xml.SubElement(xml.SubElement(job, tag), "Condition", value=local).text = "At"

    clock_doubts(block)
    _add(job, Name=block.name, Priority=10)
    place = xml.SubElement(job, "Coordinates")
    _add(place, J2000RA=f"{round(target.ra_deg / 15, 8) % 24:.8f}", J2000DE=f"{target.dec_deg:.7f}")
    _add(job, Sequence=sequence)
    condition("StartupCondition", block.start)
    constraints = xml.SubElement(job, "Constraints")
    if session.lowest_altitude is not None:
        lowest = f"{session.lowest_altitude - _ALTITUDE_SLACK_DEG:.0f}"
        xml.SubElement(constraints, "Constraint", value=lowest).text = "MinimumAltitude"
    condition("CompletionCondition", block.end)
    steps = xml.SubElement(job, "Steps")
    for step in ("Track", "Align"):
        _add(steps, Step=step)
    return job


def _sequence(block: Block, images: PurePath) -> xml.Element:
    queue, exposure = xml.Element("SequenceQueue", version="2"), block.exposure_s or 1.0
    job = xml.SubElement(queue, "Job")
    _add(job, Exposure=f"{exposure:g}")
    _add(xml.SubElement(job, "Binning"), X=1, Y=1)
    if wheel := block.event.session.telescope.filter:
        _add(job, Filter=wheel)
    _add(job, Type="Light", Count=block.most_exposures(exposure), Delay=0, FITSDirectory=images, UploadMode=0)
    return queue
