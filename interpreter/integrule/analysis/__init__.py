"""Series, limits, zeros and inequalities, in a region of the parameters."""
