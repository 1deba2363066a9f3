"""What the worker processes do. Each job takes and returns plain data."""
