"""Measured points against tolerances: fits, minimum zones, datums and alignment."""
