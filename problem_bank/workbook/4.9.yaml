topic: basics
level: 2
question: >-
  A plane truss has 10 joints, 19 members and 3 reactions. Which statement about analysing it is true?
options:
  - Equilibrium alone gives every member force
  - The stiffness method has fewer unknowns than the force method
  - Both methods have the same number of unknowns
  - The force method has fewer unknowns, although general programs use the stiffness method
answer: D
explanation: >-
  There are m + r − 2j = 2 redundants and 2j − r = 17 joint displacements, so the force method is shorter by hand.
  Programs use the stiffness method because it needs no choice of redundants, and is assembled in the same way for
  every structure.
erratum: >-
  The workbook says that every truss has fewer redundants than freedoms, and that analysis packages therefore use the
  force method. The first is usual but not certain: one joint held by five bars has 3 redundants and 2 freedoms.
  Packages use the stiffness method.
