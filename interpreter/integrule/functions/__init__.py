"""The table of functions: all that is known of each, read from YAML. Formulas are still text."""
