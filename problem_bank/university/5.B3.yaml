topic: finite-elements
level: 2
printed: {dv@L/2: -PL^3/64EI}
erratum:
  dv@L/2: The last line multiplies two negative factors and keeps a minus sign. The deflection is positive, in the direction of the load.
problem:
  kind: beam
  title: Central deflection by Rayleigh-Ritz, with a parabola
  statement: >-
    A simply supported beam of span L and uniform EI carries a load P at midspan. Estimate the deflection there by the
    Rayleigh-Ritz method, with the trial shape y = ax(L − x).
  joints: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: [{point: P, at: L/2}]
  method: rayleigh-ritz
  trial: [x(L - x)]
  find: [dv@L/2]
