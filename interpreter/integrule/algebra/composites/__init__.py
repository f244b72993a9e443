"""Functions of functions: their parts, and which could serve as a variable."""
