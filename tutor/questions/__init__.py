"""Structures, loads and sections put into words: the statements of beams, frames and trusses, and what kinds share."""
