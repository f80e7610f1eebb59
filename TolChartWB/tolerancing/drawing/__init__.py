"""What a part's tolerances mean: its entries, resolved once into controls."""
