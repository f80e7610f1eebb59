"""STEP files, and the semantic PMI of AP242."""
