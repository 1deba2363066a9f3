"""Determinate trusses, by the balance of their joints and parts."""
