"""Exact results with no narration: the independent route that every worked solution is checked against."""
