"""Measured mid-times, from tables and from other programs' results."""
