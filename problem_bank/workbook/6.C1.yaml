topic: moment-distribution
printed: {M_BA: 2.737, M_CB: 7.308}
problem:
  kind: beam
  title: Three-span beam with a sinking support
  joints: {A: 0, B: 5, C: 12, D: 20}
  supports: {A: pin, B: roller, C: roller, D: roller}
  E: 2.1e5 N/mm^2
  I: 85e5 mm^4
  loads:
    - {point: 8, member: AB, at: 2}
    - {point: 5, member: BC, at: 4}
    - {udl: 1, member: CD}
    - {settlement: 10 mm, at: B}
  method: moment-distribution
  find: [M_BA, M_CB, V_A, V_B, V_C, V_D, max(BM)]
