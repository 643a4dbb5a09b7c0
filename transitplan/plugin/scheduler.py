"""An astroplan scheduler for transits, whose times are fixed, and for blocks that may move."""

import bisect
import math
from collections.abc import Sequence
from itertools import accumulate, pairwise, zip_longest
from typing import NamedTuple

import numpy as np
from astroplan import (
    Constraint,
    Observer,
    ObservingBlock,
    Schedule,
    Scheduler,
    TransitionBlock,
    Transitioner,
)
from astropy import units as u
from astropy.time import Time

from transitplan.arrays import Array
from transitplan.plugin.allowed import Sky
from transitplan.plugin.blocks import TransitBlock, lay_out
from transitplan.plugin.transitions import (
    change_seconds,
    is_a_change_of_target,
    is_plain,
    longest_change_days,
    plain_transition,
)
from transitplan.scheduling.chain import best_chain, score
from transitplan.scheduling.ordering import best_sequence
from transitplan.scheduling.sequence import Jobs
from transitplan.sky.edges import EDGE_MARGIN
from transitplan.sky.intervals import Intervals, JdRange, merged
from transitplan.sky.offline import from_time, offline, to_time, without_caches
from transitplan.units import SECOND

# Limits are solved up to this much inside their true edges, so a block may pass one by as much.
_EDGE_SLACK = 2.5 * EDGE_MARGIN
# Times closer than this are the same.
_SAME = 0.001 * SECOND
# So many steps of priority outweigh any number of blocks.
_DECISIVE_STEPS = 64.0
# Scores are sampled so many seconds apart, or further if that would take more than so many points.
_GRID_S = 60.0
_MOST_GRID_POINTS = 5000
# A transition that takes longer than was estimated makes us plan again, so many times at most.
_MOST_PLANS = 6
# Such a transition is then given this much more time, since it may start at another moment.
_TRANSITION_MARGIN = 1.02


class _Placed(NamedTuple):
    """A block with its time."""

    start_jd: float
    end_jd: float
    block: ObservingBlock


def _jd_range(start: Time, end: Time) -> JdRange:
    return float(from_time(start)), float(from_time(end))


def _start_of(placed: _Placed) -> float:
    return placed.start_jd


