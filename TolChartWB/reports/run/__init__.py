"""The report and JSON of a run."""
