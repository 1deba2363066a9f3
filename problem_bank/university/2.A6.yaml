topic: matrix-methods
level: 2
question: The stiffness matrices $K_1$, $K_2$ and $K_3$ of three elements are gathered into one unassembled element stiffness matrix. What form has it?
options:
  - The three lie along the first row, with zeros elsewhere
  - It is the sum of the three
  - The three lie along the diagonal, with zeros elsewhere
  - It is the product of the three
answer: C
explanation: An element's end forces depend only on its own end displacements, so nothing links one block to another. The links come in when the displacement transformation matrix $A$ assembles them, as $A^T K A$.
