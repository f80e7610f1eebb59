"""`tolchart install`."""
