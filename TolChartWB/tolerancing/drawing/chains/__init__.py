"""Where the controls put each feature, as a sum of the tolerances that locate it."""
