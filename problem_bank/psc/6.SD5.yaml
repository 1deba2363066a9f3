topic: slope-deflection
level: 2
reconstructed: true
printed: {FEM_AB: -53.83, FEM_BA: -27.17, FEM_BC: 30.5, FEM_CB: 50.5}
erratum:
  "FEM_AB, FEM_BA, FEM_BC, FEM_CB": The working takes EI as 7200 kN m², but the stated E and I give 720 kN m². The settlement moment 6EIδ/L² is then 4.05 kN m, not 40.5.
problem:
  kind: beam
  title: Two spans with fixed ends and a sinking support
  joints: {A: 0, B: 4, C: 8}
  supports: {A: fixed, B: roller, C: fixed}
  E: 2e4 N/mm^2
  I: 3.6e7 mm^4
  loads:
    - {udl: 10, member: AB}
    - {point: 20, member: BC, at: 2}
    - {settlement: 15 mm, at: B}
  method: slope-deflection
  find: [M_AB, M_BA, M_CB]
