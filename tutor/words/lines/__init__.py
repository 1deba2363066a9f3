"""Questions on anything that carries its loads along a line: beams, arches, cables and portal frames."""
