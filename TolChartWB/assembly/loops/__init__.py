"""Loops of mates, their tightness, and the datums that follow from them."""
