"""What a question family and a slip are. Both `study` and the kinds define them."""
