"""Figures as lists of shapes. Nothing here draws; `render.figures` does."""
