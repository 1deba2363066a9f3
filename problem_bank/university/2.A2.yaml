topic: matrix-methods
level: 1
question: What is meant by the flexibility of a structure at a point?
options:
  - The force that causes a unit displacement there
  - The displacement there when the material first yields
  - The displacement that a unit force causes there
  - The number of ways in which the point can move
answer: C
explanation: Flexibility is displacement per unit force, and stiffness is force per unit displacement. At the tip of a cantilever the flexibility is $L^3/3EI$. The flexibility method uses such values to find the redundant forces.
