topic: plastic
level: 1
question: >-
  Which property must a material have for plastic design to apply?
options:
  - A high modulus of elasticity
  - Linear behaviour up to fracture
  - A high strength in compression
  - A large plastic strain before fracture
answer: D
explanation: >-
  The first hinges must go on turning at the plastic moment while the others form. That needs a ductile material such
  as mild steel, whose plastic strain is many times its elastic strain.
