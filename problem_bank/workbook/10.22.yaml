topic: arches
level: 2
reconstructed: true
problem:
  kind: arch
  title: Thrust and moment in a warmed two-hinged arch
  statement: >-
    A two-hinged parabolic arch has level supports, span $L$ and rise $h$. Its rigidity is $EI$ at the crown and
    varies as the secant of the slope. It is warmed by $T$, and its coefficient of expansion is $α$. Find the thrust
    and the moment at the crown, and show that the bending moment diagram has the shape of the arch.
  shape: parabolic
  hinges: 2
  span: L
  rise: h
  alpha: alpha
  loads: [{temperature: T}]
  find: [H, BM@L/2]
