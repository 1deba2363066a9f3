"""Cables and suspension bridges."""
