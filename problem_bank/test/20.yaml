topic: energy
level: 2
reconstructed: true
options:
  - "15 mm"
  - "20 mm"
  - "12 mm"
  - None of these
printed: {dh_B: 11.96 mm, F_AB: 166.67, F_BC: -133.33, F_AC: -100}
problem:
  kind: truss
  title: Sideways deflection of a triangular truss
  joints: {A: [0, 0], C: [3, 0], B: [3, 4]}
  members: [AB, BC, AC]
  A: 1000 mm^2
  E: 2e5 MPa
  supports: {A: roller, C: pin}
  loads: [{point: 100, at: B, dir: right}]
  method: unit-load
  find: [dh_B]
