"""Calendars, and feeds that are kept up to date."""
