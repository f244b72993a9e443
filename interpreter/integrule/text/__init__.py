"""Terms from text and to text."""
