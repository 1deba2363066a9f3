topic: plastic
level: 1
printed: {design_load_factor: 1.4}
problem:
  kind: beam
  title: Load factor when wind raises the allowable stress
  statement: >-
    A steel beam has a shape factor of 1.12 and a factor of safety of 1.5 in bending. The allowable stress is raised
    by 20% for wind. Find the load factor.
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  shape_factor: 1.12
  safety_factor: {value: 1.5, increase: 0.2}
  method: plastic
  find: [design_load_factor]
