topic: influence-lines
level: 2
reconstructed: true
printed: {IL(BM@L/2)@L/2: L/8}
problem:
  kind: beam
  title: Influence line for the central moment of a fixed beam
  statement: >-
    A uniform beam AB of span $L$ is fixed at both ends. Draw the influence line for the bending moment at midspan,
    and find its ordinate there.
  joints: {A: 0, B: L}
  supports: {A: fixed, B: fixed}
  method: influence-line
  find: [IL(BM@L/2)@L/2]
