topic: trusses
level: 1
question: >-
  Joint B of a plane truss bears on a roller against a vertical wall, and has no load. Only the horizontal member BD
  and one other member, AB, meet there. If the reaction is R, what is the force in AB?
options:
  - R
  - R√2
  - Zero
  - R/2
answer: C
explanation: >-
  A roller's reaction is at right angles to its surface, so here it is horizontal and in line with BD. Nothing at B
  can balance a vertical component of the force in AB, so that force is zero and BD takes all of R.
