topic: columns
level: 2
erratum: >-
  The working uses the rectangle's factor $1 + 6e/d$, and stops at a cubic that it does not solve. For a circle the
  factor is $1 + 8e/d$.
problem:
  kind: eccentric-load
  title: Diameter of a rod under an eccentric load
  units: N mm
  load: 8 kN
  ex: 15
  section: {shape: circle, d: d}
  such_that: {stress_max: 40}
  find: [d]
