"""The document objects of a stack-up."""
