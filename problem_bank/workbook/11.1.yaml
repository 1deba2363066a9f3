topic: matrix-methods
level: 1
question: >-
  The rigidity $EI$ of every member of a beam is doubled. What happens to its flexibility coefficients?
options:
  - They double
  - They halve
  - They fall to a quarter
  - They do not change
answer: B
explanation: >-
  A flexibility coefficient is the movement caused by a unit force, and every bending movement has $EI$ in its
  denominator. The stiffness coefficients double.
