topic: trusses
level: 1
question: >-
  Why are the purlins of a roof placed at the joints of its trusses?
options:
  - So that the truss members carry axial force without bending
  - So that the truss becomes statically determinate
  - So that every member is in tension
  - So that the support reactions are smaller
answer: A
explanation: >-
  A load between joints bends the member that it sits on. Loads at the joints cause only axial forces, which stress
  the whole section evenly and so need less material.
