"""An astroplan scheduler that places transits exactly, and other blocks around them."""

import bisect
import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from astroplan import (
    AltitudeConstraint,
    Constraint,
    Observer,
    ObservingBlock,
    Schedule,
    Scheduler,
    TimeConstraint,
    TransitionBlock,
    Transitioner,
)
from astropy import units as u
from astropy.coordinates import SkyCoord

from transitplan.plugin.blocks import TransitBlock, lay_out
from transitplan.plugin.constraints import to_limits
from transitplan.scheduling.chain import best_chain, score
from transitplan.sky.almanac import Almanac, directions
from transitplan.sky.edges import EDGE_MARGIN
from transitplan.sky.limits import Field
from transitplan.sky.offline import from_time, offline, to_time, without_caches
from transitplan.sky.site import Site
from transitplan.sky.stretches import Span, Stretches, merged
from transitplan.units import SECOND

# Limits are solved up to this much inside their true edges, so a block may pass a solved edge by as much.
_EDGE_SLACK = 2.5 * EDGE_MARGIN
# Times closer than this are the same.
_SAME = 0.001 * SECOND
# So many steps of priority outweigh any number of blocks.
_DECISIVE_STEPS = 64.0
# From here on the parallax is under 2″.
_FAR = 1e5 * u.au


class _Placed(NamedTuple):
    start_jd: float
    end_jd: float
    block: ObservingBlock


