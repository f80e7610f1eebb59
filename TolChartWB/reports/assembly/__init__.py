"""The report and JSON of the assembly check."""
