"""Unit-load cases, and the work that one set of forces does on the deformations of another."""
