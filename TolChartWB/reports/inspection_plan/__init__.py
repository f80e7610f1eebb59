"""The report and JSON of an inspection plan."""
