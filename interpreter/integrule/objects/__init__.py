"""SymPy's matrices, equations, sums and series, taken apart into plain integrands."""
