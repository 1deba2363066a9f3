topic: slope-deflection
level: 2
question: >-
  Count the unknown joint movements of three structures with inextensible members. (1) A two-span beam with both ends
  fixed. (2) A two-span beam with one end fixed and the other on a roller, whose rotation is counted. (3) A frame in
  which one rigid joint can turn, there is one sway, and no other rotation is counted. How many equilibrium equations
  does slope deflection need for each?
options:
  - 2, 3 and 2
  - 1, 1 and 2
  - 1, 2 and 2
  - 3, 2 and 1
answer: C
explanation: >-
  There is one equation for each unknown movement. The first beam turns only at its middle support. The second also
  turns at its end roller. The frame needs a joint equation and a shear equation.
