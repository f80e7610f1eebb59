"""The command, panel and overlay of a run."""
