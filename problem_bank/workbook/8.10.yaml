topic: plastic
level: 2
reconstructed: true
printed: {collapse_ratio: 3/2, W: 3 fy A, W_y: 2 fy A}
problem:
  kind: frame
  title: Rigid block hung on three wires
  statement: >-
    A rigid block PQR of weight W hangs on three upright wires, a distance b apart, with its weight acting at Q. The
    outer wires PS and RU have length L, and the middle wire QT has length L/2. All have area A, the same modulus and
    yield stress fy. Find the ratio of the collapse load to the load at first yield, and both loads.
  joints: {P: [0, 0], Q: [b, 0], R: [2b, 0], S: [0, L], T: [b, L/2], U: [2b, L]}
  members: {PQ: {EI: rigid}, QR: {EI: rigid}, PS: {type: bar}, QT: {type: bar}, RU: {type: bar}}
  supports: {S: pin, T: pin, U: pin}
  fy: fy
  loads: [{point: W, at: Q}]
  method: plastic
  find: [collapse_ratio, W, W_y]
