"""Families of questions: each makes a fresh problem from a seed."""
