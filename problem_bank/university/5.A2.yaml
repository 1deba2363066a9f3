topic: finite-elements
level: 1
question: Which of these are advantages of the finite element method?
options:
  - Each element can have its own material
  - It gives a general formula for the answer
  - Its answers do not depend on the mesh
  - It can model a body of irregular shape
  - It can take many kinds of boundary condition
answer: [A, D, E]
explanation: Each element's properties are worked out separately and then assembled, so shape, material and supports can vary freely. The result is a set of numbers for one mesh and one set of data.
