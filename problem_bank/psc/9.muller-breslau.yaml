topic: influence-lines
level: 1
question: By the Müller-Breslau principle, how is the influence line for a support reaction of a beam obtained?
options:
  - Put a unit load at the support and draw the bending moment diagram
  - Put a hinge at the support and turn it through a unit angle
  - Put a unit load at midspan and draw the deflected shape
  - Remove that restraint, lift the beam there by one unit and draw its displaced shape
answer: D
explanation: By virtual work, the reaction times its unit movement equals the unit load times the rise of the point under it. So the displaced shape is the influence line. A determinate beam moves as rigid pieces, and its influence lines are straight.
