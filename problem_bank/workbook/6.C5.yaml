topic: moment-distribution
level: 2
reconstructed: true
printed: {M_AB: -2.17, BM_AB@1: 2.83, BM_DA@2: 1.83, FEM_AB: -2.5, DF_AD: 1/3, DF_AB: 1/3}
erratum:
  DF_AB: >-
    The table gives 1/3 for both members at A, but the factors must add up to 1. For AB it is (I/2)/(3I/4) = 2/3,
    which is what the final moments use.
problem:
  kind: frame
  title: Closed box squeezed on all four sides
  joints: {A: [0, 4], B: [2, 4], C: [2, 0], D: [0, 0]}
  members: [AB, BC, CD, DA]
  supports: {D: pin, C: roller}
  loads:
    - {point: 10, member: AB, at: 1}
    - {point: 10, member: CD, at: 1, dir: up}
    - {point: 4, member: DA, at: 2, dir: right}
    - {point: 4, member: BC, at: 2, dir: left}
  method: moment-distribution
  find: [M_AB, BM_AB@1, BM_DA@2]
