"""The assembly's variation in three dimensions."""
