topic: slope-deflection
level: 1
question: >-
  Which deformations of the members do the slope-deflection equations allow for?
options:
  - Bending only
  - Bending and shear
  - Bending and axial
  - Bending, shear and axial
answer: A
explanation: >-
  The equations come from the curvature $M/EI$ alone. In slender beams and frames, shear and axial deformations are
  small beside those of bending, so they are left out.
