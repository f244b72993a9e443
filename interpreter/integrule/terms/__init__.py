"""Immutable terms in canonical form."""
