topic: indeterminacy
level: 1
question: What marks a stable structure as statically indeterminate?
options:
  - Its forces do not satisfy the equations of equilibrium
  - It has fewer unknown forces than independent equations of equilibrium
  - It has more unknown displacements than supports
  - It has more unknown forces than independent equations of equilibrium
answer: D
erratum: The notes say that ΣH, ΣV and ΣM are not zero for an indeterminate structure. They are zero; the equations are just too few to find all the forces.
explanation: ΣH = 0, ΣV = 0 and ΣM = 0 hold for every structure at rest. They are enough to solve a determinate one. An indeterminate one needs a condition of compatibility as well for each redundant.
