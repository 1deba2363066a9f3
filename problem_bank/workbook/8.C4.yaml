topic: plastic
level: 3
reconstructed: true
printed: {Mp: 68.906}
problem:
  kind: frame
  title: Plastic moment needed by a pinned portal
  joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: pin}
  loads:
    - {point: 25, at: B, dir: right}
    - {udl: 10, member: BC}
  method: plastic
  find: [Mp]
