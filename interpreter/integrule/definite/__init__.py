"""Definite integrals: breakpoints, one-sided limits, divergence, and confirmation by quadrature.

Nothing here knows an integral. Importing a module here imports mpmath.
"""
