topic: influence-lines
level: 1
question: >-
  Why are influence lines used in the design of bridges?
options:
  - They show where to put a moving load for its worst effect, and give that effect
  - They show the moment at every section under one fixed load
  - They give the collapse load
  - They allow for the vibration caused by traffic
answer: A
explanation: >-
  An influence line shows one effect at one place as a unit load crosses the span. Placing the heavy loads over its
  largest ordinates gives the design value. A bending moment diagram, in contrast, is for a single position of the
  loads.
