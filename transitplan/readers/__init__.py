"""From parsed files to targets, sites, timings, granted time and options."""
