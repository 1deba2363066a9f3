topic: columns
level: 1
question: >-
  By the usual rule, when is a column called long?
options:
  - When its length is more than 3 m
  - When its effective length is more than 12 times its least lateral dimension
  - When its effective length is more than 12 times its greatest lateral dimension
  - When it crushes before it can buckle
answer: B
explanation: >-
  A long column fails by buckling before its material crushes. It buckles across its thinnest direction, so the rule
  compares the effective length with the least lateral dimension. The limit of 12 is the one used for concrete
  columns.
