topic: matrix-methods
level: 1
question: >-
  How is the first column of a stiffness matrix found?
options:
  - Apply a unit force at coordinate 1, and find the movement at every coordinate
  - Give every coordinate a unit movement, and find the force at coordinate 1
  - Give coordinate 1 a unit movement with the others free, and find the force there
  - Give coordinate 1 a unit movement with the others held, and find the force at every coordinate
answer: D
explanation: >-
  In $P = KΔ$, put $Δ_1$ = 1 and the rest zero. The forces are then the first column of $K$. A unit force with the
  others left free gives a column of the flexibility matrix instead.
