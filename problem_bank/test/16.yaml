topic: energy
level: 2
options:
  - "25 mm"
  - "30 mm"
  - "40 mm"
  - None of these
printed: {dv@5: 40 mm}
erratum:
  dv@5: >-
    The working integrates $m = x/2$ over the whole 10 m, but that holds only up to midspan, after which $m$ falls
    back to zero. Twice the integral over 5 m gives 20 mm, so the right option is D, not the key's C.
problem:
  kind: beam
  title: Deflection from a temperature gradient
  joints: {A: 0, B: 10}
  supports: {A: pin, B: roller}
  depth: 0.5
  alpha: 10e-6
  loads: [{temperature: {top: 80, bottom: 160}}]
  method: unit-load
  find: [dv@5]
