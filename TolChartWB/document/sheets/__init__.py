"""A study's report on TechDraw pages."""
