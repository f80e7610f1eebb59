"""The sequence of cuts that charts, blanks and runs share."""
