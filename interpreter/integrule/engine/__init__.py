"""Applying rules: the search, its budget and its record."""
