"""Products of roots and symbolic powers."""
