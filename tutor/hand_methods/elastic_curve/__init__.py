"""Methods that work from the curvature M/EI of a beam."""
