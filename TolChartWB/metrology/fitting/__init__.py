"""Least-squares features and minimum zones."""
