topic: trusses
level: 1
question: >-
  A section through a truss cuts the horizontal top chord AB and two members that meet at C, 4 m below AB. The only
  external force left of the section is an upward reaction of 2 t, 4 m to the left of C. What is the force in AB?
options:
  - 2 t, tension
  - 8 t, compression
  - 2 t, compression
  - Zero
answer: C
explanation: >-
  Take moments about C, so that the other two cut members drop out. The reaction gives 2 × 4 = 8 t m clockwise. AB
  balances it on a 4 m arm by pushing on the left part with 2 t, so it is in compression.
