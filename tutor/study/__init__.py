"""The problem bank, marking and practice."""
