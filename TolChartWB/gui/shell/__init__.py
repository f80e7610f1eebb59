"""The workbench, its commands and its view providers."""
