"""A beam seen as one line, with x running along the whole of it."""
