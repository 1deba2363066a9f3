topic: arches
level: 1
printed: {H: 450, V_A: 300, max(BM): 0}
problem:
  kind: arch
  title: Parabolic arch with no bending
  statement: >-
    A three-hinged parabolic arch has a span of 60 m and a rise of 10 m. It carries 10 kN per horizontal metre over the
    whole span. Find the horizontal thrust, and show that no section has a bending moment.
  shape: parabolic
  hinges: 3
  span: 60
  rise: 10
  loads: [{udl: 10}]
  find: [H, max(BM), min(BM)]
