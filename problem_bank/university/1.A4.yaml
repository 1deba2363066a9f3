topic: matrix-methods
level: 2
question: The response of a linear elastic structure at chosen coordinates is written $Δ = FP$. Which of these are true of the matrix $F$?
options:
  - Each entry is a displacement at one coordinate caused by a unit force at one coordinate
  - Its entries change with the size of the loads
  - Once it is known, the displacements follow for any forces at those coordinates
  - Its entries off the diagonal are always zero
answer: [A, C]
explanation: The flexibility matrix depends only on geometry, material and supports, so it describes the structure under every loading at its coordinates. A force at one coordinate usually moves the others too, which fills the entries off the diagonal.
