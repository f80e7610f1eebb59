"""An assembly's variation in three dimensions."""
