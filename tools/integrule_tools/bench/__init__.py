"""`integrule bench`: graded runs of problem files in the format of the Rubi test suite."""
