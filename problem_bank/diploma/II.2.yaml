topic: columns
level: 1
printed: {core_x: b/6, core_y: d/6}
problem:
  kind: section
  title: The middle-third rule
  statement: >-
    A short column has a rectangular section of width $b$ and depth $d$. Find the greatest eccentricity of load that
    causes no tension, first along the width and then along the depth, and so prove the middle-third rule.
  section: {shape: rectangle, b: b, d: d}
  find: [core_x, core_y]
