topic: cables
level: 2
printed: {max(T): 34.09, length: 20.88, H: 33, V_A: 8.25, V_B: 5.75, T_B: 33.49, dip@8: 2}
erratum:
  max(T): The tension at A is found as 34.02 kN, and then miscopied as 34.09 kN.
  dip@8: The moments about the second load point leave out the 2 kN load. They give 33d = 8.25 × 8 − 2 × 4.
  length: The sloping lengths are worked from the dips themselves. Each needs the difference between the dips at its two ends.
problem:
  kind: cable
  title: Cable with four loads and supports at different levels
  span: 20
  level_B: -1
  dip: {at: 4, value: 1}
  loads:
    - {point: 2, at: 4}
    - {point: 4, at: 8}
    - {point: 5, at: 12}
    - {point: 3, at: 16}
  find: [max(T), length]
