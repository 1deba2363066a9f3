topic: matrix-methods
level: 2
question: In the stiffness method, $q = ar$ gives the members' end displacements $q$ from the structure's displacements $r$. Which condition does the displacement transformation matrix $a$ express?
options:
  - Equilibrium of the loads with the reactions
  - Compatibility of the members with the joints
  - The stress-strain law of the material
  - The yield condition of the sections
answer: B
explanation: The matrix comes from geometry alone. Column $j$ lists the members' end displacements when coordinate $j$ moves by one unit and the rest are held.
