"""Mathematics as it is written: a small layout tree, and the writers that print it."""
