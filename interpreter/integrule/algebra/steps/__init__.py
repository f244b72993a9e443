"""Algebra for the rules of steps and impulses."""
