topic: energy
level: 1
question: >-
  A unit load at point 1 of a linearly elastic beam deflects point 2 by δ. When does a unit load at point 2 deflect
  point 1 by the same δ?
options:
  - Only if the beam is prismatic
  - Only if the two points are placed symmetrically
  - Always, whether or not EI varies along the beam
  - Only if the beam is statically determinate
answer: C
explanation: >-
  This is Maxwell's reciprocal theorem. Both deflections equal the integral of $m_1 m_2/EI$ along the beam, which is
  the same whichever load is the real one. It needs linear elasticity and small movements, but no symmetry or uniform
  section.
