topic: indeterminacy
level: 1
question: >-
  A plane truss with 8 joints stands on a pin and a roller. Find its kinematic indeterminacy.
answer: '13'
keywords: [['13', thirteen]]
explanation: >-
  Each joint of a plane truss can move in two directions, and the supports prevent three of these movements: 2j − r =
  2 × 8 − 3 = 13.
