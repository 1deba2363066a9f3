"""Drawing sketches: laid out in pure Python, then written as SVG for the screen or by matplotlib for print."""
