"""Matching patterns against terms: sums and products in any order, with optional parts."""
