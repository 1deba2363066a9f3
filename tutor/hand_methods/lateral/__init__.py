"""Approximate methods for building frames under lateral load: the portal and cantilever methods."""
