topic: energy
level: 2
question: >-
  A determinate truss is pinned at A and has a roller at F, at the same level. Its straight bottom chord is made of
  bars AG and GF. Under vertical loads, how far does the roller move?
options:
  - Not at all
  - By the change in length of GF alone
  - By the sum of the changes in length of AG and GF
  - By the sum of the changes in length of all the bars
answer: C
explanation: >-
  A unit horizontal load at F goes straight along the chord to the pin, so k = 1 in AG and GF and k = 0 elsewhere.
  ΣPkL/AE is then just the sum of PL/AE for those two bars.
