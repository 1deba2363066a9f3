topic: trusses
level: 1
question: >-
  At joint E of a plane truss, EC meets two members that are in line. At joint C, CE and CA meet two other members
  that are in line. Neither joint has a load, a support or any other member. What can be said of EC and CA?
options:
  - EC carries no force, but CA may
  - They carry equal and opposite forces that depend on the loads
  - Neither carries any force
  - CA carries no force, but EC may
answer: C
explanation: >-
  Start at E, where EC is the only member with a component across the line of the other two, so its force is zero.
  With EC out of the way, CA is in the same position at C, and its force is zero too.
