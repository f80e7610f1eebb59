"""The report and JSON of a tolerance chart."""
