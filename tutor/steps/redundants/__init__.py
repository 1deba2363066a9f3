"""Choosing and releasing redundants, and adding their effects back."""
