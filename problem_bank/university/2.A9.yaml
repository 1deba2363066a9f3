topic: matrix-methods
level: 1
question: What is the stiffness coefficient $k_{ij}$?
options:
  - The force at $i$ for a unit displacement at $j$, with all other coordinates free
  - The displacement at $i$ for a unit force at $j$, with all other coordinates held
  - The displacement at $i$ for a unit force at $j$, with all other coordinates free
  - The force at $i$ for a unit displacement at $j$, with all other coordinates held
answer: D
explanation: Move coordinate $j$ by one unit and keep the rest at zero. The forces needed at all the coordinates make column $j$ of the stiffness matrix.
