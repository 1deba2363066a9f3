topic: matrix-methods
level: 1
question: A frame has a static indeterminacy of 2 and has 5 degrees of freedom. How many simultaneous equations does each matrix method solve?
options:
  - Flexibility 5, stiffness 2
  - Flexibility 2, stiffness 3
  - Flexibility 2, stiffness 5
  - Flexibility 7, stiffness 7
answer: C
explanation: The flexibility or force method has one equation of compatibility for each redundant. The stiffness or displacement method has one equation of equilibrium for each degree of freedom.
