topic: columns
level: 2
problem:
  kind: eccentric-load
  title: Eccentricity that raises the stress by a fifth
  statement: >-
    A round test bar, 26 mm in diameter, is pulled along a line parallel to its axis. The greatest stress is 20% above
    the mean. Find the distance $e$ of the line from the axis. The size of the pull does not matter, so
    work with 1000 N.
  units: N mm
  pull: 1000
  ex: e
  section: {shape: circle, d: 26}
  such_that: {stress_max: 1200/(169 pi)}
  find: [e]
