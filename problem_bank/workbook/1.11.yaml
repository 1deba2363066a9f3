topic: indeterminacy
level: 1
question: >-
  One member of an unloaded, statically determinate truss is made slightly too short, and the truss is assembled with
  it. What force does this cause in that member?
answer: Zero
keywords: [[zero, '0', none, nil, no force, no stress]]
explanation: >-
  Equilibrium alone fixes the forces in a determinate truss, and with no load they are all zero. The joints just move
  to suit the short member. The same holds for a change of temperature or a settlement.
