"""LaTeX to syntax trees. Where a reader of the typeset formula could hesitate, it is refused."""
