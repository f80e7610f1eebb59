"""The tolerance chart: solving, balancing and suggested fixes."""
