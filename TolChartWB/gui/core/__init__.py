"""What every job's commands, panels and overlays rest on."""
