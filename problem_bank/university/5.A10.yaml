topic: finite-elements
level: 1
question: What values does the shape function $N_i$ of a bar or plane element take at the nodes?
options:
  - 0 at node $i$, and 1 at every other node
  - 1 at every node
  - 1 at node $i$, and 0 at every other node
  - 1 at node $i$, and −1 at every other node
answer: C
explanation: "Shape functions interpolate between the nodes: $u = N_1 u_1 + N_2 u_2$ for a bar. These values make $u$ equal to $u_i$ at node $i$."
