topic: deflection
level: 2
printed: {w: 17.8125}
erratum: >-
  The question paper gives $EI$ as 9.5 × 10⁹ kN m². The unit should be kN mm², as its solution takes it.
problem:
  kind: beam
  title: Load on a fixed beam, limited by deflection
  statement: >-
    A beam AB of span 8 m is fixed at both ends, and carries a uniform load $w$ over its whole length. Its $EI$ is 9.5
    × 10⁹ kN mm². Find $w$ if the greatest deflection is to be 1/400 of the span.
  joints: {A: 0, B: 8}
  supports: {A: fixed, B: fixed}
  EI: 9.5e9 kN mm^2
  loads: [{udl: w}]
  such_that: {max(dv): 8/400}
  find: [w]
