"""Choosing which events to observe."""
