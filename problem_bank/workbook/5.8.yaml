topic: energy
level: 1
question: >-
  Bar BC of a determinate truss is 4 m long, with α = 10 × 10⁻⁶ per °C. Its temperature alone changes by 25 °C. A unit
  vertical load at C would cause a unit force in BC. How far does C move vertically?
options:
  - Zero
  - 1 mm
  - 2 mm
  - 0.25 mm
answer: B
explanation: >-
  BC changes length freely by αTL = 10 × 10⁻⁶ × 25 × 4000 = 1 mm. By the unit load method, the movement is the sum of
  k times each bar's change of length, which is 1 × 1 = 1 mm.
