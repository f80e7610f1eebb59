"""A chart replanned for one measured blank."""
