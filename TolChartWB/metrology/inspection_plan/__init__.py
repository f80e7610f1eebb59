"""What to measure on a part, in which order, and where to probe."""
