topic: slope-deflection
level: 2
reconstructed: true
printed: {M_BA: 3EI delta/L^2}
problem:
  kind: beam
  title: Fixed beam whose ends sink and turn
  joints: {A: 0, B: L}
  supports: {A: fixed, B: fixed}
  loads:
    - {settlement: delta, at: A}
    - {settlement: delta/2, at: B}
    - {rotation: theta, at: A}
    - {rotation: -theta/2, at: B}
  method: slope-deflection
  find: [M_BA]
