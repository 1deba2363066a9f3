topic: matrix-methods
level: 2
reconstructed: true
printed: {BM@B: -450, BM@C: -174}
problem:
  kind: beam
  title: Three-span beam by the flexibility method
  joints: {A: 0, B: 12, C: 24, D: 36}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads:
    - {udl: 40, member: AB}
    - {point: 120, member: BC, at: 4}
    - {udl: 20, member: CD}
  method: flexibility
  redundants: [BM@B, BM@C]
  find: [BM@B, BM@C]
