"""Tables in CSV, xlsx and clipboard text."""
