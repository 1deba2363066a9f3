topic: force-methods
level: 3
reconstructed: true
printed: {H_B: -2.85, V_B: 4}
erratum: >-
  The formula for H is printed with ΣkL/AE as its denominator. It should be Σk²L/AE, which is what the table uses.
problem:
  kind: truss
  title: Thrust of a trussed arch on two pins
  joints: {A: [0, 0], F: [2, 2], G: [4, 2], H: [6, 2], B: [8, 0], C: [2, 4], D: [4, 4], E: [6, 4]}
  members: [AC, CD, DE, EB, GH, FG, FA, HB, CF, CG, DG, EG, EH]
  supports: {A: pin, B: pin}
  loads:
    - {point: 2, at: C}
    - {point: 4, at: D}
    - {point: 2, at: E}
  method: consistent-deformation
  redundants: [H_B]
  find: [H_B, V_B]
