topic: finite-elements
level: 2
reconstructed: true
printed: {u_2: 1.888e-4, u_3: 1.9688e-4, stress_2: 0.008}
erratum: {u_3: "An extra 8 is printed. The value is 1.968 × 10⁻⁴ mm, as the source's own line for the stress has it."}
problem:
  kind: bar
  title: Stepped plate under its own weight and a point load
  method: finite-element
  units: N mm
  E: 2e5
  unit_weight: 0.8e-4
  elements: [{length: 200, A: 2500}, {length: 200, A: 2000}]
  fixed: [1]
  loads: [{point: 420, at: 2}]
  find: [u_2, u_3, stress_1, stress_2]
