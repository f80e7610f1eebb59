"""The report and JSON of an assembly's variation."""
