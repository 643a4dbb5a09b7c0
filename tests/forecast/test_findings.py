"""What a forecast says that it found."""

import numpy as np
import pytest

from transitplan import Ephemeris
from transitplan.ephemeris.secondary import Phase
from transitplan.forecast.beforehand import Facts, Population
from transitplan.forecast.findings import findings_of
from transitplan.forecast.mixture import Forecast
from transitplan.forecast.timings import Timings


@pytest.mark.parametrize(("population", "is_of_a_binary"), [(Population.BINARY, True), (Population.PLANET, False)])
def test_findings_say_whether_they_are_of_a_binary(population, is_of_a_binary):
    line = Ephemeris(2459000.5, 3.0, 1e-6, 1e-9)
    times = line.time(np.array([0, 7, 30]))
    timings = Timings(times, np.full(3, 1e-3), np.zeros(3, bool), np.full(3, "us"), np.zeros(3))
    findings = findings_of(Forecast(timings, Facts(line, False, Phase(0.5, 0.0), population)))
    assert {one.is_of_a_binary for one in findings} == {is_of_a_binary}
