topic: trusses
level: 1
question: >-
  In the method of sections for a plane truss, how many unknown member forces can one cut give, at most?
options:
  - Three
  - Two
  - Four
  - Six
answer: A
explanation: >-
  The part cut off is a rigid body in a plane, with three equations: ΣH = 0, ΣV = 0 and ΣM = 0. They give three
  forces, provided that the cut members are not all parallel and do not all meet at one point.
