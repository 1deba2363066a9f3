topic: dams
level: 2
printed: {stress_max: 78.445, stress_min: 26.26, P: 78.48, W: 156.96, R: 175.49, e: 0.249}
problem:
  kind: dam
  title: Base stresses of a full masonry dam
  height: 4
  water_depth: 4
  top_width: 1
  base_width: 3
  unit_weight: 19.62
  find: [stress_max, stress_min]
