topic: finite-elements
level: 1
question: Which of these are drawbacks of the finite element method?
options:
  - It cannot solve indeterminate structures
  - A fine mesh takes much computing
  - It is limited to bodies of one material
  - Its results are approximate in general, and must be checked
answer: [B, D]
explanation: The assumed field only approximates the true one. A finer mesh reduces the error but adds equations. Results should be checked for convergence and equilibrium, and against a simple estimate.
