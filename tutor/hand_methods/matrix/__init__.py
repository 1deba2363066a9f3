"""The stiffness method, and the matrices and member constants that are asked for alone."""
