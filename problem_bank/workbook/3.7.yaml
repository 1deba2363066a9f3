topic: trusses
level: 1
question: >-
  A downward load F acts at joint Q of a truss. Only two members meet there: QP is horizontal, and QR rises at 45° on
  the same side of Q. What is the force in QP?
options:
  - F, compression
  - F, tension
  - F√2, compression
  - F/√2, tension
answer: A
explanation: >-
  Vertically, QR must hold up the load, so its tension is F/sin 45° = F√2. It then pulls Q sideways with F√2 cos 45° =
  F. QP pushes back with that force, so it is in compression.
