"""A file of N.I.N.A.'s Advanced Sequencer for each night. Its times are on the computer's clock, with no date."""

import json
from collections.abc import Iterator, Sequence
from datetime import datetime

from transitplan.errors import InputError, located, warn
from transitplan.events.nights import Night
from transitplan.parsing.text import FileName, read_text
from transitplan.sky.twilight import TWILIGHTS
from transitplan.words import printable
from transitplan.writers import phrases
from transitplan.writers.telescopes import nina_objects as nina
from transitplan.writers.telescopes.blocks import MARK, Block, Files, SitePlan, clock_doubts
from transitplan.writers.telescopes.nina_objects import Node, kind_of, members

_SAVE_ONE = "In the Advanced Sequencer, save one target as a template, and give that file."
_SERIES = ("SmartExposure", "TakeManyExposures")  # containers that repeat one exposure


def files(plan: SitePlan, template: FileName | None = None) -> Files:
    """Return each night's sequence."""
    tree, made = _read(template) if template else None, Files()
    for night, blocks in plan.nights:
        path = plan.folder / f"{night.day}.json"
        title = printable(f"Transits on the night of {night.day} at {plan.session.place}")
        notes = [f"{title}. Run it on that night only, with the clock in {plan.session.zone}.", f"{MARK} {path}"]
        notes += [doubt for block in blocks for doubt in clock_doubts(block)]
        _warn_of_daylight(night, blocks)
        with located(str(template or "")):
            targets = [_target(tree, block) for block in blocks]
        areas = [
            nina.container("StartAreaContainer", "Start", map(nina.annotation, notes)),
            nina.container("TargetAreaContainer", "Targets", targets),
            nina.container("EndAreaContainer", "End"),
        ]
        made[path] = nina.as_json(nina.container("SequenceRootContainer", title, areas))
    return made


def _read(template: FileName) -> object:
    """Return a template's JSON, after making sure that it is a target with a place for our times."""
    try:
        tree = json.loads(read_text(template))
        target = nina.linked(tree, {})
        if kind_of(target) != "DeepSkyObjectContainer":
            raise InputError("this is no template of a target", _SAVE_ONE, str(template))
        with located(str(template)):
            _places_for_times(target)
    except json.JSONDecodeError as error:
        raise InputError(f"this is not JSON ({error.msg})", _SAVE_ONE, str(template), error.lineno) from None
    except (KeyError, TypeError, RecursionError):
        raise InputError("this template is damaged", _SAVE_ONE, str(template)) from None
    return tree


def _is_on_the_clock(node: Node, kind: str) -> bool:
    """Say whether a step or a condition has a plain time. Any other provider, such as dusk, would overwrite ours."""
    return kind_of(node) == kind and kind_of(node.get("SelectedProvider")) == "TimeProvider"


def _around(node: Node) -> Iterator[Node]:
    """Yield the containers of a step, from the inside out."""
    while node["Parent"]:
        node = node["Parent"]
        yield node


def _ends_of(step: Node) -> list[Node]:
    conditions = [one for holder in _around(step) for one in members(holder, "Conditions")]
    return [one for one in conditions if _is_on_the_clock(one, "TimeCondition")]


def _places_for_times(target: Node) -> tuple[list[Node], list[Node]]:
    """Return the steps that wait for the start, and the exposures."""
    steps = list(nina.steps_in(target))
    lights = [i for i, step in enumerate(steps) if kind_of(step) == "TakeExposure" and step["ImageType"] == "LIGHT"]
    if not lights:
        raise InputError("the template takes no light exposures", "Add a Take Exposure or a Smart Exposure.")
    waits = [step for step in steps[: lights[0]] if _is_on_the_clock(step, "WaitForTime")]
    if not waits:
        fix = "Add a Wait for Time before its exposures, with the source Time."
        raise InputError("the template has no place for the time at which a block starts", fix)
    if len(lights) > 1 and not all(_ends_of(steps[i]) for i in lights):
        fix = "Put its exposures in one set with a Loop Until Time, with the source Time."
        raise InputError("the template has no place for the time at which a block ends", fix)
    return waits, [steps[i] for i in lights]


