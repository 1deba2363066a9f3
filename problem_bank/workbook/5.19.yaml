topic: energy
level: 1
question: >-
  Why is only the strain energy of bending usually counted in finding the deflections of a rigid frame?
options:
  - In slender members it is much larger than the axial and shear energy
  - The members carry no axial force or shear
  - The axial and shear energies cancel each other
  - Castigliano's theorem holds only for bending
answer: A
explanation: >-
  Frame members do carry axial force and shear, but a slender member deforms far less under them than it does in
  bending. Each kind of strain energy is positive, so none cancels another. The neglected terms matter in deep or
  short members and in braced frames.
