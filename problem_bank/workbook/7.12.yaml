topic: slope-deflection
level: 1
question: >-
  Which statements about the slope-deflection method are true?
options:
  - The unknowns are the rotations and translations of the joints
  - The unknowns are the redundant forces
  - The equations that are solved express equilibrium
  - A member's end moment does not depend on the rotation of its far end
answer: [A, C]
explanation: >-
  Each end moment is written in terms of the movements of both ends of its member. Equilibrium of the joints, and of
  any storey that sways, then gives the movements. The far end's rotation adds $2EIθ/L$, which is why the equations
  must be solved together.
erratum: >-
  The workbook says that a joint's displacement is independent of those at the far ends of its members. They are
  separate unknowns, but their values are linked through the equations of equilibrium.
