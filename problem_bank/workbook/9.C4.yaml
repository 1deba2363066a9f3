topic: influence-lines
level: 3
reconstructed: true
printed: {IL(V_A)@3: 0.5176, IL(V_B)@6: 1.0781, IL(V_C)@7: -1.1367, IL(V_B)@10: 0.5938, IL(V_C)@4: -0.25}
erratum:
  IL(V_C)@7: >-
    The table has a stray 1: its own formula, $−x(64 − x^2)/768$, gives −0.1367 at $x$ = 7.
problem:
  kind: beam
  title: Influence lines for the reactions of a two-span beam
  statement: >-
    A uniform continuous beam ABC rests on simple supports, with AB = 8 m and BC = 4 m. Draw the influence lines for
    its reactions. With distances measured from A, find the ordinates for $V_A$ at 3 m, $V_B$ at 6 m, $V_C$ at 7 m and
    $V_B$ at 10 m.
  joints: {A: 0, B: 8, C: 12}
  supports: {A: pin, B: roller, C: roller}
  method: influence-line
  find: [IL(V_A)@3, IL(V_B)@6, IL(V_C)@7, IL(V_B)@10]
