topic: influence-lines
level: 2
question: >-
  A uniform load rolls across a simple span. Which statements about the greatest bending moment are true?
options:
  - A load longer than the span should cover the whole span
  - For a given section, a short load should have its head at the section
  - For a given section, a short load should be divided by the section in the same ratio as the span
  - For the absolute maximum, a short load should be centred on midspan
answer: [A, C, D]
explanation: >-
  The influence line for moment is a triangle that is positive everywhere, so a long load should cover all of it. A
  short load covers the most area when the ordinates at its two ends are equal, which is when the section divides the
  load and the span alike. Putting one end at the section is the rule for shear.
