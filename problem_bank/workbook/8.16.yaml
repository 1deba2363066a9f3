topic: plastic
level: 2
question: >-
  A portal has pinned feet, columns of plastic moment $M_p$ and a beam of $2M_p$. It carries a point load on the beam
  and a wind load at beam level. Where are the hinges of the combined mechanism?
options:
  - At the tops of both columns
  - Under the load, and at the top of the windward column
  - Under the load, and at the top of the leeward column
  - Under the load, and at the leeward end of the beam
answer: C
explanation: >-
  The frame has one redundant, so two hinges make a mechanism. At the windward corner, the column and the beam turn
  the same way and the angle between them is kept. At the leeward corner they turn opposite ways, and the hinge forms
  in the weaker member, the column.
