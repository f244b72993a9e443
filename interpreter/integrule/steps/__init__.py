"""The working behind an answer, in the order and the words in which a person would write it."""