class TransitScheduler(Scheduler):
    """Schedule blocks of fixed times and blocks that may move together, to the second.

    It is made and called like astroplan's schedulers. It books as many blocks of the first priority
    as it can, then of the next, and so on. Among such schedules it takes the greatest sum of the
    blocks' mean scores.

    A block has a fixed time if it is a `TransitBlock`, or if its `TimeConstraint` leaves it no room
    to move. If all are fixed, the set of greatest total value 2^(5 − priority) is chosen instead.
    Nothing goes below the horizon, or into the time of a `TransitionBlock` that the schedule
    already has.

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
        """Place blocks around what the schedule has already. astroplan's `__call__` calls this."""
        with offline():
            self._start_afresh()
            booked_before = [one.block for one in self._placed]
            everyone = [*blocks, *booked_before]

            span = _jd_range(self.schedule.start_time, self.schedule.end_time)
            sky = Sky(everyone, self.observer, self.constraints or (), span)
            allowed = sky.allowed(self._unreserved())

            # When each block may start, by its place in `sky`.
            starts = {}
            for i, block in enumerate(blocks):
                own = self._starts(block, sky.fixed[i], allowed[i])
                if own:
                    starts[i] = own

            if all(sky.fixed[: len(blocks)]):
                fixed = [(sky.fixed[i], blocks[i]) for i in starts]
                self._place_fixed([_Placed(*times, block) for times, block in fixed if times])
            elif starts:
                for i, one in enumerate(self._placed, len(blocks)):
                    starts[i] = [(one.start_jd, one.start_jd)]
                self._place_together([everyone[i] for i in starts], starts, sky, span)

            return self._finish({id(block) for block in booked_before})

    def _start_afresh(self) -> None:
        """Forget any earlier call, and note the blocks and the reserved time in the schedule."""
        self.skipped = []
        self._longest_change_days = longest_change_days(self.transitioner)
        self._transitions: dict[tuple[int, float, int], TransitionBlock | None] = {}
        # The direction of each block whose slews we may work out ourselves, by the block's id.
        self._stars: dict[int, Array] = {}

        self._placed = [
            _Placed(*_jd_range(block.start_time, block.end_time), block)
            for block in self.schedule.observing_blocks
        ]
        self._placed.sort(key=_start_of)

        self._reserved: list[_Placed] = []
        previous = None
        for slot in self.schedule.slots:
            block = slot.block
            if isinstance(block, TransitionBlock) and not is_a_change_of_target(previous, block):
                self._reserved.append(_Placed(*_jd_range(slot.start, slot.end), block))
            previous = block

    def _unreserved(self) -> Intervals:
        """Return all time before, between and after the reserved intervals."""
        starts, ends = merged([(one.start_jd, one.end_jd) for one in self._reserved])
        return np.append(-math.inf, ends), np.append(starts, math.inf)

    def _starts(
        self, block: ObservingBlock, fixed: JdRange | None, allowed: Sequence[JdRange]
    ) -> list[JdRange]:
        """Return the intervals in which a block may start, or note why there is none."""
        if fixed is None:
            starts = self._free_starts(block.duration.to_value(u.day), allowed)
            if starts:
                return starts
            why = "no gap is long enough while its constraints hold"
        elif self._is_reserved(*fixed):
            why = "it clashes with time that the schedule had reserved"
        elif not _is_within(fixed, allowed):
            why = "its constraints, or the schedule's range, do not allow all of it"
        elif not self._fits(_Placed(*fixed, block)):
            why = "it clashes with a block that the schedule already had"
        else:
            return [(fixed[0], fixed[0])]

        self.skipped.append((block, why))
        return []

    def _free_starts(self, length_days: float, allowed: Sequence[JdRange]) -> list[JdRange]:
        """Return the intervals in which a block that may move can start, and stay allowed."""
        starts = []
        for earliest, end in allowed:
            latest = end - length_days
            if earliest <= latest:
                starts.append((earliest, latest))
                continue

            # It may be as long as its window, whose solved edges lie inside the true ones. Then it
            # is centred, or else kept to the edge of reserved time, which is exact.
            for start in ((earliest + latest) / 2, earliest, latest):
                times = start, start + length_days
                if _is_within(times, [(earliest, end)]) and not self._is_reserved(*times):
                    starts.append((start, start))
                    break
        return starts

    def _place_fixed(self, usable: Sequence[_Placed]) -> None:
        """Book the most valuable set of blocks of fixed times that can follow each other."""
        chain = best_chain(
            [one.start_jd + _SAME for one in usable],
            [one.end_jd for one in usable],
            _scores([one.block for one in usable]),
            lambda i, j: self._can_follow(usable[i], usable[j]),
        )
        self._placed += [usable[i] for i in chain]
        self._placed.sort(key=_start_of)

        left_out = set(range(len(usable))) - set(chain)
        for i in sorted(left_out):
            self._skip_for_a_clash(usable[i])

    def _skip_for_a_clash(self, one: _Placed) -> None:
        def gap_to(other: _Placed) -> float:
            return max(other.start_jd - one.end_jd, one.start_jd - other.end_jd)

        nearest = min(self._placed, key=gap_to)
        self.skipped.append((one.block, f"it clashes with {nearest.block.target.name}"))

    def _place_together(
        self,
        blocks: list[ObservingBlock],
        starts: dict[int, list[JdRange]],
        sky: Sky,
        span: JdRange,
    ) -> None:
        """Place blocks of which some may move, and of which the last are in the schedule already.

        `starts` is in the order of the blocks, and its keys are their places in `sky`.
        """
        n_new = len(blocks) - len(self._placed)
        kept = tuple(range(n_new, len(blocks)))
        fixed = [sky.fixed[place] for place in starts]

        if is_plain(self.transitioner):
            for block, place in zip(blocks, starts, strict=True):
                if not sky.bodies[place]:
                    self._stars[id(block)] = sky.stars[:, place]

        jobs = self._jobs(blocks, kept, starts, sky, span)
        placed, is_sound = self._best_plan(jobs, blocks, kept, list(starts.values()), span[0])

        for i, block in enumerate(blocks[:n_new]):
            if i in placed and (is_sound or self._fits(placed[i])):
                bisect.insort(self._placed, placed[i], key=_start_of)
            elif not fixed[i]:
                why = "other blocks leave no gap that is long enough while its constraints hold"
                self.skipped.append((block, why))

        # Only now that all are booked can a fixed block be told what it clashes with.
        booked = {id(one.block) for one in self._placed}
        for block, times in zip(blocks, fixed, strict=True):
            if times and id(block) not in booked:
                self._skip_for_a_clash(_Placed(*times, block))

    def _best_plan(
        self,
        jobs: Jobs,
        blocks: list[ObservingBlock],
        kept: tuple[int, ...],
        starts: Sequence[list[JdRange]],
        zero_jd: float,
    ) -> tuple[dict[int, _Placed], bool]:
        """Return the chosen blocks in order by their index, and whether every transition fits.

        The jobs hold estimates of the transitions. Where the transitioner then asks for more time,
        the estimate is raised and the sequence is solved again.
        """
        first_order = None
        for _ in range(_MOST_PLANS):
            best = best_sequence(jobs, kept)
            first_order = first_order or best.order

            placed = {}
            for i, start_s in zip(best.order, best.starts, strict=True):
                start_jd = zero_jd + start_s * SECOND
                placed[i] = _Placed(start_jd, start_jd + jobs.length[i] * SECOND, blocks[i])

            too_close = self._too_close(placed, set(kept))
            if not too_close:
                break
            for i, j in too_close:
                seconds = self._change_days(placed[i], blocks[j]) / SECOND
                jobs.change[i, j] = seconds * _TRANSITION_MARGIN

        # The raised estimates may be too wary, so the first order is tried with the true times.
        if first_order and first_order != best.order and not kept:
            packed = self._packed({i: blocks[i] for i in first_order}, starts)
            counts = np.bincount(jobs.rank[list(packed)], minlength=len(best.counts))
            if too_close or tuple(counts) > best.counts:
                return packed, True

        return placed, not too_close

    def _too_close(self, placed: dict[int, _Placed], kept: set[int]) -> list[tuple[int, int]]:
        """Return the neighbours with too little time for their transition, unless both are kept."""
        return [
            (i, j)
            for i, j in pairwise(placed)
            if not ({i, j} <= kept or self._can_follow(placed[i], placed[j]))
        ]

    def _packed(
        self, blocks: dict[int, ObservingBlock], starts: Sequence[list[JdRange]]
    ) -> dict[int, _Placed]:
        """Start each block as soon as it can, which suits transitions that change with the hour."""
        placed: dict[int, _Placed] = {}
        last = None
        for i, block in blocks.items():
            ready = -math.inf
            if last:
                ready = last.end_jd + self._change_days(last, block)

            for earliest, latest in starts[i]:
                if ready <= latest + _SAME:
                    start = max(earliest, ready)
                    last = _Placed(start, start + block.duration.to_value(u.day), block)
                    placed[i] = last
                    break
        return placed

    def _jobs(
        self,
        blocks: list[ObservingBlock],
        kept: tuple[int, ...],
        starts: dict[int, list[JdRange]],
        sky: Sky,
        span: JdRange,
    ) -> Jobs:
        """Describe the blocks to the solver, in seconds from the start of the schedule."""
        zero_jd, end_jd = span
        seconds = (end_jd - zero_jd) / SECOND
        n_points = min(int(seconds / _GRID_S) + 2, _MOST_GRID_POINTS)
        grid = np.linspace(0, seconds, n_points)

        lengths = np.array([block.duration.to_value(u.s) for block in blocks])
        windows = [
            [((low - zero_jd) / SECOND, (high - zero_jd) / SECOND) for low, high in own]
            for own in starts.values()
        ]

        # What is in the schedule already outranks everything.
        priorities = [
            -math.inf if i in kept else float(block.priority) for i, block in enumerate(blocks)
        ]
        _, ranks = np.unique(priorities, return_inverse=True)

        first_starts = [own[0][0] for own in starts.values()]

        def ask(i: int, j: int) -> float:
            """Return the seconds from one block to another, with the first at its earliest."""
            jd = float(first_starts[i] + lengths[i] * SECOND)
            return self._change_days(_Placed(jd, jd, blocks[i]), blocks[j]) / SECOND

        change = change_seconds(self.transitioner, blocks, sky.stars[:, list(starts)], ask)
        change[np.ix_(kept, kept)] = 0

        scores = []
        for block, place, length in zip(blocks, starts, lengths, strict=True):
            at_each_time = sky.scores(place, zero_jd + grid * SECOND)
            share = getattr(block, "transit_fraction", 1.0)
            scores.append(share * _means(at_each_time, grid, length))

        return Jobs(lengths, ranks, windows, change, grid, np.array(scores))

    def _is_reserved(self, start_jd: float, end_jd: float) -> bool:
        return any(
            start_jd < one.end_jd - _SAME and one.start_jd + _SAME < end_jd
            for one in self._reserved
        )

    def _fits(self, one: _Placed) -> bool:
        """Say whether a block, with its transitions, fits among those that are booked."""
        at = bisect.bisect(self._placed, one.start_jd, key=_start_of)
        if at < len(self._placed) and not self._can_follow(one, self._placed[at]):
            return False
        return at == 0 or self._can_follow(self._placed[at - 1], one)

    def _can_follow(self, first: _Placed, second: _Placed) -> bool:
        """Say whether there is time for the transition between two blocks."""
        gap = second.start_jd - first.end_jd + 3 * _SAME
        if gap < 0:
            return False
        if gap >= self._longest_change_days:  # which spares asking the transitioner
            return True
        return gap >= self._change_days(first, second.block)

    def _transition(self, first: _Placed, second: ObservingBlock) -> TransitionBlock | None:
        """Return the transition after a block to another. Each is worked out once."""
        key = id(first.block), first.end_jd, id(second)
        if key in self._transitions:
            return self._transitions[key]

        start = to_time(first.end_jd)
        pair = (first.block, second)
        stars = [self._stars[id(block)] for block in pair if id(block) in self._stars]
        if len(stars) == 2:
            transition = plain_transition(self.transitioner, pair, stars, start)
        else:
            transition = self.transitioner(*pair, start, without_caches(self.observer))

        self._transitions[key] = transition
        return transition

    def _change_days(self, first: _Placed, second: ObservingBlock) -> float:
        transition = self._transition(first, second)
        return float(transition.duration.to_value(u.day)) if transition else 0.0

    def _finish(self, already_there: set[int]) -> Schedule:
        """Give the new blocks their times, and lay all out with their transitions."""
        blocks = [one.block for one in self._reserved]
        for one, following in zip_longest(self._placed, self._placed[1:]):
            block = one.block
            if id(block) not in already_there:
                block.start_time = to_time(one.start_jd)
                block.end_time = to_time(one.end_jd)
                block.observer = self.observer
                block.constraints = [*(block.constraints or ()), *(self.constraints or ())]
            blocks.append(block)

            transition = self._transition(one, following.block) if following else None
            if transition and transition.duration > 0 and self._can_follow(one, following):
                transition.is_ours = True  # so that a later call may replace it
                end_jd = one.end_jd + transition.duration.to_value(u.day)
                if not self._is_reserved(one.end_jd, end_jd):
                    blocks.append(transition)

        return lay_out(self.schedule, blocks)


