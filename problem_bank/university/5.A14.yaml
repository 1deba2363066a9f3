topic: finite-elements
level: 2
question: Which of these should a displacement function satisfy, so that the results converge as the mesh is refined?
options:
  - It makes the stresses continuous between elements
  - It can represent a rigid-body movement without strain
  - It can represent a state of constant strain
  - It is continuous within an element, and compatible between neighbours
  - It is at least a cubic polynomial
answer: [B, C, D]
explanation: Compatibility rules out gaps and overlaps. As elements shrink, the strain in each tends to a constant, so that state and rigid movement must be possible. Stresses usually jump between elements, and a linear function is enough for a bar.
