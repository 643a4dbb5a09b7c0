"""Plans for the programs that run telescopes."""
