topic: finite-elements
level: 1
question: Which of these govern the choice of the type of finite element?
options:
  - The units of force and length
  - The order in which the nodes are numbered
  - The number of space coordinates needed to describe the problem
  - The shape of the body
  - How the stress is expected to vary
answer: [C, D, E]
explanation: The geometry and the number of coordinates decide between line, plane and solid elements. A stress that changes quickly calls for elements of higher order, or smaller ones. Numbering and units do not change the answer.
