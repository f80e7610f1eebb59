"""Machining plans in a plane."""
