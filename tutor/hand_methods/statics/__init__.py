"""Determinate beams and frames, by equilibrium alone."""
