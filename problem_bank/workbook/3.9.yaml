topic: trusses
level: 2
question: >-
  Two rafters at 30° to the horizontal meet a vertical member CE at the unloaded apex E of a symmetric truss. C is
  4/√3 m below E. A section cuts one rafter and two members that pass through C. The external forces on one side of it
  have a sagging moment of 20 t m about C. What is the force in CE?
options:
  - 10 t, tension
  - 10 t, compression
  - 5 t, tension
  - 10√3 t, tension
answer: A
explanation: >-
  Move the rafter's force F along its line to E, and take moments about C: F cos 30° × 4/√3 = 20, so F = 10 t in
  compression. The two rafters push E upward with 2 × 10 sin 30° = 10 t, and CE holds it down in tension.
erratum: >-
  The working writes tan θ = 2√3/2, which would give 60°. The 30° that it goes on to use needs tan θ = (2/√3)/2.
