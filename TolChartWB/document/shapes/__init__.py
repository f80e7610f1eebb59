"""Solids and their faces, as features."""
