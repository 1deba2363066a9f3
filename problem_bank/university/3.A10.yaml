topic: cables
level: 1
question: Which statement gives the true shapes of a hanging cable?
options:
  - A parabola under its own weight, and a catenary under a load uniform along the span
  - A catenary under both of these loads
  - A circular arc under both of these loads
  - A catenary under its own weight, and a parabola under a load uniform along the span
answer: D
erratum: The notes call the cable of a suspension bridge a catenary. That is the shape of a cable that hangs freely; under the deck it is very nearly a parabola.
explanation: Self-weight is uniform along the curve, and gives a catenary. A heavy deck is uniform along the horizontal, and gives a parabola. The two are close when the dip is small.
