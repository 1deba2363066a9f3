topic: finite-elements
level: 2
printed: {dv@L/2: PL^3/48.7EI}
problem:
  kind: beam
  title: Central deflection by Rayleigh-Ritz, with a sine
  statement: >-
    A simply supported beam of span L and uniform EI carries a load P at midspan. Estimate the deflection there by the
    Rayleigh-Ritz method, with the trial shape y = a sin(πx/L).
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: [{point: P, at: L/2}]
  method: rayleigh-ritz
  trial: [sin(pi x/L)]
  find: [dv@L/2]
