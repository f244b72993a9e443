"""Immutable terms in canonical form; reading, printing and the bridge to SymPy."""
