topic: plastic
level: 2
question: >-
  A beam of rectangular section is fixed at both ends. It first yields under a uniform load of 10 kN/m. Under what
  uniform load does it collapse?
options:
  - 13.3 kN/m
  - 15 kN/m
  - 20 kN/m
  - 30 kN/m
answer: C
explanation: >-
  The ends yield first, at $w = 12M_y/L^2$. Collapse needs hinges at both ends and the middle, at $w = 16M_p/L^2$. The
  ratio is 4/3 times the shape factor of 1.5, which is 2.
