topic: influence-lines
level: 1
question: >-
  An influence line for a beam jumps by 1 at a section X inside a span, from a negative ordinate to a positive one.
  Its slope is the same on both sides of X. What is it the line for?
options:
  - The bending moment at X
  - The deflection at X
  - The reaction at the nearest support
  - The shear force at X
answer: D
explanation: >-
  To draw the line for shear, cut the beam at X and slide the two faces apart by 1 while keeping them parallel. A line
  for moment has a kink at X with no jump. Lines for reactions and deflections have no jump there either.
