"""Searches in plain floats, with which the self-check tests that an extreme is one. It imports nothing of the tutor."""
