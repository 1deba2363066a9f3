"""Influence lines, and the greatest effects of loads that roll."""
