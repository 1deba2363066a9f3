topic: cables
level: 2
reconstructed: true
printed: {H: 45, max(T): 46.6, area: 333 mm^2, length: 30.54, dip@5: 1.39, dip@10: 2.22}
problem:
  kind: cable
  title: Length and area of a cable with five equal loads
  span: 30
  dip: 2.5
  allowable_stress: 140 N/mm^2
  loads:
    - {point: 5, at: 5}
    - {point: 5, at: 10}
    - {point: 5, at: 15}
    - {point: 5, at: 20}
    - {point: 5, at: 25}
  find: [length, H, max(T), area]
