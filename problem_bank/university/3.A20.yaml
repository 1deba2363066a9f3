topic: cables
level: 1
question: Which of these are types of cable structure?
options:
  - A Vierendeel girder
  - A cable-stayed beam
  - A cable truss
  - A folded plate roof
  - A roof on draped cables
answer: [B, C, E]
explanation: Cables may hang in a curve, as in suspension bridges and draped roofs; run straight, as stays and ties do; or be tensioned against each other in a cable truss. A Vierendeel girder and a folded plate rely on bending stiffness.
