"""The report of a form check."""
