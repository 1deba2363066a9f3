"""What a problem is made of, as frozen data. Nothing here solves anything."""
