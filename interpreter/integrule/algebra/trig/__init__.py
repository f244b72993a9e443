"""Trigonometric and hyperbolic functions. A twin is the hyperbolic form of a circular one."""
