topic: matrix-methods
level: 1
question: A structure has the stiffness matrix $K$ and carries the joint loads $R$. Which equation does the stiffness method solve for the displacements $r$?
options:
  - $r = KR$
  - $R = Kr$
  - $R = K^{-1}r$
  - $r = K^T R$
answer: B
explanation: Each row says that the forces the members need at one coordinate add up to the load there. Solving these equations for $r$ is the aim of the method, as the member forces follow from it.
