"""The tolerance table, and the forms and flags of a part's GD&T."""
