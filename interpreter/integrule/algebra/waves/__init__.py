"""Waves: exponentials and trigonometric functions taken together, with any arguments."""
