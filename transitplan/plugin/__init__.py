"""Adapters to astropy and astroplan. Importing any of these loads both."""