class TransitScheduler(Scheduler):
    """Schedule fixed-time blocks optimally and to the second, then fill the gaps with the others.

    It is made and called like astroplan's schedulers. A block has a fixed time if it is a `TransitBlock`,
    or if its `TimeConstraint` leaves it no room to move. Among those, the set of greatest total value
    2^(5 − priority) that the transitions allow is chosen. The other blocks then go, in order of priority,
    to the earliest time at which they fit. Nothing goes below the horizon, or into the time of a
    `TransitionBlock` that the schedule already has.

    Parameters
    ----------
    constraints : list of astroplan.Constraint
    observer : astroplan.Observer
    transitioner : astroplan.Transitioner, optional
    gap_time, time_resolution
        Accepted for compatibility. There is no time grid.

    Attributes
    ----------
    skipped : list of (astroplan.ObservingBlock, str)
        After a call, each block that was left out, and why.

    Examples
    --------
    >>> from astroplan import Schedule
    >>> from astropy.time import Time
    >>> plan = tp.find_events("examples/targets.yaml", "teide", start="2027-01-05", nights=14)
    >>> scheduler = tp.TransitScheduler([], tp.get_site("teide").observer)
    >>> schedule = scheduler(plan.to_blocks(), Schedule(Time("2027-01-05"), Time("2027-01-20")))
    """

    def __init__(
        self,
        constraints: Sequence[Constraint] | None,
        observer: Observer,
        transitioner: Transitioner | None = None,
        *args: u.Quantity,
        **kwargs: u.Quantity,
    ) -> None:
        super().__init__(constraints, observer, transitioner or Transitioner(), *args, **kwargs)
        self.skipped: list[tuple[ObservingBlock, str]] = []

    def _make_schedule(self, blocks: list[ObservingBlock]) -> Schedule:
        with offline():
            self.skipped = []
            self._longest_change_days = self._bound_on_changes()
            before = self.schedule.observing_blocks
            self._placed = sorted(
                (_Placed(float(from_time(b.start_time)), float(from_time(b.end_time)), b) for b in before),
                key=lambda placed: placed.start_jd,
            )
            self._reserved = [
                _Placed(float(from_time(slot.start)), float(from_time(slot.end)), slot.block)
                for slot in self.schedule.slots
                if isinstance(slot.block, TransitionBlock) and not getattr(slot.block, "is_ours", False)
            ]
            fixed = [_fixed_span(block) for block in blocks]
            allowed = self._allowed(blocks, fixed)
            self._place_fixed(
                [(_Placed(*span, b), ok) for b, span, ok in zip(blocks, fixed, allowed, strict=True) if span]
            )
            for i in sorted((i for i, span in enumerate(fixed) if not span), key=lambda i: blocks[i].priority):
                self._place_free(blocks[i], allowed[i])
            return self._finish({id(block) for block in before})

    def _allowed(self, blocks: Sequence[ObservingBlock], fixed: Sequence[Span | None]) -> list[list[Span]]:
        """Return when each block's constraints hold, within the schedule and any fixed time."""
        first, last = (float(from_time(time)) for time in (self.schedule.start_time, self.schedule.end_time))
        spans = np.clip(np.array([span or (first, last) for span in fixed]).reshape(-1, 2), first, last)
        stars = {id(block.target): getattr(block.target, "coord", block.target) for block in blocks}
        ra, dec = np.array([(star.icrs.ra.deg, star.icrs.dec.deg) for star in stars.values()]).reshape(-1, 2).T
        number = {key: i for i, key in enumerate(stars)}
        star_of = np.array([number[id(block.target)] for block in blocks], dtype=np.int64)
        field = Field(Almanac(Site.from_observer(self.observer), first, last), directions(ra, dec), star_of)

        near = {key: key for key, star in stars.items() if _is_near(star)}
        reserved = merged([(one.start_jd, one.end_jd) for one in self._reserved])
        unreserved = np.append(-math.inf, reserved[1]), np.append(reserved[0], math.inf)
        sharing = defaultdict(list)
        for i, block in enumerate(blocks):
            own = [c for c in block.constraints or () if not (fixed[i] and c is _time_constraint(block))]
            sharing[tuple(own), near.get(id(block.target))].append(i)
        allowed: dict[int, list[Span]] = {}
        for (own_constraints, body), members in sharing.items():
            stretches = Stretches.whole(spans[:, 0], spans[:, 1]).take(np.array(members))
            stretches = stretches.within(unreserved)
            constraints = [AltitudeConstraint(0 * u.deg), *(self.constraints or ()), *own_constraints]
            for limit in to_limits(constraints, self.observer, stars[body] if body else None):
                stretches = limit.clip(stretches, field)
            allowed.update(zip(members, stretches.of(np.array(members)).by_owner(len(members)), strict=True))
        return [allowed[i] for i in range(len(blocks))]

    def _place_fixed(self, candidates: Sequence[tuple[_Placed, list[Span]]]) -> None:
        usable = []
        for one, allowed in candidates:
            if self._is_reserved(one.start_jd, one.end_jd):
                self.skipped.append((one.block, "it clashes with time that the schedule had reserved"))
            elif not any(
                start - _EDGE_SLACK <= one.start_jd and one.end_jd <= end + _EDGE_SLACK for start, end in allowed
            ):
                self.skipped.append((one.block, "its constraints, or the schedule's range, do not allow all of it"))
            elif not self._fits(one):
                self.skipped.append((one.block, "it clashes with a block that the schedule already had"))
            else:
                usable.append(one)
        chain = best_chain(
            [one.start_jd + _SAME for one in usable],
            [one.end_jd for one in usable],
            _scores([one.block for one in usable]),
            lambda i, j: self._can_follow(usable[i], usable[j]),
        )
        self._placed = sorted([*self._placed, *(usable[i] for i in chain)], key=lambda one: one.start_jd)
        for i in sorted(set(range(len(usable))) - set(chain)):
            start, end, block = usable[i]
            nearest = min(self._placed, key=lambda other: max(other.start_jd - end, start - other.end_jd))
            self.skipped.append((block, f"it clashes with {nearest.block.target.name}"))

    def _place_free(self, block: ObservingBlock, allowed: Sequence[Span]) -> None:
        length = block.duration.to_value(u.day)
        for low, high in allowed:
            for before in [None, *self._placed]:
                if before and not low - 1 <= before.end_jd <= high:
                    continue
                start = max(low, before.end_jd + self._change_days(before, block)) if before else low
                over = start + length - high
                # A block as long as its window is centred in it, since the solved edges lie inside the true ones.
                is_centred = start == low and 0 < over <= 2 * _EDGE_SLACK
                if is_centred:
                    start -= over / 2
                one = _Placed(start, start + length, block)
                if (is_centred or one.end_jd <= high + _SAME) and self._fits(one):
                    bisect.insort(self._placed, one, key=lambda placed: placed.start_jd)
                    return
        self.skipped.append((block, "no gap is long enough while its constraints hold"))

    def _is_reserved(self, start_jd: float, end_jd: float) -> bool:
        return any(start_jd < one.end_jd - _SAME and one.start_jd + _SAME < end_jd for one in self._reserved)

    def _fits(self, one: _Placed) -> bool:
        if self._is_reserved(one.start_jd, one.end_jd):
            return False
        at = bisect.bisect(self._placed, one.start_jd, key=lambda placed: placed.start_jd)
        return (at == len(self._placed) or self._can_follow(one, self._placed[at])) and (
            at == 0 or self._can_follow(self._placed[at - 1], one)
        )

    def _can_follow(self, first: _Placed, second: _Placed) -> bool:
        gap = second.start_jd - first.end_jd + _SAME
        return gap >= 0 and (gap >= self._longest_change_days or gap >= self._change_days(first, second.block))

    def _bound_on_changes(self) -> float:
        """Bound the time of any transition, which spares most calls of astroplan's slow transitioner."""
        if type(self.transitioner) is not Transitioner:
            return math.inf
        rate, changes = self.transitioner.slew_rate, self.transitioner.instrument_reconfig_times or {}
        slew = 0.0 if rate is None else 180 / rate.to_value("deg/d")
        return float(
            slew + sum(max((t.to_value(u.day) for t in times.values()), default=0) for times in changes.values())
        )

    def _transition(self, first: _Placed, second: ObservingBlock) -> TransitionBlock | None:
        return self.transitioner(first.block, second, to_time(first.end_jd), without_caches(self.observer))

    def _change_days(self, first: _Placed, second: ObservingBlock) -> float:
        transition = self._transition(first, second)
        return float(transition.duration.to_value(u.day)) if transition else 0.0

    def _finish(self, already_there: set[int]) -> Schedule:
        blocks = [one.block for one in self._reserved]
        for one, following in zip(self._placed, [*self._placed[1:], None], strict=False):
            if id(block := one.block) not in already_there:
                block.start_time, block.end_time, block.observer = (
                    to_time(one.start_jd),
                    to_time(one.end_jd),
                    self.observer,
                )
                block.constraints = [*(block.constraints or ()), *(self.constraints or ())]
            transition = self._transition(one, following.block) if following else None
            blocks.append(block)
            if transition and transition.duration > 0:
                transition.is_ours = True  # so that a later call may replace it
                if not self._is_reserved(one.end_jd, one.end_jd + transition.duration.to_value(u.day)):
                    blocks.append(transition)
        return lay_out(self.schedule, blocks)


