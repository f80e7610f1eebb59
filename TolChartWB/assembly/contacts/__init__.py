"""Where parts bear on each other."""
