"""`integrule map`: which rule takes each point of a plane of exponents."""
