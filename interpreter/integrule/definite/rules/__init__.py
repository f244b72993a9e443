"""Definite integrals by the rules of the book, and the analysis that their words call for."""
