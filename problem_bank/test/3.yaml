topic: basics
level: 1
question: >-
  Which of these is a displacement method for indeterminate structures?
options:
  - Elastic centre
  - Least strain energy
  - Moment distribution
  - Column analogy
answer: C
printed: C
explanation: >-
  Moment distribution lets the joints turn, one at a time, until each is in equilibrium, so its underlying unknowns
  are rotations. The other three solve for redundant forces.
