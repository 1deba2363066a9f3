topic: cables
level: 2
question: A suspension cable passes over a frictionless pulley on a tower and goes on, at a different slope, as the anchor cable. Which of these are true?
options:
  - The tower is bent as well as compressed
  - The tower takes no vertical load
  - The horizontal pull is the same on both sides
  - The tension is the same on both sides
answer: [A, D]
explanation: With slopes α and β to the horizontal, the tower takes T(sin α + sin β) downward and T(cos α − cos β) sideways. The sideways force, times the height, is the moment at its foot.
