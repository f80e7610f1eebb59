"""Study files, a module a job."""
