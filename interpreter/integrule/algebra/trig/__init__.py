"""Trigonometric and hyperbolic functions, and their exponentials."""
