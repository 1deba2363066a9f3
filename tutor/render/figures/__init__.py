"""Drawing sketches, through matplotlib."""
