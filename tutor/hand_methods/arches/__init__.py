"""Arches, and beams curved in plan."""
