topic: cables
level: 2
question: A suspension cable and its anchor cable slope differently, and are clamped to a saddle on frictionless rollers on a tower. Which of these are true?
options:
  - The tower takes only a vertical force
  - The two cables have the same horizontal pull
  - The cables cause a bending moment at the foot of the tower
  - The two cables have the same tension
answer: [A, B]
explanation: Rollers pass no horizontal force, so the saddle moves until the horizontal pulls balance. The steeper cable then has the greater tension, and the tower takes the sum of the vertical components.
