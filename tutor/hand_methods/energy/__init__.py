"""Movements by virtual work and strain energy."""
