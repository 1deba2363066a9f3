topic: cables
level: 3
reconstructed: true
printed: {dip@4: 2.5, dip@8: 3.57, dip@12: 2.86}
erratum:
  "dip@4, dip@8, dip@12": Each segment's length is found from √(1 + s²) ≈ 1 + s²/2, which holds only for a small slope s. The end segments slope at about 0.7, so the dips come out nearly 5% too small.
problem:
  kind: cable
  title: Shape of a cable of known length
  span: 16
  length: 18
  loads:
    - {point: 4W, at: 4}
    - {point: 5W, at: 8}
    - {point: 6W, at: 12}
  find: [dip@4, dip@8, dip@12]
