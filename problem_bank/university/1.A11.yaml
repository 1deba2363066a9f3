topic: matrix-methods
level: 1
question: What is the flexibility coefficient $f_{ij}$?
options:
  - The force at $i$ due to a unit displacement at $j$, with the other coordinates held
  - The displacement at $i$ due to a unit force at $j$, with no force at the other coordinates
  - The displacement at $i$ due to a unit displacement at $j$, with the other coordinates free
  - The force at $i$ due to a unit force at $j$, with the other coordinates held
answer: B
explanation: Apply a unit force at coordinate $j$ alone and find the displacement at every coordinate. These make column $j$ of the flexibility matrix. By Maxwell's theorem, $f_{ij} = f_{ji}$.
