topic: plastic
level: 1
question: >-
  In the collapse mechanism of a beam, the only load $P$ moves through $Lθ/2$ while the plastic hinges absorb $5M_pθ$
  in all. What is the collapse load?
options:
  - $10M_p/L$
  - $5M_p/L$
  - $2.5M_p/L$
  - $8M_p/L$
answer: A
explanation: >-
  The work done by the load equals the work absorbed in the hinges. So $PLθ/2 = 5M_pθ$, and $θ$ cancels.
