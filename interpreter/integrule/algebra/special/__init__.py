"""Words for the higher functions. What they know of each comes from the table of functions."""
