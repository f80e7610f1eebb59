"""The report and JSON of a measured blank."""
