"""One block as a target of N.I.N.A.'s, made from the user's template or from our plain one.

A container repeats while its conditions hold, and is skipped if they fail at its start. The
conditions and triggers of a container also hold inside all that it contains. So each target gets
this shape:

    wait for the slew
    the target, once, and only while the Sun is down:
        once, and only before the block's end:  track, centre, wait for the start
        until the block's end, with the flip:   expose
    stop the mount

The first wait stands outside the target, or a sequence that was started in the afternoon would skip
all its targets.
"""

import copy
from datetime import datetime

from transitplan.writers.telescopes import nina_objects as nina
from transitplan.writers.telescopes.blocks import Block
from transitplan.writers.telescopes.nina_loop import is_end
from transitplan.writers.telescopes.nina_objects import (
    Node,
    around,
    index_of,
    is_slew,
    kind_of,
    members,
    steps_before,
    with_contents,
)
from transitplan.writers.telescopes.nina_template import Template


def items_of(block: Block, template: Template, may_wait: bool, goes_on: bool) -> list[Node]:
    """Return a block's target, with the steps that must stand outside the reach of its conditions.

    Unless it `may_wait`, the target exposes as soon as it is centred. If the block `goes_on` in
    another part, closing steps such as parking are left to that part.
    """
    zone = block.event.session.zone
    slew = block.slew.astimezone(zone)
    start = block.start.astimezone(zone)
    end = block.end.astimezone(zone)

    target, loop = copy.deepcopy(template)
    if goes_on:
        _drop_closing_steps(loop)
    _point(target, block)
    _set_times(target, loop, slew, end)
    _set_exposures(target, loop, block)

    _move_flips(target, loop, block.event.session.telescope.may_flip)
    _prepare(loop, start)
    if not may_wait:
        for wait in list(filter(_is_wait, steps_before(loop))):
            nina.take_out(wait)
    nina.put(target, "Conditions", nina.until_sunrise())
    _skip_when_over(loop, end)
    return [nina.wait(slew), target, *_stop(target)]


def _drop_closing_steps(loop: Node) -> None:
    for step in [loop, *around(loop)][:-1]:
        for later in members(step["Parent"], "Items")[index_of(step) + 1 :]:
            nina.take_out(later)


def _is_wait(step: Node) -> bool:
    return nina.is_on_the_clock(step, "WaitForTime")


def _point(target: Node, block: Block) -> None:
    """Set the target's name and position, also in each step and condition that inherits them."""
    target["Name"] = block.name
    places = []
    for key in target.keys() & {"Target", "ExoPlanetInputTarget"}:
        target[key]["TargetName"] = block.name
        places.append(target[key]["InputCoordinates"])

    for node in [*nina.steps_in(target), *nina.conditions_in(target)]:
        if "Inherited" in node or node.get("HasDsoParent"):
            places.append((node.get("Data") or node).get("Coordinates") or {})

    # N.I.N.A. applies keys in order, and needs the sign before the degrees. So each is added anew.
    for place in places:
        for key, value in nina.place_of(block.pointing).items():
            place.pop(key, None)
            place[key] = value


def _set_times(target: Node, loop: Node, slew: datetime, end: datetime) -> None:
    """Replace the times that the template was saved with.

    A wait after the loop lasts until the block's end.
    """
    earlier = {id(step) for step in [*steps_before(loop), *nina.steps_in(loop)]}
    for wait in filter(_is_wait, nina.steps_in(target)):
        wait.update(nina.clock_of(slew if id(wait) in earlier else end))

    for condition in filter(is_end, members(loop, "Conditions")):
        condition.update(nina.clock_of(end))


def _set_exposures(target: Node, loop: Node, block: Block) -> None:
    """Set the exposure time and, unless the template has several, the filter."""
    lights = nina.lights_in(target)
    if block.exposure_s:
        for light in lights:
            nina.set_number(light, "ExposureTime", float(block.exposure_s))

    wheel = block.event.session.telescope.filter
    if wheel and len(nina.filters_of(lights)) == 1:
        for light in nina.lights_in(loop):
            _set_filter(light, loop, wheel)


def _set_filter(light: Node, loop: Node, name: str) -> None:
    """Change the last filter before the exposure. An earlier one may be for focusing."""
    switch = nina.switch_filter(name)
    earlier = [one for one in steps_before(light) if kind_of(one) == "SwitchFilter"]
    if not earlier:
        nina.put(loop["Parent"], "Items", switch, index_of(loop))
    elif nina.filter_name(earlier[-1]) != name:
        earlier[-1]["Filter"] = switch["Filter"]


def _move_flips(target: Node, loop: Node, may_flip: bool) -> None:
    """Leave the trigger of a meridian flip only on the exposures.

    During a wait it would slew to a star that is not up yet.
    """
    flips = []
    for holder in with_contents(target):
        if "Triggers" in holder:
            flips += [one for one in members(holder, "Triggers") if "MeridianFlip" in kind_of(one)]

    inside = {id(step) for step in with_contents(loop)}
    moved = [nina.take_out(flip, "Triggers") for flip in flips if id(flip["Parent"]) not in inside]
    if len(moved) < len(flips):  # the exposures have one already
        return

    if moved:
        nina.put(loop, "Triggers", moved[-1])
    elif may_flip:
        nina.put(loop, "Triggers", nina.flip_trigger())


def _prepare(loop: Node, start: datetime) -> None:
    """Start the mount, which the block before has stopped, and wait for the block's start."""
    steps = steps_before(loop)
    if not any(step.get("TrackingMode") == nina.SIDEREAL for step in steps):
        following = next(filter(is_slew, steps), loop)
        nina.put(
            following["Parent"], "Items", nina.set_tracking(nina.SIDEREAL), index_of(following)
        )

    steps = steps_before(loop)
    if _is_wait(steps[-1]):
        steps[-1].update(nina.clock_of(start))
    else:
        nina.put(loop["Parent"], "Items", nina.wait(start), index_of(loop))


def _skip_when_over(loop: Node, end: datetime) -> None:
    """Let all that comes before the exposures run once at most, and not after the block's end."""
    for step in [loop, *around(loop)][:-1]:
        earlier = members(step["Parent"], "Items")[: index_of(step)]
        if earlier:
            group = nina.wrap(earlier, "Before the exposures")
            nina.put(group, "Conditions", nina.time_condition(end))
            nina.put(group, "Conditions", nina.once())


def _stop(target: Node) -> list[Node]:
    """Return the steps that stop the mount after a block, or it would follow the star down."""
    steps = [nina.set_tracking(nina.STOPPED)]
    if any(kind_of(step) == "StartGuiding" for step in nina.steps_in(target)):
        steps.insert(0, nina.stop_guiding())
    return steps
