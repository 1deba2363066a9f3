"""Exact arithmetic on SymPy expressions, kept clear of the slow general routines."""
