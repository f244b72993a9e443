"""Reading, validating, storing and querying rules."""
