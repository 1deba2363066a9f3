topic: indeterminacy
level: 2
question: >-
  Each of these plane trusses has j joints, m members and r reactions. Which one is certain to be unstable, however
  its members are arranged?
options:
  - j = 5, m = 6, r = 4
  - j = 9, m = 14, r = 6
  - j = 6, m = 9, r = 3
  - j = 10, m = 15, r = 4
answer: D
explanation: >-
  A stable truss needs m + r ≥ 2j, and the last has 19 unknowns for 20 equations. The first two have m < 2j − 3, so
  they would not keep their shape off their supports, but extra reactions can make up for that, as in a three-hinged
  arch. Passing the count does not prove stability: a truss on parallel rollers slides, and three hinges in line give
  way.
