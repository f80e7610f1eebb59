"""Tolerances and lengths as designers type them."""
