topic: slope-deflection
level: 1
question: >-
  How many simultaneous equations does the slope-deflection method need?
options:
  - One for each redundant force
  - One for each member
  - One for each unknown joint rotation or translation
  - Three for each support
answer: C
explanation: >-
  The unknowns are the movements of the joints. Each rotation brings an equation of moments at its joint, and each
  independent sway brings an equation of shears.
