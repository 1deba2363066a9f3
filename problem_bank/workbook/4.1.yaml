topic: basics
level: 1
question: >-
  Which statement about the stiffness method is false?
options:
  - Its unknowns are joint displacements
  - Its equations express the equilibrium of the joints
  - It suits a structure with fewer degrees of freedom than redundants
  - It has one equation for each redundant force
answer: D
explanation: >-
  The stiffness method has one equation of equilibrium for each degree of freedom, which is why it is also called the
  displacement or equilibrium method. One equation for each redundant belongs to the force method.
