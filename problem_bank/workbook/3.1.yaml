topic: trusses
level: 1
question: >-
  Three members meet at an unloaded, unsupported joint A of a plane truss. Two of them are in one straight line, and
  the third is AB. What is the force in AB?
options:
  - The same as in each of the other two
  - The sum of the other two forces
  - It depends on the angle of AB
  - Zero
answer: D
explanation: >-
  Resolve at right angles to the two members that are in line. Only AB has a component in that direction, so its force
  is zero, whatever its angle.
