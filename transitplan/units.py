"""Spans of time, in the days that everything inside is counted in."""

HOUR = 1 / 24
MINUTE = 1 / 1440
SECOND = 1 / 86400
YEAR = 365.25
