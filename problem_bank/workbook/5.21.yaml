topic: energy
level: 2
question: >-
  A load is applied gradually to a structure. When is the strain energy equal to the complementary energy at every
  stage?
options:
  - For any material
  - For any elastic material, linear or not
  - When the deflection is proportional to the load
  - Only after the material has yielded
answer: C
explanation: >-
  Strain energy is the area between the load-deflection curve and the deflection axis. Complementary energy is the
  area between the curve and the load axis. They add up to Pδ, and are equal throughout only if the curve is a
  straight line.
erratum: >-
  The workbook says that the two energies are always equal within the elastic limit. They are equal only while the
  response is linear; a nonlinear elastic structure has different values.
