topic: moment-distribution
level: 1
question: >-
  A joint is balanced in moment distribution, with clockwise end moments positive. What is carried over to the fixed
  far end of a uniform member?
options:
  - The whole of its balancing moment, with the same sign
  - Half of its balancing moment, with the opposite sign
  - Nothing
  - Half of its balancing moment, with the same sign
answer: D
explanation: >-
  Turning the near end by $θ$ takes $4EIθ/L$ there and $2EIθ/L$ at the fixed end, and both act in the same sense.
  Nothing is carried over to a pinned end.
