"""Targets, their names and flags, their health, and refitting them. Knows nothing of files."""
