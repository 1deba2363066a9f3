topic: trusses
level: 1
question: Which method is suited to finding the bar forces of a determinate space truss by hand?
options:
  - Moment distribution
  - The column analogy
  - Tension coefficients
  - The conjugate beam
answer: C
explanation: It writes three equations of equilibrium at each joint straight from the coordinates, with no angles to work out. The other three methods are for members that bend.
