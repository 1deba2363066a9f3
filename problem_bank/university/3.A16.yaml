topic: arches
level: 2
question: A circular ring beam rests on equally spaced columns and carries a uniform load all round. Which of these are zero at a support?
options:
  - The bending moment
  - The shear force beside it
  - The twisting moment
  - The slope along the beam
answer: [C, D]
explanation: Every support lies on a plane of symmetry, so the beam has no slope and no torsion there. The hogging moment and the shear are at their greatest there.
