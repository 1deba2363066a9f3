topic: plastic
level: 2
reconstructed: true
printed: {W: 4Mp/3}
erratum: >-
  Mechanism 2, with its hinge under the second load, is taken to match mechanism 1, but it turns the hinge at B
  further and gives 5Mp/3. Mechanism 4 gives 2Mp, not the 4Mp/3 of one line. The collapse load is unchanged.
problem:
  kind: beam
  title: Collapse of a three-span beam
  statement: >-
    A continuous beam ABCD on simple supports has AB = 3 m, BC = 2 m and CD = 3 m, and the plastic moment Mp
    throughout. It carries loads W at 1 m and 2 m from A, a uniform load of 2W per metre on BC, and a load W at the
    middle of CD. Find W at collapse.
  joints: {A: 0, B: 3, C: 5, D: 8}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads:
    - {point: W, at: 1}
    - {point: W, at: 2}
    - {udl: 2W, member: BC}
    - {point: W, at: 6.5}
  method: plastic
  find: [W]
