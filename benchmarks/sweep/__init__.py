"""A seeded sweep of textbook problems through every listed method and format."""
