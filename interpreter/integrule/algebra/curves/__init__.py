"""Differentials with one radical, and the substitutions that make them rational."""
