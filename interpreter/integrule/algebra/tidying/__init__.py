"""The final form of an answer."""
