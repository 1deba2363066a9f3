topic: moment-distribution
level: 1
question: >-
  A frame and its load are both symmetric about a vertical line through the middle of the beam BC. With clockwise
  rotations positive, how are the rotations of B and C related?
options:
  - $θ_B = θ_C$
  - $θ_B = −θ_C$
  - $θ_B = 2θ_C$
  - Both must be zero
answer: B
explanation: >-
  The bent shape is its own mirror image, and a mirror turns a clockwise rotation into an anticlockwise one. So one
  unknown serves for both joints. Equal rotations in the same sense come from an antisymmetric load.
