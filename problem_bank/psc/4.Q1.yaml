topic: trusses
level: 1
question: At the end joint B of a truss, the support pushes up with 5 kN. Only two members meet there, a level chord BD and a rafter BC that rises at 45° above it. What are their forces?
options:
  - BC 5√2 kN tension, BD 5 kN compression
  - BC 5 kN compression, BD 5√2 kN tension
  - BC 5/√2 kN compression, BD 2.5 kN tension
  - BC 5√2 kN compression, BD 5 kN tension
answer: D
explanation: Only the rafter can balance the reaction, so it pushes down on B with $F$ sin 45° = 5, and $F$ = 5√2 kN in compression. It also pushes B outward with 5 kN, which the chord holds back in tension.
