topic: force-methods
level: 1
printed: {w: 5}
erratum:
  w: >-
    The working uses the simple beam's $wL^2/8$. The largest moment in a fixed beam is $wL^2/12$, at its ends.
problem:
  kind: beam
  title: Load on a fixed beam, limited by moment
  statement: >-
    A beam AB of span 8 m is fixed at both ends, and carries a uniform load $w$ over its whole length. Find $w$ if the
    largest bending moment is to be 40 kN m.
  joints: {A: 0, B: 8}
  supports: {A: fixed, B: fixed}
  loads: [{udl: w}]
  such_that: {min(BM): -40}
  find: [w]
