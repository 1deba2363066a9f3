"""Marking answers and working, and naming the slip behind a wrong one."""
