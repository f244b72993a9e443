"""Numerical values of terms, and quadrature. A module that imports `context` imports mpmath."""
