"""The command, panel and overlay of a tolerance chart."""
