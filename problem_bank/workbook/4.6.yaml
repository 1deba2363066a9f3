topic: basics
level: 1
question: >-
  Which conditions give the equations from which a force method finds the redundant forces?
options:
  - Compatibility of displacements
  - Equilibrium of the joints
  - Equilibrium of the whole structure
  - Yielding at the critical sections
answer: A
explanation: >-
  Any values of the redundants can satisfy equilibrium. The right ones are those that close the gaps at the releases,
  so that the structure fits together and meets its supports.
