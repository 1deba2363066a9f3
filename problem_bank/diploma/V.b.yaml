topic: dams
level: 2
printed: {b: 6.83, P: 275.9}
problem:
  kind: dam
  title: Base width of a dam against sliding
  height: 8
  water_depth: 7.5
  top_width: 1
  base_width: b
  unit_weight: 22000 N/m^3
  friction: 0.6
  such_that: {fos_sliding: 1.5}
  find: [b]
