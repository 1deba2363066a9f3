topic: matrix-methods
level: 2
question: In the flexibility method, what does the force transformation matrix $b$ give?
options:
  - The member deformations, from the displacements of the joints
  - The displacements of the joints, from the forces applied to the structure
  - The member forces, from the member deformations
  - The member forces, from the forces applied to the structure
answer: D
explanation: It is $Q = bR$, with $Q$ the member forces and $R$ the applied forces. Column $j$ holds the member forces that balance a unit force at coordinate $j$. With member flexibilities $f$, the structure's flexibility is $b^T f b$.
