"""Each family turns a `Draw` into the data of a problem file."""
