topic: energy
level: 2
reconstructed: true
printed: {dh_B: pi W R^3/(2EI)}
problem:
  kind: frame
  title: Spread of a semicircular bar
  joints: {A: [0, 0], B: [2R, 0]}
  members: {AB: {through: [R, R]}}
  supports: {A: pin, B: roller}
  loads: [{point: W, at: B, dir: right}]
  method: castigliano
  find: [dh_B]
