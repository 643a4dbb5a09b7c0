"""Our schedules beside astroplan's: ``python benchmarks/schedulers.py DATA_FOLDER``.

astroplan's blocks are our observable ones, so it evaluates no sky constraint. Each may slip by two grid steps,
so that it fits the grid. It works a night at a time, and we keep its best settings.
"""

import random
import sys
import time
import warnings
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import astropy.units as u
from astroplan import ObservingBlock, PriorityScheduler, Schedule, SequentialScheduler, TimeConstraint, TransitionBlock

import transitplan as tp
from transitplan.scheduling.chain import best_chain

START, OVERHEAD = "2027-02-01", 5 * u.min


def deepest_planets(data):
    """Return the 800 deepest planets with measured durations and errors, with seeded priorities."""
    planets = tp.read_targets(data / "archive_ps_2025.csv")
    usable = [p for p in planets if not {"duration_derived", "no_duration", "no_errors"} & set(p.flags)]
    rng = random.Random(1)
    return [replace(p, priority=rng.randint(1, 5)) for p in sorted(usable, key=lambda p: -(p.depth_ppt or 0))[:800]]


def overhead(before, after, start_time, observer):
    return TransitionBlock({"overhead": OVERHEAD}, start_time)


def astroplan_value(kind, step, order, transits):
    nights = defaultdict(list)
    for transit in sorted(transits, key=order):
        window = TimeConstraint(transit.fixed_start - 2 * step, transit.fixed_end + 2 * step)
        block = ObservingBlock(transit.target, transit.duration, transit.priority, constraints=[window])
        block.transit = transit
        nights[int(transit.fixed_start.jd)].append(block)
    value = 0
    for blocks in nights.values():
        first, last = min(b.transit.fixed_start for b in blocks), max(b.transit.fixed_end for b in blocks)
        scheduler = kind([], tp.get_site("teide").observer, overhead, gap_time=step, time_resolution=step)
        schedule = scheduler(blocks, Schedule(first - 10 * u.min, last + 10 * u.min))
        # Two blocks that it fitted only by moving them off their transits cannot both be observed.
        picks = [block.transit for block in schedule.observing_blocks]
        starts, ends = [b.fixed_start.jd for b in picks], [(b.fixed_end + OVERHEAD).jd for b in picks]
        value += sum(picks[i].value for i in best_chain(starts, ends, [b.value for b in picks], lambda i, j: True))
    return value


def timed(function, *arguments):
    started = time.perf_counter()
    return function(*arguments), time.perf_counter() - started


def main(data):
    targets = deepest_planets(data)

    def ours(sites, nights, rules, require="transit"):
        return tp.find_events(targets, sites, start=START, nights=nights, require=require).schedule(**rules)

    orders = [lambda b: (b.priority, b.fixed_end.jd), lambda b: (b.priority, b.duration), lambda b: -b.value]
    print("| 14 nights at Teide | `--require` | value | time |\n| --- | --- | --- | --- |")
    for require in ("transit", "partial"):
        best, seconds = timed(ours, "teide", 14, {}, require)
        print(f"| transitplan | {require} | {best.total_value:.0f} | {seconds:.2f} s |", flush=True)
        transits = tp.find_events(targets, "teide", start=START, nights=14, require=require).to_blocks()
        for kind, minutes, tried in [(PriorityScheduler, (1, 2, 5), orders), (SequentialScheduler, (2, 5), orders[:1])]:
            runs = [timed(astroplan_value, kind, m * u.min, order, transits) for m in minutes for order in tried]
            value, seconds = max(runs, key=lambda run: (run[0], -run[1]))
            print(f"| `{kind.__name__}` | {require} | {value:.0f} | {seconds:.1f} s |", flush=True)

    print("\n| campaign | candidates | gap | time |\n| --- | --- | --- | --- |")
    three = ["teide", "lapalma", "kpno"]
    for label, *arguments in [
        ("30 nights at Teide", "teide", 30, {}),
        ("182 nights at three sites, 2 visits", three, 182, {"max_visits": 2}),
        ("the same with `--require partial`", three, 182, {"max_visits": 2}, "partial"),
    ]:
        plan, seconds = timed(ours, *arguments)
        print(f"| {label} | {len(plan) + len(plan.skipped):,} | {plan.optimality_gap:.2%} | {seconds:.2f} s |")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with tp.offline():
        main(Path(sys.argv[1]))
