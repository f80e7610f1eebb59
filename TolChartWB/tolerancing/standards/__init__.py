"""The tables of ISO 286 and ISO 2768."""
