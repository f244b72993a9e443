"""`integrule check`: the schema, the lint, the examples and the mathematics of rules."""
