"""The library in several threads."""

import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

from astropy.utils import iers
from helpers import target_at

import transitplan as tp


def settings():
    return iers.conf.auto_download, iers.conf.auto_max_age, list(warnings.filters)


def test_schedules_at_once_are_those_alone():
    """Each target has several transits and one visit, so that every schedule needs the solver."""
    targets = [target_at(f"2027-01-01T0{hour}:00", period=1.01, name=f"T{hour}") for hour in range(2)]

    def scheduled(day):
        plan = tp.find_events(targets, ["teide", "caha"], start=f"2027-01-{day:02}", nights=2).schedule(max_visits=1)
        return plan.to_table()["mid_utc"].isot.tolist()

    alone = list(map(scheduled, range(1, 9)))
    assert all(alone)
    before = settings()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(scheduled, range(1, 9))) == alone
    assert settings() == before


def test_offline_holds_until_the_last_thread_leaves():
    has_entered, may_leave, seen = threading.Event(), threading.Event(), []

    def other():
        with tp.offline():
            has_entered.set()
            may_leave.wait(10)
            seen.append(iers.conf.auto_download)

    thread, offline = threading.Thread(target=other), tp.offline()
    before = settings()
    with offline:
        thread.start()
        has_entered.wait(10)
    may_leave.set()
    thread.join()
    assert seen == [False]
    assert settings() == before
