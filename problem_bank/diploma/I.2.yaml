topic: columns
level: 1
question: >-
  How is a column's slenderness ratio related to its least radius of gyration $r$? Its effective length is $L_e$.
options:
  - It is $r/L_e$
  - It is $L_{e}r$
  - It is $L_e/r^2$
  - It is $L_e/r$
answer: D
erratum: >-
  The solution divides the column's length by its radius of gyration. It should be the effective length and the least
  radius.
explanation: >-
  The slenderness ratio is the effective length over the least radius of gyration, where $r^2 = I/A$. The least radius
  is used because the column buckles about its weakest axis.
