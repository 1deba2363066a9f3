topic: influence-lines
level: 1
question: >-
  A through truss carries its deck on the bottom joints. Only three members meet at top joint E: two chords in one
  straight line, and a vertical EJ. What is the influence line for the force in EJ?
options:
  - A triangle with a peak of 1 in tension
  - A triangle with a peak of 1 in compression
  - A line that changes sign at J
  - Zero all along the span
answer: D
explanation: >-
  Loads reach a through truss only at its bottom joints, so E is never loaded. Resolving at E at right angles to the
  chords leaves EJ alone in the equation. Its force is zero wherever the load stands.
