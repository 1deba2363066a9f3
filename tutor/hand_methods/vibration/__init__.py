"""Natural frequencies. The other methods supply the stiffness, so this is not one of their families."""
