"""How parts are made."""
