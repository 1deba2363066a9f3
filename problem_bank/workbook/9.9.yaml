topic: influence-lines
level: 1
question: >-
  A uniform load shorter than the span crosses a simple beam AB from left to right. D is a quarter of the span from A.
  How much of the load has passed D when the moment at D is greatest?
options:
  - One quarter
  - One half
  - Three quarters
  - All of it
answer: C
explanation: >-
  The moment is greatest when the average loads on AD and DB are equal, so D divides the load as it divides the span.
  That ratio is 1 to 3: a quarter of the load is still left of D, and three quarters has passed it.
