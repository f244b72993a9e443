"""Values of terms to many digits, and quadrature. Importing a module here imports mpmath."""
