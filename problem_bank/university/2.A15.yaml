topic: matrix-methods
level: 2
question: Which of these comparisons of the flexibility and stiffness methods are true?
options:
  - Both need a choice of redundants
  - The stiffness method always has fewer equations
  - Flexibility generalises consistent deformation, and stiffness generalises slope deflection
  - Only the stiffness method takes the same steps for determinate and indeterminate structures
answer: [C, D]
explanation: Flexibility solves for the redundants, and stiffness for the joint displacements. Either may have fewer unknowns. Stiffness needs no choice of redundants, which is why programs use it.
