"""Compiling rule files into a database. It is imported only when one is out of date."""
