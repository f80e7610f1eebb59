"""The report and JSON of a stack-up."""
