topic: deflection
level: 1
question: >-
  What is meant by the stiffness of a beam?
options:
  - The greatest load it can carry
  - Its deflection under a unit load
  - The load or moment needed for a unit deflection or rotation
  - The energy it can store without yielding
answer: C
explanation: >-
  Stiffness measures resistance to deformation. It grows with $EI$ and falls as the span grows. The deflection under a
  unit load is its inverse, the flexibility, and the greatest load is the strength.
