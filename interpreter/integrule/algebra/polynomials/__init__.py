"""Polynomials and rational functions in x."""
