"""Plastic analysis: collapse mechanisms, the moments at collapse, and first yield."""
