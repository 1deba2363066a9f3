"""The reactions and bar forces of a determinate truss."""
