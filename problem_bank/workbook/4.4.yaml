topic: basics
level: 1
question: >-
  Which statement correctly pairs each method with its unknowns and its equations?
options:
  - 'Force method: forces, from equilibrium. Displacement method: displacements, from compatibility'
  - 'Force method: displacements, from compatibility. Displacement method: forces, from equilibrium'
  - 'Force method: forces, from compatibility. Displacement method: displacements, from equilibrium'
  - 'Force method: displacements, from equilibrium. Displacement method: forces, from compatibility'
answer: C
explanation: >-
  A force method starts from forces that are in equilibrium, and chooses the redundants so that the structure fits
  together. A displacement method starts from a shape that fits together, and chooses the displacements so that the
  joints are in equilibrium.
