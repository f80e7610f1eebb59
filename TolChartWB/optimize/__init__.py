"""One linear-program model, one sparse form, one pivoting core, and what is built on them."""
