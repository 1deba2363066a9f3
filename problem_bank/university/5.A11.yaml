topic: finite-elements
level: 2
question: An element has one unknown at each node. Which of these are true of its shape functions?
options:
  - They depend on the elastic modulus
  - Each is zero at all nodes but its own
  - Each must be linear
  - There are as many as there are nodes
  - They add up to 1 at every point of the element
answer: [B, D, E]
explanation: Each node has one function, equal to 1 there. Their sum must be 1 so that equal nodal displacements move the element as a rigid body. They depend on geometry alone, and may be quadratic or of higher order.
