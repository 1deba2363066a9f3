"""The numbered problems and concept questions."""
