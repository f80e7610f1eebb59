"""What every layer uses: errors, verdicts, translation, progress, names and paths."""
