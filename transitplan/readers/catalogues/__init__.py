"""Targets from tables: the catalogues that we know, and observers' own."""
