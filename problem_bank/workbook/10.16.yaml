topic: arches
level: 1
question: >-
  Which of these cause stresses in a two-hinged arch, but none in a three-hinged arch?
options:
  - A change of temperature
  - A point load at the crown
  - Shortening of the rib
  - A lack of fit between the abutments
answer: [A, C, D]
explanation: >-
  A three-hinged arch is determinate, so its crown simply rises or falls to take up a small change of length. A
  two-hinged arch has one redundant, the thrust, which changes to hold the span fixed. A load stresses both.
