"""The report and JSON of a machining simulation."""
