topic: influence-lines
level: 3
reconstructed: true
printed: {IL(V_B)@7.5: 0.633, IL(V_B)@5: 0.313, IL(M_A)@7.5: -1.172, IL(M_A)@5: -1.875}
problem:
  kind: beam
  title: Influence lines for a propped cantilever
  statement: >-
    A uniform beam AB of span 10 m is fixed at A and propped at B. Draw the influence lines for the prop's reaction
    $V_B$ and the clockwise fixing moment $M_A$. Find the ordinates of each at 7.5 m and at 5 m from A.
  joints: {A: 0, B: 10}
  supports: {A: fixed, B: roller}
  method: influence-line
  find: [IL(V_B)@7.5, IL(V_B)@5, IL(M_A)@7.5, IL(M_A)@5]
