topic: basics
level: 1
question: >-
  Which of these are true of Kani's method?
options:
  - It suits multistorey frames
  - It deals with joint rotation and sway in the same iteration
  - Its unknowns are redundant forces, found from compatibility
  - A slip in one cycle's arithmetic dies out in later cycles
answer: [A, B, D]
explanation: >-
  Kani's method iterates on the slope-deflection equations, so it is a displacement method. Each cycle works out the
  rotation and sway contributions afresh from the latest values, which removes an earlier slip. A wrong fixed-end
  moment or factor is not corrected in this way.
