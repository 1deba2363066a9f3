topic: finite-elements
level: 1
question: After a body is divided into elements and a displacement function is chosen, in what order does a finite element analysis go on?
options:
  - Assemble, form element matrices, solve, apply supports, find stresses
  - Form element matrices, assemble, apply supports, solve, find stresses
  - Form element matrices, assemble, solve, apply supports, find stresses
  - Form element matrices, find stresses, assemble, apply supports, solve
answer: B
explanation: The element matrices add up to the global one. That is singular until the supports are applied, so they come before the solution. Strains and stresses follow from the nodal displacements.
