topic: plastic
level: 1
question: >-
  Which statements about the shape factor are true?
options:
  - It is the plastic moment divided by the moment at first yield
  - It measures the strength that a section has left after first yield
  - It is greatest when the area lies far from the neutral axis
  - For an I-section it is greater about the weak axis than the strong axis
answer: [A, B, D]
explanation: >-
  The shape factor is $M_p/M_y$, which equals $Z_p/Z$. Material near the neutral axis is barely stressed at first
  yield, so it supplies the reserve. An I-section has about 1.12 about its strong axis, and about 1.5 about its weak
  one.
