topic: moment-distribution
level: 1
question: >-
  A moment turns one end of a uniform beam. How must the far end be supported for a moment to be carried over to it,
  and what fraction is carried over?
answer: >-
  The far end must be fixed. It receives half of the moment, in the same sense.
keywords: [[fixed, fixity, clamped, built in, restrained], [half, 1/2, "0.5", "50"]]
explanation: >-
  Turning the near end by $θ$ takes $4EIθ/L$, and holding the far end against turning takes $2EIθ/L$. A pinned far end
  turns freely, so nothing is carried over to it.
