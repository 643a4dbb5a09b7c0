"""Spans of time, in the days that everything inside is counted in."""

HOUR = 1 / 24
MINUTE = 1 / 1440
SECOND = 1 / 86400
YEAR = 365.25
MS_PER_YEAR = SECOND / 1000 / YEAR  # a change of period, dP/dt, in days a day