def _time_constraint(block: ObservingBlock) -> TimeConstraint | None:
    closed = (
        c for c in block.constraints or () if type(c) is TimeConstraint and c.min is not None and c.max is not None
    )
    return next(closed, None)


def _fixed_span(block: ObservingBlock) -> Span | None:
    """Return the only time at which a block can be observed, if it has no choice."""
    if isinstance(block, TransitBlock):
        return float(from_time(block.fixed_start)), float(from_time(block.fixed_end))
    if window := _time_constraint(block):
        start, end, length = (
            float(from_time(window.min)),
            float(from_time(window.max)),
            block.duration.to_value(u.day),
        )
        if -_SAME <= (spare := end - start - length) <= SECOND:
            return start + spare / 2, end - spare / 2
    return None


def _scores(blocks: Sequence[ObservingBlock]) -> list[int]:
    """Return each block's worth exactly, however far apart the priorities are."""
    priorities = sorted({float(block.priority) for block in blocks}, reverse=True)
    steps = (min(lower - higher, _DECISIVE_STEPS) for lower, higher in pairwise(priorities))
    doublings = dict(zip(priorities, accumulate(steps, initial=0.0), strict=False))
    scores = []
    for block in blocks:
        whole, part = divmod(doublings[float(block.priority)], 1)
        if isinstance(block, TransitBlock):
            scores.append(score(2**part * block.transit_fraction, block.window_fraction, block.airmass, int(whole)))
        else:
            scores.append(score(2**part, 1.0, 1.0, int(whole)))
    return scores


def _is_near(star: SkyCoord) -> bool:
    """Say whether a target has a distance so small that its direction depends on where the Earth is."""
    distance = star.icrs.distance
    return bool(distance.unit.is_equivalent(u.au) and distance < _FAR)
