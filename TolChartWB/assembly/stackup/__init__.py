"""Stack-ups along one direction."""
