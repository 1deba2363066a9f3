"""Counting indeterminacy, and deciding stability."""
