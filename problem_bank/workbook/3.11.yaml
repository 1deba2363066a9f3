topic: trusses
level: 2
question: >-
  A horizontal force of 20 kN pulls joint G of a truss away from members GC and GE, which lie at 45° above and below
  the force's line. The only other member at G carries no force. What is the force in GC?
options:
  - 20√2 kN, tension
  - 10 kN, tension
  - 10√2 kN, tension
  - 10√2 kN, compression
answer: C
explanation: >-
  Vertical equilibrium makes the forces in GC and GE equal. Horizontally, 2F cos 45° = 20, so each carries F = 10√2
  kN. They pull back on the joint, so they are in tension.
