topic: matrix-methods
level: 1
question: A rigid-jointed plane frame has 4 nodes, and its members can stretch. What size is its global stiffness matrix before the supports are applied?
options:
  - 12 × 12
  - 8 × 8
  - 4 × 4
  - 24 × 24
answer: A
explanation: The order of the matrix is the number of nodes times the freedoms at each. A node of a plane frame has two translations and a rotation, so the order is 4 × 3 = 12.