def _is_within(times: JdRange, allowed: Sequence[JdRange]) -> bool:
    start, end = times
    return any(low - _EDGE_SLACK <= start and end <= high + _EDGE_SLACK for low, high in allowed)


def _means(scores: Array, grid: Array, length: float) -> Array:
    """Return a block's mean score for a start at each time of the grid.

    With S(t) the integral of the score up to t, that is (S(t + length) − S(t)) / length. S is
    summed by the trapezoidal rule, and the last score holds beyond the grid.
    """
    if not length:
        return scores

    trapezoids = (scores[1:] + scores[:-1]) / 2 * np.diff(grid)
    to_start = np.append(0, np.cumsum(trapezoids))

    beyond = np.maximum(grid + length - grid[-1], 0) * scores[-1]
    to_end = np.interp(grid + length, grid, to_start) + beyond
    return np.asarray((to_end - to_start) / length)


def _scores(blocks: Sequence[ObservingBlock]) -> list[int]:
    """Return each block's worth exactly, however far apart the priorities are.

    Each step of priority doubles the worth, counting from the least important block.
    """
    priorities = sorted({float(block.priority) for block in blocks}, reverse=True)
    steps = (min(lower - higher, _DECISIVE_STEPS) for lower, higher in pairwise(priorities))
    doublings = dict(zip(priorities, accumulate(steps, initial=0.0), strict=False))

    scores = []
    for block in blocks:
        # Whole doublings are applied to an integer, which cannot overflow.
        whole, part = divmod(doublings[float(block.priority)], 1)
        if isinstance(block, TransitBlock):
            value = 2**part * block.transit_fraction
            scores.append(score(value, block.window_fraction, block.airmass, int(whole)))
        else:
            scores.append(score(2**part, 1.0, 1.0, int(whole)))
    return scores
