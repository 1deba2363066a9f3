topic: indeterminacy
level: 1
question: >-
  Which of these give the right number of degrees of freedom for an unsupported joint?
options:
  - 3 in a plane truss
  - 6 in a space truss
  - 3 in a rigid-jointed plane frame
  - 6 in a rigid-jointed space frame
answer: [C, D]
explanation: >-
  A truss joint only translates, so it has 2 freedoms in a plane and 3 in space. A rigid joint also rotates: about one
  axis in a plane, which makes 3, and about three axes in space, which makes 6.
