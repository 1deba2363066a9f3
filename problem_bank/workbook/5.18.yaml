topic: energy
level: 2
question: >-
  Two symmetric two-bar trusses, each on two pins, carry the same vertical load P at the apex. All four bars have the
  same length and AE. The bars slope at θ to the horizontal in truss I, and at θ/2 in truss II. How does truss I
  compare with truss II?
options:
  - Smaller bar forces and a smaller deflection
  - Smaller bar forces but a larger deflection
  - Larger bar forces but a smaller deflection
  - Larger bar forces and a larger deflection
answer: A
explanation: >-
  Vertical equilibrium at the apex gives a bar force of P/(2 sin θ), which grows as the bars flatten. The deflection
  is ΣPkL/AE = PL/(2AE sin²θ), which grows faster still. So the steeper truss has less of both.
