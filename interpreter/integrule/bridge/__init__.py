"""Terms from SymPy objects and to them. Importing a module here may import SymPy."""
