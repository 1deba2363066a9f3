topic: finite-elements
level: 1
question: What is the displacement function of a finite element?
options:
  - A simple function assumed to approximate the displacement inside it
  - The exact displacement found from the governing equation
  - The curve of load against displacement at one of its nodes
  - The list of displacements prescribed at its supports
answer: A
explanation: It is usually a polynomial, which is easy to differentiate and integrate, though sines and cosines can serve. A two-node bar takes $u = a_0 + a_1 x$.
