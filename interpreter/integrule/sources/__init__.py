"""Reading the files that hold data: where they are, their YAML, and its schema."""
