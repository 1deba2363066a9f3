"""Fixed-end moments, sway and symmetry: what the displacement methods all start from."""
