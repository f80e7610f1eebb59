"""The command, panel and overlay of a plan in a plane."""
