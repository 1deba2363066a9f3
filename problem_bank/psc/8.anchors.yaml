topic: cables
level: 2
question: A suspension cable meets its anchor cable at the top of a tower, and the two slope differently. Neglecting friction, which of these are true?
options:
  - Over a pulley, the two tensions are equal
  - Over a pulley, the tower takes no horizontal force
  - On a saddle with rollers, the two tensions are equal
  - On a saddle with rollers, the tower takes no horizontal force
answer: [A, D]
explanation: A pulley makes the tensions equal, so their horizontal components differ and the difference bends the tower. Rollers cannot pass on a horizontal force, so there the horizontal components are equal and the tensions differ.
