topic: matrix-methods
level: 2
question: Which of these are used in deriving the basic equations of the stiffness method?
options:
  - Compatibility of member and joint displacements
  - A released structure that is statically determinate
  - The force-displacement relation of each member
  - Equilibrium of the forces at the joints
  - A choice of redundant forces
answer: [A, C, D]
explanation: Compatibility gives $q = ar$, the members give $Q = kq$, and equilibrium gives $R = a^T Q$. Together they make $R = a^T k a r$. Redundants and a released structure belong to the flexibility method.
