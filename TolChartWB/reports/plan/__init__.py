"""The report and JSON of a plan in a plane."""