def _target(tree: object, block: Block) -> Node:
    session, star = block.event.session, block.event.target
    start, end = block.start.astimezone(session.zone), block.end.astimezone(session.zone)
    try:
        target: Node = nina.linked(tree, {}) if tree else nina.plain_target(star, start)
        target["Name"] = target["Target"]["TargetName"] = block.name
        _point(target, nina.place_of(star))
        waits, lights = _places_for_times(target)
        for wait in waits:
            wait.update(nina.clock_of(start))
        for light in lights:
            light["ExposureTime"] = float(block.exposure_s or light["ExposureTime"])
            for condition in _ends_of(light):
                condition.update(nina.clock_of(end))
        if len(lights) == 1:
            step = lights[0]["Parent"] if kind_of(lights[0]["Parent"]) in _SERIES else lights[0]
            if session.telescope.filter:
                _set_filter(target, lights[0], step, session.telescope.filter)
            _repeat(step, waits[0], end, block.most_exposures(max(lights[0]["ExposureTime"], 0.1)))
        triggers = [one for holder in _around(lights[0]) for one in members(holder, "Triggers")]
    except (KeyError, TypeError, ValueError):
        raise InputError("this template is damaged", _SAVE_ONE) from None
    if session.telescope.may_flip and "MeridianFlipTrigger" not in map(kind_of, triggers):
        nina.put(target, "Triggers", nina.flip_trigger())
    return target


def _point(target: Node, place: Node) -> None:
    """Set the target's place, and that of every step and condition that inherits it."""
    target["Target"]["InputCoordinates"].update(place)
    steps = [target, *nina.steps_in(target)]
    for one in [*steps, *(c for step in steps if "Conditions" in step for c in members(step, "Conditions"))]:
        if one.get("Inherited") or one.get("HasDsoParent"):
            (one.get("Data") or one).get("Coordinates", {}).update(place)


def _place_in_parent(step: Node) -> int:
    return next(i for i, item in enumerate(members(step["Parent"], "Items")) if item is step)


def _set_filter(target: Node, light: Node, step: Node, name: str) -> None:
    """Change the last filter before the exposure. An earlier one may be for focusing."""
    switch, last = nina.switch_filter(name), None
    for one in nina.steps_in(target):
        if one is light:
            break
        last = one if kind_of(one) == "SwitchFilter" else last
    if last is None:
        nina.put(step["Parent"], "Items", switch, _place_in_parent(step))
    elif (last.get("Filter") or {}).get("_name") != name:
        last["Filter"] = switch["Filter"]


def _repeat(step: Node, wait: Node, end: datetime, enough: int) -> None:
    """Make an exposure, or a series of them, go on until the end and no longer, and repeat nothing else."""
    holder, is_series = step["Parent"], "Items" in step
    holds_the_wait = any(one is holder for one in _around(wait))
    has_end = any(_is_on_the_clock(one, "TimeCondition") for one in members(holder, "Conditions"))
    if holds_the_wait or not (is_series or has_end):
        at = _place_in_parent(step)
        del members(holder, "Items")[at]
        nina.put(holder, "Items", nina.container("SequentialContainer", "Exposures", [step]), at)
        holder, has_end = step["Parent"], False
    if not has_end:
        nina.put(holder, "Conditions", nina.time_condition(end))
    for loop in members(step if is_series else holder, "Conditions"):
        if kind_of(loop) == "LoopCondition":
            loop["Iterations"] = max(loop["Iterations"], enough)


def _warn_of_daylight(night: Night, blocks: Sequence[Block]) -> None:
    dark = night.sky.sun_below(TWILIGHTS["sunset"], night.span_jd)
    sunrise = dark[-1][1] if dark else night.span_jd[1]
    for block in (block for block in blocks if block.event.observe_end_jd > sunrise):
        when = phrases.dated(block.event.observe_end_jd, night.session.zone)
        warn(f"{block.name} ends at {when}, which is ambiguous, as N.I.N.A.'s day rolls over before that")
