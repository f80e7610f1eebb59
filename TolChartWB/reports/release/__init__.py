"""The report and JSON of the release check."""
