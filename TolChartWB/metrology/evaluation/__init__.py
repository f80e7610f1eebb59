"""The value of each control on a measured piece."""
