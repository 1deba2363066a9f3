topic: matrix-methods
level: 1
question: >-
  Coordinates 2 and 3 are the clockwise rotations at the two ends of a uniform member of length $L$. No other member
  joins those two joints. What is the stiffness coefficient $K_{23}$?
options:
  - $4EI/L$
  - $6EI/L^2$
  - $3EI/L$
  - $2EI/L$
answer: D
explanation: >-
  Give coordinate 3 a unit rotation and hold all the others. That takes $4EI/L$ at the end that turns, and half as
  much, in the same sense, at the held end. The moment at the held end is $K_{23}$.
