"""Integrands that are defined in pieces, and antiderivatives that stay continuous across them."""
