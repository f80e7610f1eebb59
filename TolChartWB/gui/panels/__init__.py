"""What the task panels of all jobs are built from."""
