"""The command, panel and overlay of a measured blank."""
