topic: plastic
level: 1
question: >-
  A section has a plastic moment of 120 kN m and a plastic modulus of 5 × 10⁻⁴ m³. What is the yield stress?
options:
  - 60 N/mm²
  - 160 N/mm²
  - 240 N/mm²
  - 2400 N/mm²
answer: C
explanation: >-
  $M_p = f_y Z_p$. In newtons and millimetres, $f_y$ = 120 × 10⁶ / (5 × 10⁵) = 240 N/mm².
erratum: >-
  The working divides a moment in N mm by a modulus in m³, and prints 24 × 10¹⁰ N/m². It should be 24 × 10⁷ N/m². The
  final 240 N/mm² is right.
